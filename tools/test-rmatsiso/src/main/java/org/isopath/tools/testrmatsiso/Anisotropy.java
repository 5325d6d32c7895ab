package org.isopath.tools.testrmatsiso;

import java.util.List;

/**
 * How much the isoforms of a module differ in their spread. A Dirichlet distribution has one
 * precision for all; where that is untrue, a module has fewer degrees of freedom than directions of
 * change, as in the sphericity corrections of repeated measures. One module says little about this,
 * so all are pooled.
 *
 * @param excess 0 for a Dirichlet distribution, and 1 if a module's scatter has only one direction
 */
record Anisotropy(double excess) {
  /**
   * The weight of the prior belief in no excess, about that of five modules of three against three.
   */
  private static final double PRIOR_WEIGHT = 10;

  /**
   * Matches moments. With ν residual degrees and an effective 1/ε directions, a Wishart matrix has
   * the concentration ((ν + 1) ε + 1) / (ν + 2ε), which is the Huynh-Feldt estimate turned round.
   */
  static Anisotropy of(List<Spread> modules) {
    double surplus = 0;
    double weight = PRIOR_WEIGHT;
    for (Spread module : modules) {
      int degrees = module.residualDegrees();
      if (degrees > 1) {
        double even = 1 / module.directions();
        surplus += module.concentration() * (degrees + 2 * even) - ((degrees + 1) * even + 1);
        weight += (1 - even) * (degrees + 1 - 2 * module.concentration());
      }
    }
    return new Anisotropy(Math.max(0, Math.min(1, surplus / weight)));
  }

  /** What divides both a χ² statistic and its degrees of freedom. */
  double divisor(double directions) {
    return 1 + excess * Math.max(0, directions - 1);
  }
}
