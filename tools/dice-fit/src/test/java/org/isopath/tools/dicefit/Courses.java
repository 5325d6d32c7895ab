package org.isopath.tools.dicefit;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isopath.model.Mixture;
import org.isopath.model.internal.inference.SoftmaxLikelihood;
import org.isopath.stats.Rng;
import org.isopath.stats.Vectors;

/** Small genes whose likelihood is stated directly, for tests of the mathematics. */
final class Courses {
  private Courses() {}

  static Timeline timeline(double... sampleTimes) {
    return Timeline.of(sampleTimes, new double[0], false);
  }

  /**
   * Poisson counts of a gene in which isoform d has a class of its own, of length 1 + d / 2, and
   * shares one of length 1 with the next and one of length 2 with all.
   */
  static Mixture draw(double[] shares, double depth, Rng rng) {
    return mixture(shares, expected -> rng.nextPoisson(depth * expected));
  }

  /** The same gene with exactly the counts that it expects. */
  static Mixture exact(double[] shares, double depth) {
    return mixture(shares, expected -> depth * expected);
  }

  /** Samples drawn at latent values, with the same depth for each. */
  static List<Mixture> draw(double[][] latents, int isoforms, double depth, Rng rng) {
    return Arrays.stream(latents)
        .map(values -> draw(SoftmaxLikelihood.shares(values, isoforms), depth, rng))
        .toList();
  }

  /** A draw from the prior. */
  static double[] point(Latents latents, int isoforms, Rng rng) {
    return DoubleStream.generate(rng::nextGaussian)
        .limit((long) latents.blockCount() * latents.width(isoforms))
        .toArray();
  }

  static List<int[]> singles(int isoforms) {
    return IntStream.range(0, isoforms).mapToObj(d -> new int[] {d}).toList();
  }

  private static Mixture mixture(double[] shares, DoubleUnaryOperator count) {
    int size = shares.length;
    double[][] classes = new double[2 * size][size];
    Arrays.fill(classes[2 * size - 1], 2);
    for (int d = 0; d < size; d++) {
      classes[d][d] = 1 + d / 2.0;
      if (d + 1 < size) {
        Arrays.fill(classes[size + d], d, d + 2, 1);
      }
    }
    double[] lengths = new double[size];
    Arrays.setAll(lengths, d -> Arrays.stream(classes).mapToDouble(row -> row[d]).sum());
    Mixture.Builder mixture = new Mixture.Builder(lengths);
    for (double[] weights : classes) {
      double fragments = count.applyAsDouble(Vectors.dot(weights, shares));
      if (fragments > 0) {
        mixture.add(fragments, weights);
      }
    }
    return mixture.build();
  }
}
