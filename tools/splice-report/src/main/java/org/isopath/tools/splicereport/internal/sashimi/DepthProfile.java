package org.isopath.tools.splicereport.internal.sashimi;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.isopath.graph.Interval;

/** The depth of a track as steps along the axis, with bins that are too narrow to see joined. */
final class DepthProfile {
  private static final double NARROWEST = 3;

  /** A change of the expected depth by this part of the height is drawn as a step. */
  private static final double JUMP = 0.2;

  private record Step(double left, double right, double depth, double expected, boolean inExon) {}

  private final List<Step> steps = new ArrayList<>();
  private final double highest;

  DepthProfile(Track track, Region region, Axis axis) {
    List<Interval> bins = track.bins();
    NavigableMap<Integer, Interval> exons = new TreeMap<>();
    region.exonParts().forEach(part -> exons.put(part.start(), part));
    IntPredicate inExon =
        bin -> {
          Map.Entry<Integer, Interval> before = exons.floorEntry(bins.get(bin).start());
          return before != null && before.getValue().end() >= bins.get(bin).start();
        };
    for (int first = 0, end = 1; first < bins.size(); first = end++) {
      double left = axis.before(bins.get(first).start());
      while (end < bins.size()
          && inExon.test(end) == inExon.test(first)
          && axis.before(bins.get(end).start()) - left < NARROWEST) {
        end++;
      }
      steps.add(
          new Step(
              left,
              axis.after(bins.get(end - 1).end()),
              mean(track::depth, bins, first, end),
              track.hasExpected() ? mean(track::expected, bins, first, end) : 0,
              inExon.test(first)));
    }
    // Another gene in an intron may be far deeper, and would flatten the exons.
    highest =
        steps.stream()
            .filter(Step::inExon)
            .mapToDouble(step -> Math.max(step.depth(), step.expected()))
            .max()
            .orElse(0);
  }

  /** The depth at the top of the plot: the highest in an exon. Anything deeper is cut off. */
  double highest() {
    return highest;
  }

  /** The height from 0 to 1 at {@code x}. */
  double heightAt(double x) {
    return steps.stream()
        .filter(step -> step.right() >= x)
        .findFirst()
        .map(step -> height(step.depth()))
        .orElse(0.0);
  }

  /** The outline of the area under the depth. */
  String area(double base, double height) {
    Polyline outline = new Polyline(steps.get(0).left(), base);
    for (Step step : steps) {
      double y = base - height * height(step.depth());
      outline.to(step.left(), y).to(step.right(), y);
    }
    return outline.to(steps.get(steps.size() - 1).right(), base) + "z";
  }

  /** The line of the expected depth. It runs through the middle of each step within an exon. */
  String expectedLine(double base, double height) {
    Polyline line =
        new Polyline(steps.get(0).left(), base - height * height(steps.get(0).expected()));
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      double y = base - height * height(step.expected());
      if (i > 0 && !joins(steps.get(i - 1), step)) {
        line.to(step.left(), y);
      }
      boolean ends = i == steps.size() - 1 || !joins(step, steps.get(i + 1));
      line.to(ends ? step.right() : (step.left() + step.right()) / 2, y);
    }
    return line.toString();
  }

  /**
   * Whether the line goes smoothly from one step to the next, and does not jump as at a splice
   * site.
   */
  private boolean joins(Step step, Step next) {
    return step.inExon()
        && next.inExon()
        && Math.abs(height(step.expected()) - height(next.expected())) < JUMP;
  }

  private double height(double depth) {
    return highest > 0 ? Math.min(1, depth / highest) : 0;
  }

  private static double mean(IntToDoubleFunction value, List<Interval> bins, int first, int end) {
    double sum = 0;
    for (int bin = first; bin < end; bin++) {
      sum += value.applyAsDouble(bin) * bins.get(bin).length();
    }
    return sum / (bins.get(end - 1).end() - bins.get(first).start() + 1.0);
  }
}
