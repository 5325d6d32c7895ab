package org.isopath.tools.dicefit;

import java.util.ArrayList;
import java.util.List;
import org.isopath.model.Mixture;
import org.isopath.model.internal.inference.SoftmaxLikelihood;
import org.isopath.stats.Vectors;
import org.isopath.stats.internal.Maximiser;

/** The log posterior of one gene (Huang's thesis, eq. 4.5) at one point of its {@link Latents}. */
record Posterior(double value, double[] gradient, List<SoftmaxLikelihood> samples)
    implements Maximiser.Local {

  static Posterior at(Latents latents, List<Mixture> mixtures, double[] point) {
    double value = -Vectors.dot(point, point) / 2;
    double[] gradient = Vectors.plus(new double[point.length], -1, point);
    double[][] values = latents.ofSamples(point);
    List<SoftmaxLikelihood> samples = new ArrayList<>();
    for (int sample = 0; sample < values.length; sample++) {
      SoftmaxLikelihood likelihood = new SoftmaxLikelihood(mixtures.get(sample), values[sample]);
      value += likelihood.logarithm();
      latents.addTransposed(gradient, sample, likelihood.gradient());
      samples.add(likelihood);
    }
    return new Posterior(value, gradient, samples);
  }

  /** The information of each sample on its latent values. */
  List<double[][]> information() {
    return samples.stream().map(SoftmaxLikelihood::information).toList();
  }
}
