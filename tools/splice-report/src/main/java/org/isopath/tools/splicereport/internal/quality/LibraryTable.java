package org.isopath.tools.splicereport.internal.quality;

import java.util.List;
import org.isopath.core.Numbers;
import org.isopath.tools.splicereport.internal.text.Markup;

/** The table of the libraries, as HTML. */
public final class LibraryTable {
  private LibraryTable() {}

  /** Empty if there are none. */
  public static String html(List<Quality.Summary> libraries) {
    if (libraries.isEmpty()) {
      return "";
    }
    Markup html = new Markup();
    html.element("h3", "Libraries")
        .open("div", "class", "scroll", "tabindex", 0, "role", "group", "aria-label", "Libraries")
        .open("table")
        .open("thead");
    addRow(
        html,
        "th",
        List.of("Sample", "Group", "Layout", "Strandedness", "Warnings"),
        List.of("Fragments", "Counted", "Share counted"));
    html.close().open("tbody");
    for (Quality.Summary library : libraries) {
      addRow(
          html,
          "td",
          List.of(
              library.name(),
              library.group(),
              library.layout(),
              library.strandedness(),
              library.warnings().isEmpty() ? "none" : String.join(". ", library.warnings())),
          List.of(
              Numbers.grouped(library.fragments()),
              Numbers.grouped(library.counted()),
              Numbers.percent((double) library.counted() / Math.max(1, library.fragments()))));
    }
    return html.close().close().close().toString();
  }

  private static void addRow(Markup html, String tag, List<String> words, List<String> numbers) {
    html.open("tr");
    words.forEach(cell -> html.element(tag, cell, "class", "words"));
    numbers.forEach(cell -> html.element(tag, cell, "class", "number"));
    html.close();
  }
}
