package org.isopath.tools.splicereport.internal.sashimi;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.isopath.core.Words;
import org.isopath.graph.Form;
import org.isopath.graph.Isoform;
import org.isopath.graph.Site;
import org.isopath.graph.Strand;
import org.isopath.tools.splicereport.internal.text.Markup;

/** Draws one form beneath a sashimi plot: its exons, and arrows that show the strand. */
final class FormDrawing {
  static final double HEIGHT = 19;

  private static final double EXON_HEIGHT = 11;
  private static final double ROOM_FOR_ARROW = 14;
  private static final int MAX_NAME = 19;

  /** The colours of the segments that all forms have, and of the others. */
  private static final String SHARED = "#9aa5b1";

  private static final String ALTERNATIVE = "#323f4b";

  private final Markup svg;
  private final Site site;
  private final Axis axis;

  FormDrawing(Markup svg, Region region, Axis axis) {
    this.svg = svg;
    this.site = region.site();
    this.axis = axis;
  }

  void draw(String name, double top) {
    Form form = site.forms().get(site.names().indexOf(name));
    Isoform chain = form.isoform();
    double y = top + HEIGHT / 2;
    String label = shortened(name + (form.novel() ? " (novel)" : ""));
    svg.open("g")
        .element("title", form.transcripts().isEmpty() ? name : Words.some(form.transcriptIds()));
    svg.element(
        "text", label, "x", Sashimi.LEFT - 8, "y", y + 4, "text-anchor", "end", "data-form", name);
    svg.shape("path", "d", line(chain, y), "fill", "none", "stroke", Sashimi.GREY);
    svg.shape("path", "d", boxes(chain, y, true), "fill", SHARED);
    svg.shape("path", "d", boxes(chain, y, false), "fill", ALTERNATIVE).close();
  }

  private String line(Isoform chain, double y) {
    StringBuilder line =
        new StringBuilder(
            Markup.outline("M", axis.start(chain.first()), y, "H", axis.end(chain.last())));
    int step = site.strand() == Strand.PLUS ? 3 : -3;
    for (int i = 1; i < chain.size() && site.strand() != Strand.UNKNOWN; i++) {
      double left = axis.end(chain.segment(i - 1));
      double right = axis.start(chain.segment(i));
      if (right - left >= ROOM_FOR_ARROW) {
        line.append(Markup.outline("M", (left + right - step) / 2, y - 3, "l", step, 3, -step, 3));
      }
    }
    return line.toString();
  }

  private String boxes(Isoform chain, double y, boolean shared) {
    return Arrays.stream(chain.segments())
        .filter(segment -> isShared(segment) == shared)
        .mapToObj(
            segment ->
                Markup.outline(
                    "M",
                    axis.start(segment),
                    y - EXON_HEIGHT / 2,
                    "H",
                    axis.end(segment),
                    "v",
                    EXON_HEIGHT,
                    "H",
                    axis.start(segment),
                    "z"))
        .collect(Collectors.joining());
  }

  private boolean isShared(int segment) {
    return site.forms().stream().allMatch(form -> form.isoform().positionOf(segment) >= 0);
  }

  /** The end of an id is what tells transcripts apart. */
  private static String shortened(String name) {
    int length = name.codePointCount(0, name.length());
    return length <= MAX_NAME
        ? name
        : "…" + name.substring(name.offsetByCodePoints(0, length - MAX_NAME + 1));
  }
}
