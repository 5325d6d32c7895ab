package org.isopath.cohort.internal.input;

import java.util.Arrays;
import java.util.Optional;
import org.isopath.stats.Cholesky;
import org.isopath.stats.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The posterior density of one sample's shares ψ under a Dirichlet prior, at one point. It is the
 * density of the logits of ψ, so it has a mode inside the simplex for every α.
 */
public final class SharePosterior {
  private static final int MAX_ITERATIONS = 200;
  private static final int MAX_HALVINGS = 30;

  /** The search stops when no share would change by more than this part of itself. */
  private static final double TOLERANCE = 1e-6;

  private static final double ROUNDING = 1e-13;

  private final Fragments fragments;
  private final Dirichlet prior;
  private final double[] shares;
  private final double[] readShares;
  private final double[][] origins;
  private final double[] assigned;
  private final double total;
  private final double logDensity;
  private @Nullable Cholesky curvature;

  private SharePosterior(Fragments fragments, Dirichlet prior, double[] weights) {
    this.fragments = fragments;
    this.prior = prior;
    shares = Vectors.normalised(weights);
    total = fragments.total();
    readShares = new double[shares.length];
    origins = new double[fragments.counts().length][];
    assigned = new double[shares.length];
    double sum = -total * Math.log(apportion(fragments.lengths(), readShares));
    for (int c = 0; c < origins.length; c++) {
      double count = fragments.counts()[c];
      origins[c] = new double[shares.length];
      sum += count * Math.log(apportion(fragments.weights()[c], origins[c]));
      for (int f = 0; f < shares.length; f++) {
        assigned[f] += count * origins[c][f];
      }
    }
    for (int f = 0; f < shares.length; f++) {
      sum += prior.alpha(f) * Math.log(shares[f]);
    }
    logDensity = sum;
  }

  /** The mode, by one EM step from the positive weights {@code start} and then Newton steps. */
  public static SharePosterior mode(Fragments fragments, Dirichlet prior, double[] start) {
    SharePosterior here = new SharePosterior(fragments, prior, start).afterEmStep();
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      Optional<SharePosterior> next = here.afterNewtonStep();
      if (next.isEmpty()) {
        break;
      }
      here = next.get();
    }
    return here;
  }

  /** ψ, the shares of molecules. */
  public double[] shares() {
    return shares;
  }

  /** π, the shares of fragments. */
  public double[] readShares() {
    return readShares;
  }

  /** For each class, the probability that a fragment of it is from each isoform. */
  public double[][] origins() {
    return origins;
  }

  /** The expected number of fragments from each isoform. */
  public double[] assigned() {
    return assigned;
  }

  /** The log likelihood plus Σ α log ψ. */
  public double logDensity() {
    return logDensity;
  }

  /**
   * At the mode, the negative Hessian by log ψ, made invertible by the term aa'/Σa with a = α +
   * assigned. That multiplies its determinant on the simplex by Σa. Far from the mode the part that
   * is due to unequal lengths may make it indefinite, and is then left out.
   */
  public Cholesky curvature() {
    if (curvature == null) {
      double coupling = prior.precision() * total / (prior.precision() + total);
      curvature =
          Cholesky.of(curvatureWith(coupling))
              .or(() -> Cholesky.of(curvatureWith(0)))
              .orElseThrow();
    }
    return curvature;
  }

  private double[][] curvatureWith(double coupling) {
    double[][] matrix = new double[shares.length][];
    for (int f = 0; f < shares.length; f++) {
      matrix[f] = new double[f + 1];
      matrix[f][f] = prior.alpha(f) + ROUNDING * assigned[f];
    }
    for (int c = 0; c < origins.length; c++) {
      addOuterProduct(matrix, fragments.counts()[c], origins[c]);
    }
    addOuterProduct(matrix, -coupling, Vectors.plus(shares, -1, readShares));
    return matrix;
  }

  private SharePosterior afterEmStep() {
    double[] next = new double[shares.length];
    Arrays.setAll(next, f -> shares[f] * (prior.alpha(f) + assigned[f]) / expected(f));
    return new SharePosterior(fragments, prior, next);
  }

  /** The next point, unless this one is the mode. */
  private Optional<SharePosterior> afterNewtonStep() {
    double[] gradient = new double[shares.length];
    Arrays.setAll(gradient, f -> prior.alpha(f) + assigned[f] - expected(f));
    double[] step = curvature().solve(gradient);
    double longest = Vectors.maxAbs(step);
    double length = 1;
    for (int halving = 0; halving < MAX_HALVINGS && length * longest > TOLERANCE; halving++) {
      SharePosterior next = moved(step, length);
      if (next.logDensity >= logDensity - ROUNDING * (total + prior.precision() - logDensity)) {
        return Optional.of(next);
      }
      length /= 2;
    }
    return Optional.empty();
  }

  /**
   * Moves in a straight line in ψ, along which the ridges between isoforms that are hard to tell
   * apart run. Below half of a share the path bends, so that the share stays positive.
   */
  private SharePosterior moved(double[] step, double length) {
    double[] next = new double[shares.length];
    for (int f = 0; f < next.length; f++) {
      double change = length * step[f];
      next[f] = shares[f] * (change > -0.5 ? 1 + change : -0.25 / change);
    }
    return new SharePosterior(fragments, prior, next);
  }

  /** What α + assigned equals at the mode. */
  private double expected(int isoform) {
    return prior.precision() * shares[isoform] + total * readShares[isoform];
  }

  /** Fills {@code parts} with each isoform's part of weights·ψ, and returns weights·ψ. */
  private double apportion(double[] weights, double[] parts) {
    double sum = Vectors.dot(weights, shares);
    double inverse = 1 / sum;
    for (int f = 0; f < parts.length; f++) {
      parts[f] = weights[f] * shares[f] * inverse;
    }
    return sum;
  }

  private static void addOuterProduct(double[][] lowerTriangle, double factor, double[] vector) {
    for (int f = 0; f < vector.length; f++) {
      double scaled = factor * vector[f];
      for (int g = 0; scaled != 0 && g <= f; g++) {
        lowerTriangle[f][g] += scaled * vector[g];
      }
    }
  }
}
