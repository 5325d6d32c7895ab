package org.isopath.cohort.internal.input;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.isopath.model.Mixture;
import org.isopath.model.internal.inference.Information;
import org.isopath.model.internal.inference.SharePosterior;
import org.isopath.stats.Cholesky;
import org.isopath.stats.Matrices;
import org.isopath.stats.Vectors;

/**
 * Estimates each sample's shares by one step of Fisher scoring from the shares of all samples
 * together. The information per fragment is pooled too, so one matrix serves all samples.
 */
final class ScoringStep {
  /**
   * The weight, in fragments, of the prior that damps the step where isoforms are hard to tell
   * apart.
   */
  private static final double DAMPING = 10;

  /** The weight of the prior on the pooled shares. */
  private static final double PRIOR = 1;

  /** An isoform whose estimate follows its true share by less than this part is not measured. */
  private static final double LEAST_RESPONSE = 1e-3;

  private final double[] totals;
  private final double[] pooled;

  /** Each sample's gradient by log ψ. */
  private final double[][] scores;

  /** The sum over all fragments of the outer product of their scores. */
  private final double[][] information;

  /** Takes weights of the isoforms from which to search for the pooled shares. */
  ScoringStep(List<Fragments> samples, double[] start) {
    totals = samples.stream().mapToDouble(Fragments::total).toArray();
    pooled = pooled(samples, start);
    scores = new double[totals.length][pooled.length];
    information = new double[pooled.length][pooled.length];
    for (int k = 0; k < totals.length; k++) {
      if (totals[k] > 0) {
        add(k, samples.get(k).mixture());
      }
    }
  }

  /**
   * With the posterior covariance V of a sample of the mean depth, the step in a share follows the
   * true difference by the part c = 1 − a V / ψ(1 − ψ), for a damping of a fragments. Its sampling
   * variance is V − a V diag(1 / ψ) V. Dividing by c takes the damping out again.
   */
  EffectiveCounts counts(double[][] ownShares) {
    long observed = Arrays.stream(totals).filter(total -> total > 0).count();
    double depth = Vectors.sum(totals) / observed;
    double[][] ofLogs = covariance(1.0 / observed, DAMPING);
    double[][] ofAll = covariance(1, PRIOR);
    EffectiveCounts counts =
        new EffectiveCounts(
            new double[pooled.length][totals.length],
            new double[pooled.length][totals.length],
            ownShares,
            new double[pooled.length]);
    for (int f = 0; f < pooled.length; f++) {
      double response = response(ofLogs, DAMPING, f);
      double sampling = Vectors.dot(ofLogs[f], Vectors.times(information, ofLogs[f])) / observed;
      double effective = (1 - pooled[f]) / pooled[f] * response * response / sampling;
      counts.identified()[f] = Math.max(LEAST_RESPONSE, response(ofAll, PRIOR, f));
      for (int k = 0; k < totals.length && response > LEAST_RESPONSE; k++) {
        if (totals[k] > 0) {
          double step = pooled[f] * Vectors.dot(ofLogs[f], scores[k]) * depth / totals[k];
          counts.shares()[f][k] = pooled[f] + step / response;
          counts.fragments()[f][k] = effective * totals[k] / depth;
        }
      }
    }
    return counts;
  }

  /**
   * The covariance of log ψ, plus 1 / {@code prior} in every entry, under a part of the
   * information.
   */
  private double[][] covariance(double part, double prior) {
    IntToDoubleFunction diagonal = f -> prior * pooled[f] + 1e-12 * information[f][f];
    return Cholesky.of(Matrices.plusDiagonal(part, information, diagonal)).orElseThrow().inverse();
  }

  private double response(double[][] ofLogs, double prior, int f) {
    return 1 - (prior * ofLogs[f][f] - 1) * pooled[f] / (1 - pooled[f]);
  }

  /**
   * A fragment's score is the probability of each origin, less that isoform's share of all
   * fragments.
   */
  private void add(int k, Mixture mixture) {
    double[] reads = mixture.effectiveLengths();
    Arrays.setAll(reads, f -> reads[f] * pooled[f]);
    double[] readShares = Vectors.normalised(reads);
    double[] assigned = new double[pooled.length];
    mixture.allocate(pooled, assigned);
    scores[k] = Vectors.plus(assigned, -totals[k], readShares);
    double[][] origins = Information.observed(mixture, pooled);
    for (int f = 0; f < pooled.length; f++) {
      for (int g = 0; g < pooled.length; g++) {
        information[f][g] +=
            origins[f][g] - assigned[f] * readShares[g] - readShares[f] * scores[k][g];
      }
    }
  }

  private static double[] pooled(List<Fragments> samples, double[] weights) {
    double[] alpha = new double[weights.length];
    Arrays.fill(alpha, PRIOR / alpha.length);
    double[] start = Vectors.plus(alpha, 1, weights);
    double[] lengths = new double[alpha.length];
    Mixture.Builder all = new Mixture.Builder(lengths);
    for (Fragments sample : samples) {
      Mixture mixture = sample.mixture();
      double[] own = mixture.effectiveLengths();
      if (mixture.total() > 0) {
        lengths = Vectors.plus(lengths, mixture.total() / Vectors.dot(own, start), own);
      }
      for (int c = 0; c < mixture.classCount(); c++) {
        for (int entry = mixture.from(c); entry < mixture.to(c); entry++) {
          all.addEntry(mixture.isoform(entry), mixture.weight(entry));
        }
        all.endClass(mixture.count(c));
      }
    }
    return SharePosterior.mode(all.build().withEffectiveLengths(lengths), alpha, start).shares();
  }
}
