package org.isopath.tools.findoutliers.internal.call;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.isopath.cohort.internal.input.Unit;
import org.isopath.graph.Site;
import org.isopath.tools.findoutliers.internal.input.Intron;

/** The kind of a change, told from the introns that are gained and lost. */
enum Change {
  CRYPTIC_EXON,
  CRYPTIC_SITE,
  EXON_SKIPPING,
  EXON_INCLUSION,
  INTRON_RETENTION,
  INTRON_REMOVAL,
  ALTERNATIVE_SITE,
  OTHER;

  /** A gained isoform is cryptic if it is novel, or if less than this share is expected. */
  private static final double RARE = 0.02;

  /** A junction takes part in a change if it moves by this part of the largest move its way. */
  private static final double PART = 0.25;

  /**
   * The kind of change in a module; empty if the input has no coordinates.
   *
   * @param deltas each isoform's share less its expected share
   */
  static Optional<Change> of(Unit unit, double[] deltas, double[] expected, int gained, int lost) {
    boolean cryptic =
        expected[gained] < RARE || unit.novelIsoformIds().contains(unit.isoformIds().get(gained));
    if (unit.site().isPresent()) {
      List<Intron> before = introns(unit.site().get(), lost);
      List<Intron> after = introns(unit.site().get(), gained);
      return Optional.of(of(without(after, before), without(before, after), before, cryptic));
    }
    if (Intron.isUnspliced(unit.isoformIds().get(gained))) {
      return Optional.of(INTRON_RETENTION);
    }
    if (Intron.isUnspliced(unit.isoformIds().get(lost))) {
      return Optional.of(INTRON_REMOVAL);
    }
    List<Intron> up = junctions(unit, f -> deltas[f] >= PART * deltas[gained]);
    List<Intron> down = junctions(unit, f -> deltas[f] <= PART * deltas[lost]);
    return up.isEmpty() || down.isEmpty()
        ? Optional.empty()
        : Optional.of(of(up, down, junctions(unit, f -> expected[f] >= RARE), cryptic));
  }

  private static Change of(
      List<Intron> gained, List<Intron> lost, List<Intron> usual, boolean cryptic) {
    if (gained.isEmpty() || lost.isEmpty()) {
      return gained.equals(lost) ? OTHER : gained.isEmpty() ? INTRON_RETENTION : INTRON_REMOVAL;
    }
    if (lost.stream().anyMatch(intron -> holdsExon(intron, gained))) {
      return cryptic ? CRYPTIC_EXON : EXON_INCLUSION;
    }
    if (gained.stream().anyMatch(intron -> holdsExon(intron, usual))) {
      return EXON_SKIPPING;
    }
    if (gained.stream().anyMatch(intron -> lost.stream().anyMatch(intron::sharesSite))) {
      return cryptic ? CRYPTIC_SITE : ALTERNATIVE_SITE;
    }
    return OTHER;
  }

  /** Whether two of {@code introns} lie within {@code outer}, with an exon between them. */
  private static boolean holdsExon(Intron outer, List<Intron> introns) {
    List<Intron> inner = introns.stream().filter(outer::contains).toList();
    return inner.stream()
        .anyMatch(left -> inner.stream().anyMatch(right -> left.end() < right.start()));
  }

  private static List<Intron> introns(Site site, int form) {
    return site.island().introns(site.forms().get(form).isoform()).stream()
        .map(intron -> new Intron(site.island().contig(), intron.start(), intron.end()))
        .toList();
  }

  private static List<Intron> junctions(Unit unit, IntPredicate wanted) {
    return IntStream.range(0, unit.isoformIds().size())
        .filter(wanted)
        .mapToObj(unit.isoformIds()::get)
        .flatMap(id -> Intron.named(id).stream())
        .toList();
  }

  private static List<Intron> without(List<Intron> introns, List<Intron> others) {
    List<Intron> rest = new ArrayList<>(introns);
    rest.removeAll(others);
    return rest;
  }
}
