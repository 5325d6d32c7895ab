package org.isopath.tools.splicereport.internal.plot;

import java.util.List;
import java.util.stream.IntStream;
import org.isopath.model.Mixture;
import org.isopath.model.internal.inference.SharePosterior;
import org.isopath.tools.splicereport.internal.input.Estimate;

/**
 * One sample's shares of the forms of a module or an allele, for which no table has intervals. The
 * prior is Dirichlet(1/2), as in estimate-psi, and the posterior is taken as normal in the logits.
 */
final class Shares {
  private static final double PRIOR = 0.5;

  private Shares() {}

  static List<Estimate> of(Mixture likelihood) {
    SharePosterior mode = SharePosterior.mode(likelihood, PRIOR);
    double[] psi = mode.shares();
    return IntStream.range(0, psi.length)
        .mapToObj(
            form ->
                Estimate.ofLogit(
                    StrictMath.log(psi[form] / (1 - psi[form])),
                    Math.sqrt(mode.logitVariance(form))))
        .toList();
  }
}
