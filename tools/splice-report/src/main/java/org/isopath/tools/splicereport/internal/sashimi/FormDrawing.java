package org.isopath.tools.splicereport.internal.sashimi;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isopath.graph.Interval;
import org.isopath.graph.Strand;
import org.isopath.graph.internal.Domains.Domain;
import org.isopath.graph.internal.ExonChain;
import org.isopath.tools.splicereport.internal.text.Markup;
import org.jspecify.annotations.Nullable;

/** Draws the rows beneath a sashimi plot: each form with its coding region, and protein domains. */
final class FormDrawing {
  static final double HEIGHT = 19;
  static final String STOP = "#c81e1e";

  private static final double THICK = 11;
  private static final double THIN = 5;
  private static final double ROOM_FOR_ARROW = 14;
  private static final int MAX_LABEL = 28;

  /** The width of a digit in the widest of the usual fonts, as a share of the font's size. */
  private static final double LETTER = 0.66;

  /** The colours of the exon parts that all forms have, of the others, and of domains. */
  private static final String SHARED = "#9aa5b1";

  private static final String ALTERNATIVE = "#323f4b";
  private static final String DOMAIN = "#7b5ea7";

  private final Markup svg;
  private final Axis axis;
  private final Region region;
  private final Set<Interval> shared;

  /** Whether any form has a coding region. Only then are other exons drawn thin. */
  private final boolean showsCoding;

  private final double formFontSize;

  FormDrawing(Markup svg, Region region, Axis axis) {
    this.svg = svg;
    this.axis = axis;
    this.region = region;
    shared = region.exonParts().stream().filter(region::isShared).collect(Collectors.toSet());
    showsCoding =
        Stream.concat(region.forms().stream(), region.transcript().stream())
            .anyMatch(form -> form.coding() != null);
    formFontSize =
        region.forms().stream().mapToDouble(form -> fontSize(label(form))).min().orElseThrow();
  }

  boolean showsCoding() {
    return showsCoding;
  }

  void draw(DrawnForm form, double top) {
    double y = top + HEIGHT / 2;
    svg.open("g").element("title", form.tooltip());
    svg.element(
        "text",
        label(form),
        "x",
        Sashimi.LEFT - 8,
        "y",
        y + 4,
        "text-anchor",
        "end",
        "font-size",
        formFontSize,
        "data-form",
        form.name());
    svg.shape(
        "path", "d", line(form.exons(), form.strand(), y), "fill", "none", "stroke", Sashimi.GREY);
    if (region.transcript().filter(form::equals).isPresent()) {
      svg.shape("path", "d", exons(form.exons(), form.coding(), y), "fill", SHARED);
    } else {
      List<Interval> parts =
          form.preMrna()
              ? form.exons()
              : region.exonParts().stream().filter(part -> form.has(part.start())).toList();
      parts.stream()
          .collect(Collectors.partitioningBy(shared::contains))
          .forEach(
              (isShared, some) ->
                  svg.shape(
                      "path",
                      "d",
                      exons(some, form.coding(), y),
                      "fill",
                      isShared ? SHARED : ALTERNATIVE));
    }
    drawStop(form, y);
    svg.close();
  }

  /** Draws the {@code copies} of a domain in one row. */
  void draw(String name, List<Domain> copies, double top) {
    double y = top + HEIGHT / 2;
    svg.open("g", "data-domain", name).element("title", "Protein domain: " + name);
    svg.element(
        "text",
        start(name),
        "x",
        Sashimi.LEFT - 8,
        "y",
        y + 4,
        "text-anchor",
        "end",
        "font-size",
        fontSize(start(name)),
        "fill",
        DOMAIN);
    for (Domain domain : copies) {
      svg.shape(
          "path",
          "d",
          line(domain.blocks(), Strand.UNKNOWN, y),
          "fill",
          "none",
          "stroke",
          DOMAIN,
          "stroke-dasharray",
          "2 2");
      svg.shape("path", "d", boxes(domain.blocks(), y, THIN + 2), "fill", DOMAIN);
    }
    svg.close();
  }

  private String exons(List<Interval> parts, DrawnForm.@Nullable Coding coding, double y) {
    List<Interval> thick =
        coding == null
            ? List.of()
            : new ExonChain(parts).within(coding.span().start(), coding.span().end());
    return boxes(parts, y, showsCoding ? THIN : THICK) + boxes(thick, y, THICK);
  }

  private void drawStop(DrawnForm form, double y) {
    DrawnForm.Coding coding = form.coding();
    if (coding != null && coding.hasStop()) {
      boolean minus = form.strand() == Strand.MINUS;
      int stop = minus ? coding.span().start() : coding.span().end();
      if (form.has(stop)) {
        double x = minus ? axis.before(stop) : axis.after(stop);
        svg.shape(
            "path",
            "d",
            Markup.outline("M", x, y - 8, "v 16"),
            "stroke",
            STOP,
            "stroke-width",
            2.5,
            "data-stop",
            stop);
      }
    }
  }

  /** A line from the first block to the last, with arrows between them that show the strand. */
  private String line(List<Interval> blocks, Strand strand, double y) {
    StringBuilder line =
        new StringBuilder(
            Markup.outline(
                "M",
                axis.before(blocks.get(0).start()),
                y,
                "H",
                axis.after(blocks.get(blocks.size() - 1).end())));
    int step = strand == Strand.PLUS ? 3 : -3;
    for (int i = 1; i < blocks.size() && strand != Strand.UNKNOWN; i++) {
      double left = axis.after(blocks.get(i - 1).end());
      double right = axis.before(blocks.get(i).start());
      if (right - left >= ROOM_FOR_ARROW) {
        line.append(Markup.outline("M", (left + right - step) / 2, y - 3, "l", step, 3, -step, 3));
      }
    }
    return line.toString();
  }

  private String boxes(List<Interval> blocks, double y, double height) {
    return blocks.stream()
        .map(
            block ->
                Markup.outline(
                    "M",
                    axis.before(block.start()),
                    y - height / 2,
                    "H",
                    axis.after(block.end()),
                    "v",
                    height,
                    "H",
                    axis.before(block.start()),
                    "z"))
        .collect(Collectors.joining());
  }

  private String label(DrawnForm form) {
    String remarks = form.remarks().isEmpty() ? "" : " (" + String.join(", ", form.remarks()) + ")";
    return end((region.hasGuessedExons() ? withoutContig(form.name()) : form.name()) + remarks);
  }

  /** A long label gets smaller letters, so that it fits left of the rows. */
  private static double fontSize(String label) {
    return Math.min(12, (Sashimi.LEFT - 8) / (LETTER * label.length()));
  }

  /** The heading of the plot has the contig and the strand of a junction. */
  private static String withoutContig(String junction) {
    return junction.replaceFirst(".+:(\\d+-\\d+)(:[-+.])?", "$1");
  }

  /** The end of an id is what tells transcripts apart. */
  private static String end(String name) {
    int extra = name.codePointCount(0, name.length()) - MAX_LABEL;
    return extra <= 0 ? name : "…" + name.substring(name.offsetByCodePoints(0, extra + 1));
  }

  private static String start(String name) {
    return name.codePointCount(0, name.length()) <= MAX_LABEL
        ? name
        : name.substring(0, name.offsetByCodePoints(0, MAX_LABEL - 1)) + "…";
  }
}
