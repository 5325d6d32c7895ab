package org.isopath.tools.predicteffects.internal.effect;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.isopath.graph.Interval;

/**
 * The exons of a host transcript that is made to have other introns.
 *
 * @param shift the bases by which its splice sites had to be moved
 */
record Respliced(List<Interval> exons, int shift) {
  /** The most bases of a new exon, or by which an exon is lengthened. */
  static final int MAX_NEW_BASES = 500;

  /**
   * The host with one intron, or with two around a new exon; empty if they lie too far from its
   * exons.
   */
  static Optional<Respliced> of(List<Interval> host, List<Interval> introns) {
    int left = introns.get(0).start() - 1;
    int right = introns.get(introns.size() - 1).end() + 1;
    List<Interval> before = host.stream().filter(exon -> exon.start() <= left).toList();
    List<Interval> behind = host.stream().filter(exon -> exon.end() >= right).toList();
    if (before.isEmpty() || behind.isEmpty()) {
      return Optional.empty();
    }
    Interval last = before.get(before.size() - 1);
    Interval next = behind.get(0);
    if (left - last.end() > MAX_NEW_BASES || next.start() - right > MAX_NEW_BASES) {
      return Optional.empty();
    }
    List<Interval> exons = new ArrayList<>(before.subList(0, before.size() - 1));
    exons.add(new Interval(last.start(), left));
    if (introns.size() > 1) {
      exons.add(new Interval(introns.get(0).end() + 1, introns.get(1).start() - 1));
    }
    exons.add(new Interval(right, next.end()));
    exons.addAll(behind.subList(1, behind.size()));
    return Optional.of(
        new Respliced(exons, Math.abs(left - last.end()) + Math.abs(next.start() - right)));
  }
}
