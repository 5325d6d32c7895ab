package org.isopath.tools.briediff;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.isopath.cohort.internal.rows.CellDiffRow;
import org.isopath.stats.Rng;

/**
 * Compares two groups of cells, pooled and pair by pair.
 *
 * @param epsilon the difference in psi that counts as none
 * @param threshold the Bayes factor above which a pair of cells differs
 */
record Comparer(double epsilon, double threshold) {
  /** The most cells of a group, not counting equal ones, that are paired for one event. */
  static final int MAX_DISTINCT = 500;

  private record Pooled(double testPsi, double referencePsi, double factor) {
    static final Pooled NONE = new Pooled(Double.NaN, Double.NaN, Double.NaN);

    static Pooled of(Observation test, Observation reference, BayesFactors factors) {
      return new Pooled(
          test.posterior().mean(),
          reference.posterior().mean(),
          factors.of(test).factorAgainst(factors.of(reference)));
    }
  }

  private record Pairs(long count, long differing, double meanLog) {
    static final Pairs NONE = new Pairs(0, 0, Double.NaN);
  }

  CellDiffRow compare(
      String contrast, String event, String geneName, Group test, Group reference, Rng rng) {
    boolean measured = test.size() > 0 && reference.size() > 0;
    BayesFactors factors = new BayesFactors(epsilon);
    Pooled pooled = measured ? Pooled.of(test.pooled(), reference.pooled(), factors) : Pooled.NONE;
    Pairs pairs =
        measured
            ? pairs(
                test.distinct(MAX_DISTINCT, rng), reference.distinct(MAX_DISTINCT, rng), factors)
            : Pairs.NONE;
    return new CellDiffRow(
        contrast,
        event,
        test.size(),
        reference.size(),
        test.fragments(),
        reference.fragments(),
        pooled.testPsi(),
        pooled.referencePsi(),
        pooled.testPsi() - pooled.referencePsi(),
        pooled.factor(),
        pairs.count(),
        pairs.differing(),
        (double) pairs.differing() / pairs.count(),
        Math.exp(pairs.meanLog()),
        measured ? CellDiffRow.Status.OK : CellDiffRow.Status.NO_FRAGMENTS,
        Stream.concat(test.flags().stream(), reference.flags().stream()).distinct().toList(),
        geneName);
  }

  private Pairs pairs(
      List<Map.Entry<Observation, Integer>> test,
      List<Map.Entry<Observation, Integer>> reference,
      BayesFactors factors) {
    List<BayesFactors.Belief> others =
        reference.stream().map(kind -> factors.of(kind.getKey())).toList();
    long count = 0;
    long differing = 0;
    double logs = 0;
    for (Map.Entry<Observation, Integer> kind : test) {
      BayesFactors.Belief own = factors.of(kind.getKey());
      for (int other = 0; other < others.size(); other++) {
        long pairs = (long) kind.getValue() * reference.get(other).getValue();
        double factor = own.factorAgainst(others.get(other));
        count += pairs;
        differing += factor > threshold ? pairs : 0;
        logs += (double) pairs * Math.log(factor);
      }
    }
    return new Pairs(count, differing, logs / (double) count);
  }
}
