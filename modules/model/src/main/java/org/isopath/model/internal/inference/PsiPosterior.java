package org.isopath.model.internal.inference;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import org.isopath.stats.Vectors;
import org.isopath.stats.internal.FastMath;
import org.isopath.stats.internal.Logits;

/**
 * The posterior of psi for one event, on evenly spaced logits that spread from the mode until the
 * density vanishes. For a smooth density that vanishes at both ends, the plain sum over such nodes
 * converges faster than any power of the step.
 */
public final class PsiPosterior {
  /** The nodes end where the log density is this far below that of the mode. */
  private static final double DEPTH = 18;

  /** Steps, as a share of the SD at the mode or of one logit, whichever is less. */
  private static final double STEP_FOR_MOMENTS = 0.9;

  private static final double STEP_FOR_QUANTILES = 0.3;
  private static final double MAX_LOGIT = 150;
  private static final int MAX_NEWTON_STEPS = 100;

  /** The search for the mode ends within this many SDs of it. */
  private static final double MODE_TOLERANCE = 0.05;

  private static final double FLAT = 1e-9;
  private static final double NEARLY_FLAT = 1e-3;

  private final LogitDensity likelihood;
  private final LogitDensity prior;
  private final double start;
  private final double step;
  private final double logPeak;

  /** By node: the density over that of the mode, and its logarithm. */
  private final double[] densities;

  private final double[] logs;

  private PsiPosterior(
      LogitDensity likelihood, LogitDensity prior, double guess, double relativeStep) {
    this.likelihood = likelihood;
    this.prior = prior;
    double mode = mode(guess);
    double odds = Math.exp(mode);
    step = relativeStep / Math.sqrt(Math.max(1, curvature(odds)));
    logPeak = logDensity(mode, odds);
    DoubleArrayList below = walk(mode, -step);
    DoubleArrayList above = walk(mode, step);
    start = mode - step * below.size();
    logs = new double[below.size() + 1 + above.size()];
    for (int i = 0; i < below.size(); i++) {
      logs[below.size() - 1 - i] = below.getDouble(i);
    }
    above.getElements(0, logs, below.size() + 1, above.size());
    densities = new double[logs.length];
    for (int node = 0; node < logs.length; node++) {
      densities[node] = FastMath.exp(logs[node]);
    }
  }

  /**
   * A posterior that is fine enough for quantiles; the search for its mode starts at {@code guess}.
   */
  public static PsiPosterior of(LogitDensity likelihood, LogitDensity prior, double guess) {
    return new PsiPosterior(likelihood, prior, guess, STEP_FOR_QUANTILES);
  }

  /** One with a third of the nodes, which is enough for integrals. */
  public static PsiPosterior coarse(LogitDensity likelihood, LogitDensity prior, double guess) {
    return new PsiPosterior(likelihood, prior, guess, STEP_FOR_MOMENTS);
  }

  /** The logarithm of the integral of likelihood times prior over the logit. */
  public double logIntegral() {
    return logPeak + Math.log(Vectors.sum(densities) * step);
  }

  /** The means of the powers 0 to {@code highest} of (logit - centre) / scale. */
  public double[] moments(double centre, double scale, int highest) {
    double[] sums = new double[highest + 1];
    for (int node = 0; node < densities.length; node++) {
      double u = (logit(node) - centre) / scale;
      double term = densities[node];
      for (int power = 0; power < sums.length; power++, term *= u) {
        sums[power] += term;
      }
    }
    return Vectors.plus(new double[sums.length], 1 / sums[0], sums);
  }

  /** The mean of psi. */
  public double mean() {
    double sum = 0;
    double odds = Math.exp(start);
    double factor = Math.exp(step);
    for (int node = 0; node < densities.length; node++, odds *= factor) {
      sum += densities[node] * odds / (1 + odds);
    }
    return sum / Vectors.sum(densities);
  }

  /** The values of psi below which these shares of the posterior lie; the shares must ascend. */
  public double[] quantiles(double... shares) {
    double[] below = cumulative();
    double[] quantiles = new double[shares.length];
    for (int i = 0, node = 0; i < shares.length; i++) {
      double wanted = shares[i] * below[below.length - 1];
      while (node < below.length - 2 && below[node + 1] < wanted) {
        node++;
      }
      double rate = rate(node);
      double rest = (wanted - below[node]) / densities[node];
      double steps = Math.abs(rate) < FLAT ? rest : Math.log1p(rate * rest) / rate;
      quantiles[i] = Logits.logistic(logit(node + steps));
    }
    return quantiles;
  }

  /** The probability of each bin of psi, given the logits of the bins' inner edges, ascending. */
  public double[] binned(double[] edges) {
    double[] below = cumulative();
    double total = below[below.length - 1];
    double[] bins = new double[edges.length + 1];
    double previous = 0;
    for (int i = 0; i < edges.length; i++) {
      double position = (edges[i] - start) / step;
      double mass = position <= 0 ? 0 : total;
      if (position > 0 && position < below.length - 1) {
        int node = (int) position;
        mass = below[node] + massBehind(node, position - node);
      }
      bins[i] = Math.max(0, mass - previous) / total;
      previous = mass;
    }
    bins[edges.length] = Math.max(0, total - previous) / total;
    return bins;
  }

  /** The mass below each node, with the log density taken as straight between nodes. */
  private double[] cumulative() {
    double[] below = new double[densities.length];
    for (int node = 1; node < below.length; node++) {
      double rate = rate(node - 1);
      double mass =
          Math.abs(rate) < NEARLY_FLAT
              ? (densities[node] + densities[node - 1]) / 2
              : (densities[node] - densities[node - 1]) / rate;
      below[node] = below[node - 1] + mass;
    }
    return below;
  }

  private double massBehind(int node, double steps) {
    double rate = rate(node);
    return densities[node] * (Math.abs(rate) < FLAT ? steps : Math.expm1(rate * steps) / rate);
  }

  private double rate(int node) {
    return logs[node + 1] - logs[node];
  }

  private double logit(double node) {
    return start + step * node;
  }

  private DoubleArrayList walk(double mode, double stride) {
    DoubleArrayList nodes = new DoubleArrayList(32);
    double factor = Math.exp(stride);
    double odds = Math.exp(mode);
    double log = 0;
    for (int node = 1; log > -DEPTH; node++) {
      odds *= factor;
      log = logDensity(mode + stride * node, odds) - logPeak;
      // The last node may lie behind a cliff, and must not have a density of 0.
      nodes.add(log > -2 * DEPTH ? log : -2 * DEPTH);
    }
    return nodes;
  }

  /** Newton's method, which bisects where a step would leave the bracket. */
  private double mode(double guess) {
    double low = -MAX_LOGIT;
    double high = MAX_LOGIT;
    double logit = guess;
    for (int i = 0; i < MAX_NEWTON_STEPS; i++) {
      double odds = Math.exp(logit);
      double slope = likelihood.slope(logit, odds) + prior.slope(logit, odds);
      double curvature = curvature(odds);
      if (slope * slope < MODE_TOLERANCE * MODE_TOLERANCE * curvature) {
        break;
      }
      low = slope > 0 ? logit : low;
      high = slope > 0 ? high : logit;
      double next = logit + Math.max(-2, Math.min(2, slope / curvature));
      logit = next > low && next < high ? next : (low + high) / 2;
    }
    return logit;
  }

  private double curvature(double odds) {
    return Math.max(0, likelihood.curvature(odds)) + prior.curvature(odds);
  }

  private double logDensity(double logit, double odds) {
    return likelihood.logarithm(logit, odds) + prior.logarithm(logit, odds);
  }
}
