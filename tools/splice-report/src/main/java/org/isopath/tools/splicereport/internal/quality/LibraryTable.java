package org.isopath.tools.splicereport.internal.quality;

import java.util.List;
import java.util.stream.Stream;
import org.isopath.cohort.internal.quality.Measure;
import org.isopath.core.Numbers;
import org.isopath.tools.splicereport.internal.text.Markup;
import org.isopath.tools.splicereport.internal.text.Prose;

/** The table of the libraries, as HTML. */
public final class LibraryTable {
  private LibraryTable() {}

  /** Empty if there are none. */
  public static String html(Quality quality) {
    List<Quality.Summary> libraries = quality.libraries();
    if (libraries.isEmpty()) {
      return "";
    }
    List<Measure> measures = quality.knownMeasures();
    Markup html = new Markup();
    html.element("h3", "Libraries")
        .open("div", "class", "scroll", "tabindex", 0, "role", "group", "aria-label", "Libraries")
        .open("table")
        .open("thead");
    addRow(
        html,
        "th",
        List.of("Sample", "Group", "Layout", "Strandedness", "Warnings"),
        Stream.of("Fragments", "Counted", "Share counted"),
        measures.stream().map(measure -> Prose.capitalised(measure.label())));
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
          Stream.of(
              Numbers.grouped(library.fragments()),
              Numbers.grouped(library.counted()),
              Numbers.percent((double) library.counted() / Math.max(1, library.fragments()))),
          measures.stream()
              .map(
                  measure ->
                      quality.value(library.name(), measure).map(measure::format).orElse("")));
    }
    return html.close().close().close().toString();
  }

  private static void addRow(
      Markup html, String tag, List<String> words, Stream<String> counts, Stream<String> measures) {
    html.open("tr");
    words.forEach(cell -> html.element(tag, cell, "class", "words"));
    Stream.concat(counts, measures).forEach(cell -> html.element(tag, cell, "class", "number"));
    html.close();
  }
}
