package org.isopath.tools.quantify;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.isopath.counts.internal.Flag;
import org.isopath.graph.Island;
import org.isopath.model.Mixture;
import org.isopath.stats.Vectors;

/** Islands that exist only as their likelihood. */
final class Fixtures {
  private Fixtures() {}

  static IslandData island(int index, Mixture mixture, int... geneSizes) {
    Island island = new Island(index, "chr1", new int[] {1}, new int[] {1}, List.of());
    List<Set<Flag>> flags = Collections.nCopies(geneSizes.length, Set.of());
    return new IslandData(
        island,
        mixture,
        mixture,
        new Groups(geneSizes),
        new double[geneSizes.length],
        new double[geneSizes.length],
        flags);
  }

  /** Three isoforms of unequal length that share most of their fragments. */
  static Mixture threeIsoforms(double depth) {
    return new Mixture.Builder(400, 1000, 1500)
        .add(6 * depth, 400, 400, 400)
        .add(3 * depth, 0, 500, 500)
        .add(depth, 0, 100, 0)
        .add(depth, 0, 0, 600)
        .build();
  }

  /** The mean and the SD of each of three shares under a Dirichlet prior, by quadrature. */
  static double[][] moments(Mixture mixture, double concentration) {
    int steps = 300;
    double[][] sums = new double[3][3];
    double peak = mixture.logLikelihood(new double[] {1, 1, 1});
    // On a grid of log ratios to the first share, whose Jacobian is the product of the shares.
    for (int i = -steps; i <= steps; i++) {
      for (int j = -steps; j <= steps; j++) {
        double[] shares = Vectors.softmax(new double[] {0, 0.1 * i, 0.1 * j});
        double weight =
            Math.exp(mixture.logLikelihood(shares) - peak)
                * Math.pow(shares[0] * shares[1] * shares[2], concentration);
        for (int d = 0; d < 3; d++) {
          for (int power = 0; power < 3; power++) {
            sums[power][d] += weight * Math.pow(shares[d], power);
          }
        }
      }
    }
    double[] means = IntStream.range(0, 3).mapToDouble(d -> sums[1][d] / sums[0][d]).toArray();
    double[] sds =
        IntStream.range(0, 3)
            .mapToDouble(d -> Math.sqrt(sums[2][d] / sums[0][d] - means[d] * means[d]))
            .toArray();
    return new double[][] {means, sds};
  }
}
