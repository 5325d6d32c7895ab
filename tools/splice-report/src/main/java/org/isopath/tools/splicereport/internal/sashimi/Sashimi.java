package org.isopath.tools.splicereport.internal.sashimi;

import java.util.ArrayList;
import java.util.List;
import org.isopath.core.Numbers;
import org.isopath.graph.Site;
import org.isopath.tools.splicereport.internal.text.Markup;
import org.isopath.tools.splicereport.internal.text.Prose;

/** Draws a region as SVG: read depth and junction arcs for each group, and the forms beneath. */
public final class Sashimi {
  static final int WIDTH = 1000;
  static final double LEFT = 140;
  static final double RIGHT = WIDTH - 16;
  static final String INK = "#1f2933";
  static final String GREY = "#616e7c";

  private static final double HEADER = 30;
  private static final double FOOTER = 42;

  /** A group as it is drawn, with a {@code remark} behind its name and size. */
  public record GroupTrack(String name, String colour, Track track, String remark) {}

  private final Region region;
  private final String type;
  private final List<GroupTrack> groupTracks;
  private final Axis axis;
  private final ArcLayout levels;
  private final Markup svg = new Markup();

  /** Takes the {@code type} of the event or module in words, which is empty for a gene. */
  public Sashimi(Region region, String type, List<GroupTrack> groupTracks) {
    this.region = region;
    this.type = type;
    this.groupTracks = groupTracks;
    this.axis = new Axis(region, LEFT, RIGHT);
    this.levels = new ArcLayout(region, axis, groupTracks.stream().map(GroupTrack::track).toList());
  }

  /** The SVG, with those of the site's forms that {@code forms} names. */
  public String draw(List<String> forms) {
    TrackDrawing drawing = new TrackDrawing(svg, region, axis, levels);
    double formsTop = HEADER + groupTracks.size() * drawing.height() + 8;
    double bottom = formsTop + forms.size() * FormDrawing.HEIGHT;
    open(bottom + FOOTER);
    for (int i = 0; i < groupTracks.size(); i++) {
      drawing.draw(groupTracks.get(i), HEADER + i * drawing.height());
    }
    for (int i = 0; i < forms.size(); i++) {
      new FormDrawing(svg, region, axis).draw(forms.get(i), formsTop + i * FormDrawing.HEIGHT);
    }
    drawEnds(bottom + 12);
    svg.element(
        "text", footnote(forms.size()), "x", 8, "y", bottom + 34, "font-size", 11, "fill", GREY);
    return svg.close() + "\n";
  }

  private void open(double height) {
    Site site = region.site();
    svg.open(
        "svg",
        "xmlns",
        "http://www.w3.org/2000/svg",
        "width",
        WIDTH,
        "height",
        height,
        "viewBox",
        Markup.outline(0, 0, WIDTH, height),
        "font-family",
        "Helvetica, Arial, sans-serif",
        "font-size",
        12,
        "fill",
        INK,
        "role",
        "img",
        "aria-label",
        "Sashimi plot of " + site.gene().name());
    svg.shape("rect", "width", WIDTH, "height", height, "fill", "#fff");
    svg.open("text", "x", 8, "y", 18)
        .element("tspan", site.gene().name(), "font-size", 15, "font-weight", "bold")
        .element(
            "tspan", (type.isEmpty() ? "" : type + ", ") + region.place(), "dx", 10, "fill", GREY)
        .close();
  }

  private void drawEnds(double y) {
    int[] segments = region.segments();
    String first = Numbers.grouped(region.island().start(segments[0]));
    String last = Numbers.grouped(region.island().end(segments[segments.length - 1]));
    svg.open("g", "font-size", 11, "fill", GREY)
        .element("text", first, "x", LEFT, "y", y)
        .element("text", last, "x", RIGHT, "y", y, "text-anchor", "end")
        .close();
  }

  private String footnote(int drawnForms) {
    List<String> notes = new ArrayList<>();
    if (!groupTracks.isEmpty()) {
      notes.add("Arcs: fragments counted on each junction, summed over the group.");
    }
    notes.add("Introns and long exons are shortened.");
    int rareArcs = groupTracks.isEmpty() ? 0 : region.arcs().size() - levels.ofArcs().size();
    int rareForms = region.site().forms().size() - drawnForms;
    if (rareArcs > 0) {
      notes.add("Left out: " + Prose.count(rareArcs, "rare junction") + ".");
    }
    if (rareForms > 0) {
      notes.add("Left out: " + Prose.count(rareForms, "isoform") + ".");
    }
    return String.join(" ", notes);
  }
}
