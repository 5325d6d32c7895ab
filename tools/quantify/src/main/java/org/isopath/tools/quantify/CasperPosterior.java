package org.isopath.tools.quantify;

import java.util.Arrays;
import org.isopath.model.Mixture;
import org.isopath.stats.Vectors;

/**
 * The posterior of Rossell et al. (2014): a Dirichlet prior with parameter q on the shares π of an
 * island's fragments. Its coordinates are θ(d) = log(π(d + 1) / π(0)).
 */
final class CasperPosterior {
  /** The paper stops at 1e-5, which leaves a slow fit visibly short of its mode. */
  private static final double TOLERANCE = 1e-9;

  private static final int MAX_CYCLES = 2000;

  private final Mixture mixture;
  private final double q;

  /** Takes a mixture from {@link #perFragment}. */
  CasperPosterior(Mixture mixture, double q) {
    this.mixture = mixture;
    this.q = q;
  }

  /** The same likelihood, with abundances that are shares of fragments and not of molecules. */
  static Mixture perFragment(Mixture mixture) {
    double[] ones = new double[mixture.isoformCount()];
    Arrays.fill(ones, 1);
    Mixture.Builder builder = new Mixture.Builder(ones);
    for (int c = 0; c < mixture.classCount(); c++) {
      for (int entry = mixture.from(c); entry < mixture.to(c); entry++) {
        int d = mixture.isoform(entry);
        builder.addEntry(d, mixture.weight(entry) / mixture.effectiveLength(d));
      }
      builder.endClass(mixture.count(c));
    }
    return builder.build();
  }

  Mixture mixture() {
    return mixture;
  }

  /** The log density of π, up to a constant (eq. 2 and 3). */
  double logDensity(double[] shares) {
    double logPrior = 0;
    for (int d = 0; q != 1 && d < shares.length; d++) {
      logPrior += (q - 1) * Math.log(shares[d]);
    }
    return mixture.logLikelihood(shares) + logPrior;
  }

  /** The mode, by the paper's EM with squared extrapolation (SQUAREM) between its steps. */
  double[] mode() {
    double[] shares = new double[mixture.isoformCount()];
    Arrays.fill(shares, 1.0 / shares.length);
    for (int cycle = 0; cycle < MAX_CYCLES; cycle++) {
      double[] once = emStep(shares);
      double[] twice = emStep(once);
      double change = 0;
      double bend = 0;
      for (int d = 0; d < shares.length; d++) {
        change += square(once[d] - shares[d]);
        bend += square(twice[d] - 2 * once[d] + shares[d]);
      }
      if (change < square(TOLERANCE) || bend == 0) {
        return twice;
      }
      shares = extrapolate(shares, once, twice, Math.sqrt(change / bend));
    }
    return shares;
  }

  /**
   * The negative Hessian of {@link #logDensity} in θ at the mode. With r(c) the isoforms' shares of
   * class c and M = N + K (q - 1), it is the sum of n(c) r(c) r(c)', plus (q - 1) I - M π π'.
   */
  double[][] information(double[] mode) {
    int size = mode.length - 1;
    double[][] information = new double[size][size];
    for (int c = 0; c < mixture.classCount(); c++) {
      double scale = mixture.count(c) / square(mixture.expected(c, mode));
      for (int i = mixture.from(c); i < mixture.to(c); i++) {
        int d = mixture.isoform(i);
        double row = scale * mixture.weight(i) * mode[d];
        for (int j = mixture.from(c); d > 0 && j < mixture.to(c); j++) {
          int e = mixture.isoform(j);
          if (e > 0) {
            information[d - 1][e - 1] += row * mixture.weight(j) * mode[e];
          }
        }
      }
    }
    // After one more step the sums match the shares exactly, which keeps the matrix semidefinite.
    double[] next = emStep(mode);
    double mass = mixture.total() + mode.length * (q - 1);
    for (int d = 0; d < size; d++) {
      information[d][d] += q - 1;
      for (int e = 0; e < size; e++) {
        information[d][e] -= mass * next[d + 1] * next[e + 1];
      }
    }
    return information;
  }

  private double[] emStep(double[] shares) {
    double[] next = new double[shares.length];
    mixture.allocate(shares, next);
    for (int d = 0; d < next.length; d++) {
      next[d] += q - 1;
    }
    return Vectors.normalised(next);
  }

  /**
   * Goes as far along the path of two steps as keeps the shares positive and the density rising.
   */
  private double[] extrapolate(double[] start, double[] once, double[] twice, double reach) {
    double[] far = new double[start.length];
    for (double stride = reach; stride > 1.1; stride = (stride + 1) / 2) {
      boolean inside = true;
      for (int d = 0; d < far.length; d++) {
        double bend = twice[d] - 2 * once[d] + start[d];
        far[d] = start[d] + 2 * stride * (once[d] - start[d]) + stride * stride * bend;
        inside &= far[d] > 0 || twice[d] == 0;
        far[d] = Math.max(0, far[d]);
      }
      if (inside) {
        double[] settled = emStep(far);
        return logDensity(settled) >= logDensity(start) ? settled : twice;
      }
    }
    return twice;
  }

  private static double square(double x) {
    return x * x;
  }
}
