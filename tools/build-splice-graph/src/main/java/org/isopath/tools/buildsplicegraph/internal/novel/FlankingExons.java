package org.isopath.tools.buildsplicegraph.internal.novel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.isopath.graph.Interval;

/**
 * The exons on one side of a new junction, from the farthest to the one at the junction.
 *
 * <p>Coordinates are multiplied by the side's sign, 1 on the left and -1 on the right. They so rise
 * towards the junction on both sides, and one rule serves both.
 *
 * @param bounds the outer and the inner bound of each exon
 * @param distance how far the splice site is from the annotated one that it replaces
 */
record FlankingExons(Basis basis, int distance, List<Integer> bounds)
    implements Comparable<FlankingExons> {
  static final int LEFT = 1;
  static final int RIGHT = -1;

  /** What the exon at the junction rests on, from the best evidence to the least. */
  enum Basis {
    KNOWN_SITE,
    NEW_EXON,
    SHORTER_EXON,
    LONGER_EXON,
    /** Nothing: the exon is a placeholder at the end of the transcript. */
    PLACEHOLDER
  }

  /** The bounds of {@code exons}, which are in genomic order, as one side sees them. */
  static List<Integer> bounds(List<Interval> exons, int side) {
    List<Integer> bounds = new ArrayList<>(2 * exons.size());
    for (Interval exon : exons) {
      bounds.add(side * exon.start());
      bounds.add(side * exon.end());
    }
    Collections.sort(bounds);
    return bounds;
  }

  /** The exons of two flanks, in genomic order. */
  static List<Interval> exons(FlankingExons left, FlankingExons right) {
    List<Integer> bounds = new ArrayList<>(left.bounds);
    right.bounds.forEach(bound -> bounds.add(-bound));
    Collections.sort(bounds);
    List<Interval> exons = new ArrayList<>();
    for (int i = 0; i < bounds.size(); i += 2) {
      exons.add(new Interval(bounds.get(i), bounds.get(i + 1)));
    }
    return exons;
  }

  /** This flank and a new exon behind it. */
  FlankingExons withExon(int outer, int inner) {
    List<Integer> longer = new ArrayList<>(bounds);
    longer.add(outer);
    longer.add(inner);
    return new FlankingExons(Basis.NEW_EXON, 0, longer);
  }

  /** The flank with the better evidence comes first. */
  @Override
  public int compareTo(FlankingExons other) {
    return basis != other.basis ? basis.compareTo(other.basis) : distance - other.distance;
  }
}
