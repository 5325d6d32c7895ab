package org.isopath.tools.testrmatsiso.internal.analysis;

import java.util.Arrays;
import org.isopath.cohort.internal.design.Hypothesis;
import org.isopath.cohort.internal.moderated.IsoformResult;
import org.isopath.cohort.internal.moderated.ModeratedTest;
import org.isopath.cohort.internal.moderated.ModuleResult;

/**
 * The default method.
 *
 * @param leastDifference the largest change of a share that still counts as no change
 */
public record ModeratedMethod(Hypothesis hypothesis, ModeratedTest test, double leastDifference)
    implements Method {
  @Override
  public TestResult test(ModuleData module) {
    ModuleResult result = test.test(module.counts());
    int isoforms = module.tested().length;
    double[][] shares = result.groupShares();
    double[] pValues = new double[isoforms];
    double[] margins = new double[isoforms];
    double statistic = 0;
    double variance = 0;
    double weights = 0;
    for (int f = 0; f < isoforms; f++) {
      IsoformResult isoform = result.isoform(f);
      boolean mirrored = isoforms == 2 && f == 1;
      pValues[f] = mirrored ? pValues[0] : pValue(isoform, Outcome.column(shares, f));
      margins[f] = mirrored ? margins[0] : isoform.margin();
      double share = mirrored ? 1 - isoform.pooled() : isoform.pooled();
      statistic += (1 - share) * isoform.statistic();
      variance += share * (1 - share) * isoform.variances().within();
      weights += share * (1 - share);
    }
    double pValue = result.pValue();
    if (leastDifference > 0) {
      // Bonferroni's bound; two isoforms change together, and are one test.
      double least = Arrays.stream(pValues).min().orElseThrow();
      pValue = Math.max(pValue, Math.min(1, least * (isoforms == 2 ? 1 : isoforms)));
    }
    return new TestResult(
        statistic,
        (isoforms - 1) * hypothesis.testedColumns(),
        Math.max(0, weights / variance - 1),
        pValue,
        shares,
        pValues,
        margins,
        result.flags(module::junctionCounts));
  }

  /** With a least difference, the test against that threshold, as in limma's treat. */
  private double pValue(IsoformResult isoform, double[] shares) {
    if (leastDifference == 0) {
      return isoform.pValue();
    }
    double size = Math.abs(hypothesis.difference(shares).of(shares));
    double beyond = isoform.tail(size - leastDifference) + isoform.tail(size + leastDifference);
    return Math.max(isoform.pValue(), Math.min(1, hypothesis.differences() * beyond));
  }
}
