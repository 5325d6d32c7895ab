package org.isopath.tools.estimatepsi;

import java.util.Arrays;
import org.isopath.stats.Rng;

/** The Poisson model on positions that are drawn with replacement (Kakaradov et al. 2012). */
record Bootstrap(int draws) implements JunctionModel {
  @Override
  public Estimate estimate(EventJunctions junctionReads, Rng rng) {
    double[] psi = rates(junctionReads.inclusion(), rng);
    double[] skipping = rates(junctionReads.skipping(), rng);
    Arrays.setAll(psi, draw -> psi[draw] / (psi[draw] + skipping[draw]));
    return Estimate.of(TabulatedPosterior.ofDraws(psi));
  }

  /** Draws of a form's reads per position. A retained intron has no positions to draw from. */
  private double[] rates(JunctionCounts form, Rng rng) {
    double[] occupied = Arrays.stream(form.meanProfile()).filter(count -> count > 0).toArray();
    double share = (double) occupied.length / form.positions();
    double[] rates = new double[draws];
    for (int draw = 0; draw < draws; draw++) {
      double sum = form.profiles().isEmpty() ? form.count() : 0;
      // Only the draws that hit an occupied position need to be made.
      for (int hits = rng.nextBinomial(form.positions(), share); hits > 0; hits--) {
        sum += occupied[rng.nextInt(occupied.length)];
      }
      rates[draw] = rng.nextGamma(1 + sum) / form.positions();
    }
    return rates;
  }
}
