package org.isopath.tools.clusterjunctions;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.isopath.counts.internal.junctions.Intron;
import org.isopath.graph.Strand;

/**
 * Gives a strand to the introns that a file leaves without one, so that they are counted and
 * clustered with those of the other files.
 */
final class Strands {
  private final KnownIntrons known;
  private final Map<Intron, Double> readsOfIntron = new HashMap<>();
  private final Map<SpliceSite, Double> readsAtSite = new HashMap<>();

  private Strands(KnownIntrons known) {
    this.known = known;
  }

  static JunctionCohort resolve(JunctionCohort cohort, KnownIntrons known) {
    if (cohort.introns().stream().allMatch(intron -> intron.strand() != Strand.UNKNOWN)) {
      return cohort;
    }
    Strands strands = new Strands(known);
    double[] totals = cohort.totals();
    for (int i = 0; i < totals.length; i++) {
      Intron intron = cohort.introns().get(i);
      if (intron.strand() != Strand.UNKNOWN) {
        strands.readsOfIntron.put(intron, totals[i]);
        strands.readsAtSite.merge(SpliceSite.left(intron), totals[i], Double::sum);
        strands.readsAtSite.merge(SpliceSite.right(intron), totals[i], Double::sum);
      }
    }
    return cohort.mapped(
        intron -> intron.strand() == Strand.UNKNOWN ? intron.on(strands.of(intron)) : intron);
  }

  /** The strand that other files give the intron, or else its splice sites, or else the graph. */
  private Strand of(Intron intron) {
    List<ToDoubleFunction<Intron>> evidence =
        List.of(
            one -> readsOfIntron.getOrDefault(one, 0.0),
            one ->
                readsAtSite.getOrDefault(SpliceSite.left(one), 0.0)
                    + readsAtSite.getOrDefault(SpliceSite.right(one), 0.0),
            one -> known.genesAtSites(one).size());
    for (ToDoubleFunction<Intron> support : evidence) {
      double plusOverMinus =
          support.applyAsDouble(intron.on(Strand.PLUS))
              - support.applyAsDouble(intron.on(Strand.MINUS));
      if (plusOverMinus != 0) {
        return plusOverMinus > 0 ? Strand.PLUS : Strand.MINUS;
      }
    }
    return Strand.UNKNOWN;
  }
}
