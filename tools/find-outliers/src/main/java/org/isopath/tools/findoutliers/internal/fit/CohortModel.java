package org.isopath.tools.findoutliers.internal.fit;

import java.util.ArrayList;
import java.util.List;
import org.isopath.core.Parallel;

/** What all isoforms of a cohort share: the background of its samples, and the prior of spreads. */
public final class CohortModel {

  /** An isoform helps to find the factors if its rarer form has this share. */
  private static final double LEAST_SHARE = 0.02;

  private final Background background;
  private final SpreadPrior prior;

  private CohortModel(Background background, SpreadPrior prior) {
    this.background = background;
    this.prior = prior;
  }

  /** Learns from the isoforms of some thousand modules that stand for all. */
  public static CohortModel learn(
      List<List<Counts>> modules, int samples, int mostFactors, Parallel parallel) {
    boolean[] nobody = new boolean[samples];
    List<Counts> variable = new ArrayList<>();
    int independent = 0;
    for (List<Counts> module : modules) {
      List<Counts> common =
          module.stream().filter(one -> isCommon(one.pooledShare(nobody))).toList();
      variable.addAll(common);
      independent += common.size() <= 1 ? common.size() : common.size() - 1;
    }
    Background background =
        new SharedVariation(variable, independent, samples, parallel).learn(mostFactors);
    List<Counts> isoforms = modules.stream().flatMap(List::stream).toList();
    CohortModel first = new CohortModel(background, SpreadPrior.FALLBACK);
    return new CohortModel(
        background, SpreadPrior.learn(parallel.map(isoforms, one -> first.fit(one).evidence())));
  }

  public IsoformFit fit(Counts counts) {
    return new IsoformFit(counts, background, prior);
  }

  public Background background() {
    return background;
  }

  static boolean isCommon(double share) {
    return Math.min(share, 1 - share) > LEAST_SHARE;
  }
}
