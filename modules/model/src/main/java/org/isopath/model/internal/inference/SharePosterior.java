package org.isopath.model.internal.inference;

import java.util.Arrays;
import java.util.Optional;
import org.isopath.model.Mixture;
import org.isopath.stats.Cholesky;
import org.isopath.stats.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The posterior of one sample's molecule shares ψ under a Dirichlet prior, at one point, and the
 * search for its mode. The density is that of the logits of ψ, the likelihood times ∏ ψ^α, so it
 * has a mode inside the simplex for every α above 0.
 */
public final class SharePosterior {
  /** An α that gives the maximum of the likelihood to within a millionth of a fragment. */
  public static final double NO_PRIOR = 1e-6;

  /** The search stops when no share would change by more than this part of itself. */
  private static final double TOLERANCE = 1e-6;

  private static final double ROUGH_TOLERANCE = 1e-3;

  /** A Newton step takes time in the cube of the isoforms, so with more the search uses EM. */
  private static final int MAX_NEWTON_ISOFORMS = 300;

  private static final int MAX_NEWTON_STEPS = 200;
  private static final int MAX_EM_STEPS = 2000;
  private static final int MAX_HALVINGS = 30;
  private static final double ROUNDING = 1e-13;

  /** A step of EM costs far less than one of Newton's method, and is better far from the mode. */
  private static final int WARM_UP_STEPS = 30;

  private final Mixture mixture;
  private final double[] alpha;
  private final double precision;
  private final double total;
  private final double[] shares;
  private final double[] readShares;
  private final double[] assigned;
  private double logDensity = Double.NaN;
  private @Nullable Cholesky curvature;

  private SharePosterior(Mixture mixture, double[] alpha, double[] weights) {
    this.mixture = mixture;
    this.alpha = alpha;
    precision = Vectors.sum(alpha);
    total = mixture.total();
    shares = Vectors.normalised(weights);
    readShares = new double[shares.length];
    double scale = 1 / mixture.expectedInAll(shares);
    for (int d = 0; d < shares.length; d++) {
      readShares[d] = scale * shares[d] * mixture.effectiveLength(d);
    }
    assigned = new double[shares.length];
    mixture.allocate(shares, assigned);
  }

  /** The posterior at shares in proportion to {@code weights}. */
  public static SharePosterior at(Mixture mixture, double[] alpha, double[] weights) {
    return new SharePosterior(mixture, alpha, weights);
  }

  /** The mode under a prior with the same {@code alpha} for each isoform. */
  public static SharePosterior mode(Mixture mixture, double alpha) {
    return nearMode(mixture, alpha).climb(TOLERANCE);
  }

  /** The same to within a thousandth of each share, which is enough for a nuisance. */
  public static SharePosterior roughMode(Mixture mixture, double alpha) {
    return nearMode(mixture, alpha).climb(ROUGH_TOLERANCE);
  }

  /** A few steps of EM towards that mode, which is where a search or a chain starts. */
  public static SharePosterior nearMode(Mixture mixture, double alpha) {
    double[] alphas = new double[mixture.isoformCount()];
    Arrays.fill(alphas, Math.max(NO_PRIOR, alpha));
    SharePosterior start = at(mixture, alphas, alphas);
    for (int step = 0; step < WARM_UP_STEPS; step++) {
      start = start.afterEmStep();
    }
    return start;
  }

  /** The mode, searched from the positive weights {@code start}. */
  public static SharePosterior mode(Mixture mixture, double[] alpha, double[] start) {
    return at(mixture, alpha, start).afterEmStep().climb(TOLERANCE);
  }

  /** ψ, the shares of molecules. Like the other arrays, it must not be changed. */
  public double[] shares() {
    return shares;
  }

  /** π, the shares of fragments. */
  public double[] readShares() {
    return readShares;
  }

  /** The expected number of fragments from each isoform. */
  public double[] assigned() {
    return assigned;
  }

  /** The shares, scaled to fragments per unit of effective length. */
  public double[] abundances() {
    double scale = total / Vectors.dot(shares, mixture.effectiveLengths());
    return Vectors.plus(new double[shares.length], scale, shares);
  }

  /** The log-likelihood plus Σ α log ψ. */
  public double logDensity() {
    if (Double.isNaN(logDensity)) {
      logDensity = mixture.logLikelihood(shares);
      for (int d = 0; d < shares.length; d++) {
        logDensity += alpha[d] * Math.log(shares[d]);
      }
    }
    return logDensity;
  }

  /**
   * At the mode, the negative Hessian by log ψ, made invertible by the term aa'/Σa with a = α +
   * assigned. That multiplies its determinant on the simplex by Σa, and changes no variance of a
   * function of ψ. Far from the mode the part that is due to unequal lengths may make the matrix
   * indefinite, and is then left out.
   */
  public Cholesky curvature() {
    if (curvature == null) {
      curvature =
          Cholesky.of(hessian(precision * total / (precision + total)))
              .or(() -> Cholesky.of(hessian(0)))
              .orElseThrow();
    }
    return curvature;
  }

  private double[][] hessian(double coupling) {
    double[][] lower = Information.lowerTriangle(mixture, shares, shares);
    double[] gaps = Vectors.plus(shares, -1, readShares);
    for (int d = 0; d < shares.length; d++) {
      lower[d][d] += alpha[d] + ROUNDING * assigned[d];
      for (int e = 0; e <= d; e++) {
        lower[d][e] -= coupling * gaps[d] * gaps[e];
      }
    }
    return lower;
  }

  /** The variance of a function of ψ that has this gradient by log ψ, by the delta method. */
  public double variance(double[] gradient) {
    double[] whitened = curvature().solveLower(gradient);
    return Vectors.dot(whitened, whitened);
  }

  /** The variance of the logit of one isoform's share. */
  public double logitVariance(int isoform) {
    double[] gradient = Vectors.plus(new double[shares.length], -1 / (1 - shares[isoform]), shares);
    gradient[isoform] = 1;
    return variance(gradient);
  }

  private SharePosterior climb(double tolerance) {
    boolean newton = shares.length <= MAX_NEWTON_ISOFORMS;
    SharePosterior here = this;
    for (int step = 0; step < (newton ? MAX_NEWTON_STEPS : MAX_EM_STEPS); step++) {
      Optional<SharePosterior> next =
          newton ? here.afterNewtonStep(tolerance) : here.afterUsefulEmStep();
      if (next.isEmpty()) {
        break;
      }
      here = next.get();
    }
    return here;
  }

  private SharePosterior afterEmStep() {
    double[] next = new double[shares.length];
    for (int d = 0; d < next.length; d++) {
      next[d] = shares[d] * (alpha[d] + assigned[d]) / expected(d);
    }
    return new SharePosterior(mixture, alpha, next);
  }

  private Optional<SharePosterior> afterUsefulEmStep() {
    boolean atMode = Vectors.maxAbs(gradient()) < TOLERANCE * (total + precision) / shares.length;
    return atMode ? Optional.empty() : Optional.of(afterEmStep());
  }

  /** The next point, unless this one is the mode. */
  private Optional<SharePosterior> afterNewtonStep(double tolerance) {
    double[] step = curvature().solve(gradient());
    double longest = Vectors.maxAbs(step);
    double length = 1;
    for (int halving = 0; halving < MAX_HALVINGS && length * longest > tolerance; halving++) {
      SharePosterior next = moved(step, length);
      double noise = ROUNDING * (total + precision + Math.abs(logDensity()));
      if (next.logDensity() >= logDensity() - noise) {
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
    for (int d = 0; d < next.length; d++) {
      double change = length * step[d];
      next[d] = shares[d] * (change > -0.5 ? 1 + change : -0.25 / change);
    }
    return new SharePosterior(mixture, alpha, next);
  }

  private double[] gradient() {
    double[] gradient = new double[shares.length];
    for (int d = 0; d < gradient.length; d++) {
      gradient[d] = alpha[d] + assigned[d] - expected(d);
    }
    return gradient;
  }

  /** What α + assigned equals at the mode. */
  private double expected(int isoform) {
    return precision * shares[isoform] + total * readShares[isoform];
  }
}
