package org.isopath.tools.quantify;

import org.isopath.model.Mixture;
import org.isopath.stats.Rng;

/**
 * Moves abundance between two isoforms of a group, with the fragments' origins summed out. Between
 * isoforms that the data hardly tells apart, a Gibbs sampler takes steps that shrink with depth,
 * and this takes the whole distance at once.
 *
 * <p>Each move is a few rounds of slice sampling by shrinkage (Neal 2003), on a scale on which the
 * prior of the pair's split is close to uniform.
 */
final class Exchanges {
  /** No abundance falls below this, so that each has a logarithm. */
  static final double TINY = 1e-200;

  private static final double NEAR_ONE = 0.02;
  private static final double FAR = 100;
  private static final int ROUNDS = 2;
  private static final double MOVES_PER_ISOFORM = 0.5;

  private final Mixture mixture;
  private final Groups groups;
  private final Rng rng;

  /** For each isoform, its classes in order and its weights in them. */
  private final int[][] classesOf;

  private final double[][] weightsOf;
  private final double[] expected;

  /** The classes in which the current pair differs, and the weights of its two isoforms there. */
  private final int[] differing;

  private final double[] firstWeights;
  private final double[] secondWeights;
  private final double[] rests;
  private final double[] ratios;
  private int differences;

  Exchanges(Mixture mixture, Groups groups, Rng rng) {
    this.mixture = mixture;
    this.groups = groups;
    this.rng = rng;
    int classes = mixture.classCount();
    int[] sizes = new int[mixture.isoformCount()];
    for (int entry = 0; entry < mixture.to(classes - 1); entry++) {
      sizes[mixture.isoform(entry)]++;
    }
    classesOf = new int[sizes.length][];
    weightsOf = new double[sizes.length][];
    for (int d = 0; d < sizes.length; d++) {
      classesOf[d] = new int[sizes[d] + 1];
      classesOf[d][sizes[d]] = Integer.MAX_VALUE;
      weightsOf[d] = new double[sizes[d]];
    }
    for (int c = classes - 1; c >= 0; c--) {
      for (int entry = mixture.from(c); entry < mixture.to(c); entry++) {
        int d = mixture.isoform(entry);
        classesOf[d][--sizes[d]] = c;
        weightsOf[d][sizes[d]] = mixture.weight(entry);
      }
    }
    expected = new double[classes];
    differing = new int[classes];
    firstWeights = new double[classes];
    secondWeights = new double[classes];
    rests = new double[classes];
    ratios = new double[classes];
  }

  void tryAll(int[] observedGroups, double[] abundances, double concentration) {
    for (int c = 0; c < expected.length; c++) {
      expected[c] = mixture.expected(c, abundances);
    }
    for (int group : observedGroups) {
      int size = groups.size(group);
      double total = groups.sum(group, abundances);
      for (int move = 0; size > 1 && move < MOVES_PER_ISOFORM * size; move++) {
        // A pair is chosen in proportion to its sum, which the move keeps.
        int first = groups.from(group);
        for (double left = rng.nextDouble() * total - abundances[first];
            left > 0 && first + 1 < groups.to(group);
            left -= abundances[first]) {
          first++;
        }
        int second = groups.from(group) + rng.nextInt(size - 1);
        move(first, second < first ? second : second + 1, abundances, concentration);
      }
    }
  }

  private void move(int first, int second, double[] abundances, double concentration) {
    double x = abundances[first];
    double y = abundances[second];
    double sum = x + y;
    findDifferences(first, second, x, y);
    double stretch = Math.min(1, concentration);
    double lengthGap = mixture.effectiveLength(first) - mixture.effectiveLength(second);
    double logit = Math.log(x / y);
    double here = 1 / (1 + Math.exp(-stretch * logit));
    double level = logPrior(logit, concentration, stretch) - rng.nextExponential();
    double low = 0;
    double high = 1;
    for (int round = 0; round < ROUNDS; round++) {
      double there = low + rng.nextDouble() * (high - low);
      double newLogit = Math.log(there / (1 - there)) / stretch;
      double odds = Math.exp(Math.min(400, newLogit));
      double newY = Math.max(TINY, sum / (1 + odds));
      double newX = Math.max(TINY, newY * odds);
      double needed = level - logPrior(newLogit, concentration, stretch) + (newX - x) * lengthGap;
      if (gainsMore(newX, newY, needed)) {
        for (int i = 0; i < differences; i++) {
          expected[differing[i]] = rests[i] + firstWeights[i] * newX + secondWeights[i] * newY;
        }
        abundances[first] = newX;
        abundances[second] = newY;
        return;
      }
      if (there < here) {
        low = there;
      } else {
        high = there;
      }
    }
  }

  /**
   * Whether the classes gain more than {@code needed} in log-likelihood. Most proposals fail even
   * the bound log r ≤ (r - 1) (r + 5) / (4 r + 2), which is also exact to 1e-8 near r = 1.
   */
  private boolean gainsMore(double x, double y, double needed) {
    double gain = 0;
    for (int i = 0; i < differences; i++) {
      ratios[i] = (rests[i] + firstWeights[i] * x + secondWeights[i] * y) / expected[differing[i]];
      gain += mixture.count(differing[i]) * logBound(ratios[i]);
    }
    for (int i = 0; i < differences && gain > needed; i++) {
      if (Math.abs(ratios[i] - 1) > NEAR_ONE) {
        gain += mixture.count(differing[i]) * (Math.log(ratios[i]) - logBound(ratios[i]));
      }
    }
    return gain > needed;
  }

  private static double logBound(double ratio) {
    // Far out the bound would swamp the other terms of a sum in rounding.
    return ratio > FAR ? Math.log(ratio) : (ratio - 1) * (ratio + 5) / (4 * ratio + 2);
  }

  /** The log density of a beta(a, a) split on the scale logistic(stretch × logit). */
  private static double logPrior(double logit, double concentration, double stretch) {
    double far = Math.abs(logit);
    return (stretch - concentration) * far
        - 2 * concentration * Math.log(1 + Math.exp(-far))
        + 2 * Math.log(1 + Math.exp(-stretch * far));
  }

  private void findDifferences(int first, int second, double x, double y) {
    int[] a = classesOf[first];
    int[] b = classesOf[second];
    differences = 0;
    for (int i = 0, j = 0; a[i] < Integer.MAX_VALUE || b[j] < Integer.MAX_VALUE; ) {
      int c = Math.min(a[i], b[j]);
      double u = a[i] == c ? weightsOf[first][i++] : 0;
      double v = b[j] == c ? weightsOf[second][j++] : 0;
      if (u != v) {
        differing[differences] = c;
        firstWeights[differences] = u;
        secondWeights[differences] = v;
        rests[differences++] = Math.max(0, expected[c] - u * x - v * y);
      }
    }
  }
}
