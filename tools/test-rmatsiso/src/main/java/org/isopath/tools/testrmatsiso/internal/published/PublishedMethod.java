package org.isopath.tools.testrmatsiso.internal.published;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.isopath.cohort.internal.design.Hypothesis;
import org.isopath.stats.Rng;
import org.isopath.stats.Tails;
import org.isopath.stats.Vectors;
import org.isopath.tools.testrmatsiso.internal.analysis.Method;
import org.isopath.tools.testrmatsiso.internal.analysis.ModuleData;
import org.isopath.tools.testrmatsiso.internal.analysis.TestResult;

/**
 * The test of rMATS-Iso (Demirdjian 2018, section 3.8.3): one Dirichlet distribution for each of
 * two groups against one for both, with as many degrees of freedom as isoforms.
 *
 * @param maxAlpha the bound on each α, which has no finite estimate when replicates agree closely
 * @param draws the most rounds of the simulation that gives the isoforms' p-values
 */
public record PublishedMethod(Hypothesis hypothesis, double maxAlpha, int draws, long seed)
    implements Method {
  /** The level at which a module counts as changed, so that its isoforms are asked in earnest. */
  private static final double LEVEL = 0.05;

  /** The simulation stops when every p-value rests on this many hits, an error of 5% or less. */
  private static final int ENOUGH_HITS = 400;

  @Override
  public TestResult test(ModuleData module) {
    int isoforms = module.tested().length;
    List<Marginal> referenceSamples = samplesOf(module, 0);
    List<Marginal> testSamples = samplesOf(module, 1);
    List<Marginal> all = Stream.concat(referenceSamples.stream(), testSamples.stream()).toList();
    DirichletFit pooled = DirichletFit.best(all, isoforms, maxAlpha);
    DirichletFit reference = groupFit(referenceSamples, pooled);
    DirichletFit test = groupFit(testSamples, pooled);
    double statistic = Math.max(0, 2 * (reference.value() + test.value() - pooled.value()));
    double pValue = Tails.chiSquare(statistic, isoforms);
    double[] isoformPValues = {pValue, pValue};
    if (isoforms > 2) {
      Simulation simulation =
          new Simulation(pooled.alpha(), referenceSamples.size(), testSamples.size());
      isoformPValues =
          isoformPValues(
              simulation,
              Vectors.plus(test.mean(), -1, reference.mean()),
              pValue,
              Rng.stream(seed, module.index()));
    }
    return new TestResult(
        statistic,
        isoforms,
        Vectors.sum(pooled.alpha()),
        pValue,
        new double[][] {reference.mean(), test.mean()},
        isoformPValues,
        DoubleStream.generate(() -> Double.NaN).limit(isoforms).toArray(),
        Set.of());
  }

  /** The better of a fresh search and one from the pooled fit, so never worse than that fit. */
  private DirichletFit groupFit(List<Marginal> samples, DirichletFit pooled) {
    DirichletFit fresh = DirichletFit.best(samples, pooled.alpha().length, maxAlpha);
    DirichletFit continued = DirichletFit.bestFrom(samples, pooled.alpha(), maxAlpha);
    return fresh.value() > continued.value() ? fresh : continued;
  }

  /**
   * Algorithm 2. It leaves out the noise of counting, and is meant for a module that has changed.
   * In any other module no isoform gets a p-value below the module's own.
   */
  private double[] isoformPValues(
      Simulation simulation, double[] observed, double modulePValue, Rng rng) {
    double floor = modulePValue < LEVEL ? 0 : modulePValue;
    int[] hits = new int[observed.length];
    int rounds = 0;
    int fewest = 0;
    while (rounds < draws && fewest < ENOUGH_HITS && rounds * floor < ENOUGH_HITS) {
      double[] difference = simulation.difference(rng);
      rounds++;
      fewest = rounds;
      for (int f = 0; f < hits.length; f++) {
        hits[f] += Math.abs(difference[f]) > Math.abs(observed[f]) ? 1 : 0;
        fewest = Math.min(fewest, hits[f]);
      }
    }
    double outOf = rounds + 1.0;
    return Arrays.stream(hits).mapToDouble(count -> Math.max(floor, (count + 1) / outOf)).toArray();
  }

  private List<Marginal> samplesOf(ModuleData module, int group) {
    return Arrays.stream(hypothesis.groups().get(group).samples())
        .mapToObj(sample -> module.fragments(sample).restrictedTo(module.tested()))
        .filter(fragments -> fragments.total() > 0)
        .map(Marginal::of)
        .toList();
  }

  /** Two groups whose samples are all from Dirichlet(α). */
  private record Simulation(double[] alpha, int referenceSize, int testSize) {
    double[] difference(Rng rng) {
      double[] difference = new double[alpha.length];
      for (int k = 0; k < referenceSize + testSize; k++) {
        double weight = k < referenceSize ? -1.0 / referenceSize : 1.0 / testSize;
        difference = Vectors.plus(difference, weight, rng.nextDirichlet(alpha));
      }
      return difference;
    }
  }
}
