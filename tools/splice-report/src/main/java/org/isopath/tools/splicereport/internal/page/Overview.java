package org.isopath.tools.splicereport.internal.page;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.isopath.core.Numbers;
import org.isopath.tools.splicereport.internal.input.SampleGroups;
import org.isopath.tools.splicereport.internal.table.Field;
import org.isopath.tools.splicereport.internal.table.PageTable;
import org.isopath.tools.splicereport.internal.text.Markup;
import org.isopath.tools.splicereport.internal.text.Prose;

/** The first screen. It is plain HTML, so that a mail program that runs no scripts shows it too. */
final class Overview {
  private static final int TOP_GENES = 5;
  private static final int MAX_GROUPS = 12;

  private final Report report;
  private final Payload payload;
  private final Markup html = new Markup();

  Overview(Report report, Payload payload) {
    this.report = report;
    this.payload = payload;
  }

  String html() {
    addDesign();
    addList("warnings", "Before you rely on these results", report.warnings());
    List<PageTable> tables = report.tables();
    boolean hasTests = tables.stream().anyMatch(PageTable::isTest);
    html.open("div", "class", "cards");
    for (int i = 0; i < tables.size(); i++) {
      if (tables.get(i).isTest() || !hasTests) {
        addCard(tables.get(i), i);
      }
    }
    html.close();
    addList("gaps", "Not in this report, and how to add it", report.missing());
    return html.toString();
  }

  private void addDesign() {
    SampleGroups sampleGroups = report.study().sampleGroups();
    String unit = report.cells() > 0 ? "cell" : "sample";
    int found = report.cells() > 0 ? report.cells() : report.samples();
    int count = found > 0 ? found : sampleGroups.listed().size();
    html.open("p", "class", "design");
    if (count > 0) {
      html.element("strong", Prose.count(count, unit));
    }
    if (sampleGroups.hasDesign()) {
      Map<String, Long> sizes = sampleGroups.sizes();
      sizes.entrySet().stream()
          .limit(MAX_GROUPS)
          .forEach(group -> addGroup(group.getKey(), group.getValue()));
      if (sizes.size() > MAX_GROUPS) {
        html.element("span", "and " + Prose.count(sizes.size() - MAX_GROUPS, "more group"));
      }
    }
    // Most warnings come from the libraries, so "No warnings" would mislead without them.
    if (report.warnings().isEmpty() && !report.quality().libraries().isEmpty()) {
      html.element("span", "No warnings", "class", "fine");
    }
    html.close();
  }

  private void addGroup(String group, long size) {
    html.open("span", "class", "key")
        .open("svg", "width", 12, "height", 12, "aria-hidden", true)
        .shape(
            "rect",
            "width",
            12,
            "height",
            12,
            "rx",
            2,
            "fill",
            report.study().sampleGroups().colourOf(group))
        .close()
        .text(group + " (" + Numbers.grouped(size) + ")")
        .close();
  }

  private void addList(String id, String heading, List<String> items) {
    if (!items.isEmpty()) {
      html.open("div", "id", id).element("h3", heading).open("ul");
      items.forEach(item -> html.element("li", item));
      html.close().close();
    }
  }

  private void addCard(PageTable table, int index) {
    PageTable.Heading heading = table.heading();
    html.open("article", "class", "card")
        .element("h3", heading.title())
        .element("p", heading.method(), "class", "note");
    if (table.isTest()) {
      addOutcome(table);
      addTopGenes(table, index);
    } else {
      html.open("p", "class", "outcome")
          .element("strong", Prose.count(table.total(), heading.noun()))
          .close();
    }
    html.element("button", "Open the table", "type", "button", "data-table", index).close();
  }

  private void addOutcome(PageTable table) {
    PageTable.Heading heading = table.heading();
    long genes = table.summary().changedGenes();
    boolean withGenes = genes > 0 && !heading.noun().equals("gene");
    String changed =
        Prose.count(table.changed(), heading.noun()) + (heading.isComplete() ? " changed" : "");
    html.open("p", "class", "outcome")
        .element("strong", table.tested() == 0 ? "Not tested" : changed)
        .text(withGenes ? " in " + Prose.count(genes, "gene") : "")
        .close();
    if (!heading.isComplete()) {
      html.element("p", "At " + heading.rule() + " within each sample.", "class", "note");
      return;
    }
    String untested = table.untested();
    html.element(
        "p",
        "Of %s tested, at %s.%s"
            .formatted(
                Numbers.grouped(table.tested()),
                heading.rule(),
                untested.isEmpty() ? "" : " Not tested: " + untested + "."),
        "class",
        "note");
  }

  /** Lists the genes with the strongest changes, each with its best row. */
  private void addTopGenes(PageTable table, int index) {
    List<PageTable.Row> rows = table.rows();
    html.open("ol", "class", "leaders");
    Set<String> names = new HashSet<>();
    for (int i = 0; i < Math.min(PageTable.TOP_ROWS, rows.size()); i++) {
      PageTable.Row row = rows.get(i);
      String name = row.gene().isEmpty() ? row.key().id() : row.gene();
      if (row.changed() && names.size() < TOP_GENES && names.add(name + row.key().sample())) {
        html.open("li");
        if (payload.hasView(row.key())) {
          html.element(
              "button",
              name,
              "type",
              "button",
              "class",
              "link",
              "data-table",
              index,
              "data-row",
              i);
        } else {
          html.element("span", name);
        }
        html.element(
                "span",
                (table.cell(row, Field.TYPE)
                        + (row.key().sample().isEmpty() ? "" : " in " + row.key().sample()))
                    .strip(),
                "class",
                "note")
            .element("span", effect(table, row))
            .close();
      }
    }
    html.close();
  }

  private static String effect(PageTable table, PageTable.Row row) {
    Field field = table.heading().axes().get(0);
    String cell = table.cell(row, field);
    if (!cell.matches("-?\\d.*")) {
      return "";
    }
    double change = Double.parseDouble(cell);
    String sign = change < 0 ? "−" : field.equals(Field.DELTA) ? "+" : "";
    return "Δψ " + sign + Numbers.fixed(Math.abs(change), 2);
  }
}
