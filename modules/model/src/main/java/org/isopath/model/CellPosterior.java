package org.isopath.model;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import org.isopath.stats.Vectors;

/**
 * The posterior of psi in one cell and event, on evenly spaced logits that spread from the mode
 * until the density vanishes. For a smooth density that vanishes at both ends, the plain sum over
 * such nodes converges faster than any power of the step.
 */
public final class CellPosterior {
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

  /**
   * The marginal likelihood and what its derivatives need: the first four posterior moments of u,
   * the logit less the prior's mean, over the prior's SD.
   *
   * @param logMarginal up to a constant that does not depend on the prior
   */
  public record Moments(
      double logMarginal, double first, double second, double third, double fourth) {
    /** The share of the prior's variance that the fragments remove. */
    public double information() {
      return 1 - (second - first * first);
    }
  }

  private final double start;
  private final double step;
  private final double logPeak;

  /** By node: the density over that of the mode. */
  private final double[] densities;

  private CellPosterior(CellEvidence evidence, LogitNormal prior, double relativeStep) {
    double mode = mode(evidence, prior);
    double odds = Math.exp(mode);
    step = relativeStep / Math.sqrt(Math.max(1, curvature(evidence, prior, odds)));
    logPeak = logDensity(evidence, prior, mode, odds);
    DoubleArrayList below = walk(evidence, prior, mode, -step, logPeak);
    DoubleArrayList above = walk(evidence, prior, mode, step, logPeak);
    start = mode - step * below.size();
    densities = new double[below.size() + 1 + above.size()];
    for (int i = 0; i < below.size(); i++) {
      densities[below.size() - 1 - i] = below.getDouble(i);
    }
    densities[below.size()] = 1;
    above.getElements(0, densities, below.size() + 1, above.size());
  }

  public static CellPosterior of(CellEvidence evidence, LogitNormal prior) {
    return new CellPosterior(evidence, prior, STEP_FOR_QUANTILES);
  }

  /** The prior itself, as the posterior of a cell without fragments. */
  public static CellPosterior of(LogitNormal prior) {
    return of(CellEvidence.NONE, prior);
  }

  public static Moments moments(CellEvidence evidence, LogitNormal prior) {
    CellPosterior posterior = new CellPosterior(evidence, prior, STEP_FOR_MOMENTS);
    double[] sums = new double[5];
    for (int node = 0; node < posterior.densities.length; node++) {
      double u = (posterior.logit(node) - prior.mean()) / prior.sd();
      double term = posterior.densities[node];
      for (int power = 0; power < sums.length; power++, term *= u) {
        sums[power] += term;
      }
    }
    double mass = sums[0];
    double logMarginal = posterior.logPeak + Math.log(mass * posterior.step / prior.sd());
    return new Moments(logMarginal, sums[1] / mass, sums[2] / mass, sums[3] / mass, sums[4] / mass);
  }

  /** The mean of psi. */
  public double mean() {
    double sum = 0;
    for (int node = 0; node < densities.length; node++) {
      sum += densities[node] * logistic(logit(node));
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
      quantiles[i] = logistic(logit(node + steps));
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
      below[node] = below[node - 1] + massBehind(node - 1, 1);
    }
    return below;
  }

  private double massBehind(int node, double steps) {
    double rate = rate(node);
    return densities[node] * (Math.abs(rate) < FLAT ? steps : Math.expm1(rate * steps) / rate);
  }

  private double rate(int node) {
    return Math.log(densities[node + 1] / densities[node]);
  }

  private double logit(double node) {
    return start + step * node;
  }

  private static DoubleArrayList walk(
      CellEvidence evidence, LogitNormal prior, double mode, double step, double logPeak) {
    DoubleArrayList densities = new DoubleArrayList(16);
    double factor = Math.exp(step);
    double odds = Math.exp(mode);
    double log = 0;
    for (int node = 1; log > -DEPTH; node++) {
      odds *= factor;
      log = logDensity(evidence, prior, mode + step * node, odds) - logPeak;
      // The last node may lie behind a cliff, and must not have a density of 0.
      densities.add(Math.exp(Math.max(log, -2 * DEPTH)));
    }
    return densities;
  }

  /** Newton's method, which bisects where a step would leave the bracket. */
  private static double mode(CellEvidence evidence, LogitNormal prior) {
    double low = -MAX_LOGIT;
    double high = MAX_LOGIT;
    double logit = prior.mean();
    for (int i = 0; i < MAX_NEWTON_STEPS; i++) {
      double odds = Math.exp(logit);
      double slope = evidence.slope(odds) - (logit - prior.mean()) / (prior.sd() * prior.sd());
      double curvature = curvature(evidence, prior, odds);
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

  private static double curvature(CellEvidence evidence, LogitNormal prior, double odds) {
    return Math.max(0, evidence.curvature(odds)) + 1 / (prior.sd() * prior.sd());
  }

  private static double logDensity(
      CellEvidence evidence, LogitNormal prior, double logit, double odds) {
    double u = (logit - prior.mean()) / prior.sd();
    return evidence.logLikelihood(logit, odds) - u * u / 2;
  }

  private static double logistic(double logit) {
    return 1 / (1 + Math.exp(-logit));
  }
}
