package org.isopath.tools.splicereport.internal.sashimi;

import org.isopath.core.Numbers;
import org.isopath.stats.Vectors;
import org.isopath.tools.splicereport.internal.text.Markup;
import org.isopath.tools.splicereport.internal.text.Rounding;

/** Draws one group of a sashimi plot: its name, its read depth, and its arcs. */
final class TrackDrawing {
  private static final double NAME = 24;
  private static final double DEPTH = 60;
  private static final double LEVEL = 16;
  private static final double MARGIN = 16;
  private static final double THINNEST = 0.8;
  private static final double THICKEST = 4;
  private static final double NARROW = 36;

  /** An arc starts at the depth this far inside its exon. */
  private static final double INSIDE = 0.01;

  private final Markup svg;
  private final Region region;
  private final Axis axis;
  private final ArcLayout levels;
  private final double depthHeight;

  TrackDrawing(Markup svg, Region region, Axis axis, ArcLayout levels, boolean hasDepth) {
    depthHeight = hasDepth ? DEPTH : 0;
    this.svg = svg;
    this.region = region;
    this.axis = axis;
    this.levels = levels;
  }

  double height() {
    return NAME + depthHeight + (levels.above() + levels.below()) * LEVEL + MARGIN;
  }

  void draw(Sashimi.GroupTrack group, double top) {
    Track track = group.track();
    double base = top + NAME + levels.above() * LEVEL + depthHeight;
    DepthProfile profile = new DepthProfile(track, region, axis);
    svg.open("g", "data-group", group.name());
    svg.shape("rect", "x", 8, "y", top + 3, "width", 10, "height", 10, "fill", group.colour());
    svg.open("text", "x", 23, "y", top + 12.5)
        .element("tspan", group.name(), "font-weight", "bold", "font-size", 13)
        .element("tspan", group.remark(), "dx", 8, "fill", Sashimi.GREY)
        .close();
    drawDepth(group, profile, base);
    svg.open("g", "fill", "none", "stroke", group.colour());
    levels.ofArcs().forEach((arc, level) -> drawArc(track, profile, arc, level, base));
    svg.close().open("g", "text-anchor", "middle");
    levels.ofArcs().forEach((arc, level) -> drawNumber(track, arc, apex(level, base)));
    svg.close().close();
  }

  private void drawDepth(Sashimi.GroupTrack group, DepthProfile profile, double base) {
    svg.shape(
        "path",
        "d",
        Markup.outline("M", Sashimi.LEFT, base, "H", Sashimi.RIGHT),
        "stroke",
        "#cbd2d9");
    double highest = profile.highest();
    if (highest == 0) {
      if (group.track().hasDepth()) {
        svg.element(
            "text",
            "no reads",
            "x",
            Sashimi.LEFT - 12,
            "y",
            base + 4,
            "text-anchor",
            "end",
            "font-size",
            11,
            "fill",
            Sashimi.GREY);
      }
      return;
    }
    svg.shape(
        "path",
        "d",
        profile.area(base, DEPTH),
        "fill",
        group.colour(),
        "fill-opacity",
        "0.55",
        "class",
        "depth");
    if (group.track().hasExpected()) {
      svg.shape(
          "path",
          "d",
          profile.expectedLine(base, DEPTH),
          "fill",
          "none",
          "stroke",
          Sashimi.INK,
          "stroke-width",
          0.8,
          "class",
          "expected");
    }
    double x = Sashimi.LEFT - 6;
    String scale = Markup.outline("M", x - 3, base - DEPTH, "h 3 V", base, "h -3");
    String label =
        highest < 10 ? Rounding.countText(highest) : Numbers.grouped(Math.round(highest));
    svg.shape("path", "d", scale, "fill", "none", "stroke", Sashimi.GREY);
    svg.open("g", "text-anchor", "end", "font-size", 11, "fill", Sashimi.GREY)
        .element("text", label, "x", x - 6, "y", base - DEPTH + 4)
        .element(
            "text",
            group.track().isMean() ? "mean depth" : "read depth",
            "x",
            x - 6,
            "y",
            base - DEPTH / 2 + 4)
        .element("text", "0", "x", x - 6, "y", base + 4)
        .close();
  }

  private void drawArc(Track track, DepthProfile profile, int index, int level, double base) {
    Region.Arc arc = region.arcs().get(index);
    boolean above = level % 2 == 0;
    double left = axis.after(arc.from());
    double right = axis.before(arc.to());
    double from = above ? base - depthHeight * profile.heightAt(left - INSIDE) : base;
    double to = above ? base - depthHeight * profile.heightAt(right + INSIDE) : base;
    // A narrow arc ends short of its number, which would hide all of its curve.
    double room = right - left < NARROW ? (above ? LEVEL : -LEVEL) / 2 : 0;
    // The middle of a cubic curve has 1/8 of each end and 3/8 of each control point.
    double control = (apex(level, base) + room - (from + to) / 8) / 0.75;
    String curve = Markup.outline("M", left, from, "C", left, control, right, control, right, to);
    double count = track.counted()[index];
    if (Rounding.count(count) == 0) {
      svg.shape("path", "d", curve, "stroke-width", THINNEST, "stroke-dasharray", "2 3");
    } else {
      double thickest = room == 0 ? THICKEST : THICKEST / 2;
      double width = THINNEST + (thickest - THINNEST) * count / Vectors.max(track.counted());
      svg.shape("path", "d", curve, "stroke-width", width);
    }
  }

  private void drawNumber(Track track, int index, double y) {
    Region.Arc arc = region.arcs().get(index);
    String number = Rounding.countText(track.counted()[index]);
    double x = (axis.after(arc.from()) + axis.before(arc.to())) / 2;
    double width = ArcLayout.labelWidth(number + track.ofAll(index));
    svg.shape(
        "rect", "x", x - width / 2, "y", y - 6.5, "width", width, "height", 13, "fill", "#fff");
    svg.open("text", "x", x, "y", y + 4).element("tspan", number, "data-junction", arc.name());
    if (!track.ofAll(index).isEmpty()) {
      svg.element("tspan", track.ofAll(index), "fill", Sashimi.GREY);
    }
    svg.close();
  }

  private double apex(int level, double base) {
    int step = level / 2 + 1;
    return level % 2 == 0 ? base - depthHeight - step * LEVEL + 4 : base + step * LEVEL + 4;
  }
}
