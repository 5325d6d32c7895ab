package org.isopath.tools.splicereport.internal.sashimi;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.isopath.stats.Vectors;
import org.isopath.tools.splicereport.internal.text.Rounding;

/**
 * Gives each drawn arc a level at which it overlaps no other arc or number. Even levels are above
 * the reads and odd levels below, each further out than the one before.
 */
final class ArcLayout {
  /** Of more arcs than this, the rare ones are left out. */
  private static final int FEW_ARCS = 8;

  /** Of more arcs than a skipped exon has, those without fragments are left out. */
  private static final int ALL_ARCS = 3;

  /** An arc is rare below this share of the commonest, in every group. */
  private static final double RARE = 0.02;

  private static final int MAX_ARCS = 60;
  private static final double DIGIT_WIDTH = 7;

  private record Span(int arc, double left, double right) {
    boolean overlaps(Span other) {
      return left < other.right && other.left < right;
    }
  }

  private final SortedMap<Integer, Integer> levelOfArc = new TreeMap<>();
  private final List<List<Span>> levels = new ArrayList<>();

  ArcLayout(Region region, Axis axis, List<Track> tracks) {
    boolean few = region.arcs().size() <= FEW_ARCS;
    IntStream.range(0, region.arcs().size())
        .boxed()
        .filter(arc -> few || prominence(arc, tracks) >= RARE)
        .filter(arc -> region.arcs().size() <= ALL_ARCS || prominence(arc, tracks) > 0)
        .sorted(Comparator.comparingDouble(arc -> -prominence(arc, tracks)))
        .limit(MAX_ARCS)
        .map(arc -> span(arc, region.arcs().get(arc), axis, tracks))
        .sorted(
            Comparator.<Span>comparingDouble(span -> span.right() - span.left())
                .thenComparingInt(Span::arc))
        .forEach(this::place);
  }

  /** The level of each arc that is drawn, by the arc's index. */
  SortedMap<Integer, Integer> ofArcs() {
    return levelOfArc;
  }

  int above() {
    return (levels.size() + 1) / 2;
  }

  int below() {
    return levels.size() / 2;
  }

  /** The width of the number of an arc. */
  static double labelWidth(String label) {
    return DIGIT_WIDTH * label.length() + 4;
  }

  private void place(Span span) {
    int level = 0;
    while (level < levels.size() && levels.get(level).stream().anyMatch(span::overlaps)) {
      level++;
    }
    if (level == levels.size()) {
      levels.add(new ArrayList<>());
    }
    levels.get(level).add(span);
    levelOfArc.put(span.arc(), level);
  }

  private static Span span(int index, Region.Arc arc, Axis axis, List<Track> tracks) {
    double left = axis.after(arc.from());
    double right = axis.before(arc.to());
    double label =
        tracks.stream()
            .mapToDouble(
                track ->
                    labelWidth(Rounding.countText(track.counted()[index]) + track.ofAll(index)))
            .max()
            .orElse(0);
    double extra = Math.max(0, label - (right - left)) / 2;
    return new Span(index, left - extra, right + extra);
  }

  /** The arc's highest share of the commonest arc, in any group. */
  private static double prominence(int arc, List<Track> tracks) {
    return tracks.stream()
        .filter(track -> track.counted()[arc] > 0)
        .mapToDouble(track -> track.counted()[arc] / Vectors.max(track.counted()))
        .max()
        .orElse(0);
  }
}
