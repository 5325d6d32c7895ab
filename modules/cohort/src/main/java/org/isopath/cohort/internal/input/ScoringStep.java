package org.isopath.cohort.internal.input;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

  private static final int MAX_ROUNDS = 10;
  private static final double LENGTH_TOLERANCE = 1e-4;

  private final double[] totals;
  private final double[] pooled;

  /** Each sample's gradient by log ψ. */
  private final double[][] scores;

  /** The same under the mean library model of all samples, and with no unspliced RNA taken off. */
  private final double[][] plainScores;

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
    plainScores = plainScores(samples);
    for (int k = 0; k < totals.length; k++) {
      Mixture unspliced = samples.get(k).unspliced();
      if (totals[k] > 0 && unspliced.classCount() > 0) {
        double[] assigned = new double[pooled.length];
        unspliced.allocate(pooled, assigned);
        double[] score = Vectors.plus(assigned, -unspliced.total(), readShares(unspliced));
        plainScores[k] = Vectors.plus(plainScores[k], 1, score);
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
            new double[pooled.length][totals.length],
            new double[pooled.length]);
    for (int f = 0; f < pooled.length; f++) {
      double response = response(ofLogs, DAMPING, f);
      double sampling = Vectors.dot(ofLogs[f], Vectors.times(information, ofLogs[f])) / observed;
      double effective = (1 - pooled[f]) / pooled[f] * response * response / sampling;
      counts.identified()[f] = Math.max(LEAST_RESPONSE, response(ofAll, PRIOR, f));
      for (int k = 0; k < totals.length && response > LEAST_RESPONSE; k++) {
        if (totals[k] > 0) {
          double scale = pooled[f] * depth / totals[k] / response;
          double step = scale * Vectors.dot(ofLogs[f], scores[k]);
          counts.shares()[f][k] = pooled[f] + step;
          counts.corrections()[f][k] = step - scale * Vectors.dot(ofLogs[f], plainScores[k]);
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
    double[] readShares = readShares(mixture);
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

  private double[] readShares(Mixture mixture) {
    double[] reads = mixture.effectiveLengths();
    Arrays.setAll(reads, f -> reads[f] * pooled[f]);
    return Vectors.normalised(reads);
  }

  /** Classes of different samples are the same if they fit the same isoforms. */
  private double[][] plainScores(List<Fragments> samples) {
    Map<BitSet, double[]> origins = new HashMap<>();
    double[][][] originsOfClasses = new double[totals.length][][];
    double[] readShares = new double[pooled.length];
    for (int k = 0; k < totals.length; k++) {
      Mixture mixture = samples.get(k).mixture();
      readShares = totals[k] > 0 ? Vectors.plus(readShares, 1, readShares(mixture)) : readShares;
      originsOfClasses[k] = new double[mixture.classCount()][];
      for (int c = 0; c < mixture.classCount(); c++) {
        BitSet fitting = new BitSet();
        for (int entry = mixture.from(c); entry < mixture.to(c); entry++) {
          fitting.set(mixture.isoform(entry));
        }
        double[] sums = origins.computeIfAbsent(fitting, key -> new double[pooled.length]);
        double expected = mixture.expected(c, pooled);
        for (int entry = mixture.from(c); entry < mixture.to(c); entry++) {
          sums[mixture.isoform(entry)] +=
              mixture.weight(entry) * pooled[mixture.isoform(entry)] / expected;
        }
        originsOfClasses[k][c] = sums;
      }
    }
    double[][] plain = new double[totals.length][];
    for (int k = 0; k < totals.length; k++) {
      plain[k] =
          Vectors.plus(new double[pooled.length], -totals[k] / Vectors.sum(readShares), readShares);
      for (int c = 0; c < originsOfClasses[k].length; c++) {
        double[] sums = originsOfClasses[k][c];
        plain[k] =
            Vectors.plus(plain[k], samples.get(k).mixture().count(c) / Vectors.sum(sums), sums);
      }
    }
    return plain;
  }

  private static double[] pooled(List<Fragments> samples, double[] weights) {
    double[] alpha = new double[weights.length];
    Arrays.fill(alpha, PRIOR / alpha.length);
    double[] start = Vectors.plus(alpha, 1, weights);
    Mixture.Builder all = new Mixture.Builder(alpha);
    for (Fragments sample : samples) {
      Mixture mixture = sample.mixture();
      for (int c = 0; c < mixture.classCount(); c++) {
        for (int entry = mixture.from(c); entry < mixture.to(c); entry++) {
          all.addEntry(mixture.isoform(entry), mixture.weight(entry));
        }
        all.endClass(mixture.count(c));
      }
    }
    Mixture together = all.build();
    double[] shares = start;
    double[] lengths = meanLengths(samples, shares);
    for (int round = 0; round < MAX_ROUNDS; round++) {
      shares = SharePosterior.mode(together.withEffectiveLengths(lengths), alpha, shares).shares();
      double[] used = lengths;
      lengths = meanLengths(samples, shares);
      if (Vectors.maxAbs(Vectors.plus(lengths, -1, used)) < LENGTH_TOLERANCE) {
        break;
      }
    }
    return shares;
  }

  /**
   * The lengths with which all fragments together have, at these shares, the sum of the samples'
   * scores.
   */
  private static double[] meanLengths(List<Fragments> samples, double[] shares) {
    double[] sum = new double[shares.length];
    for (Fragments sample : samples) {
      double[] own = sample.mixture().effectiveLengths();
      sum =
          sample.total() > 0
              ? Vectors.plus(sum, sample.total() / Vectors.dot(own, shares), own)
              : sum;
    }
    return Vectors.normalised(sum);
  }
}
