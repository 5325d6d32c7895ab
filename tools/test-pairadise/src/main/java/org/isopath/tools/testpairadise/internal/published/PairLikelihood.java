package org.isopath.tools.testpairadise.internal.published;

import java.util.Arrays;
import org.isopath.tools.testpairadise.internal.input.Pairs;

/**
 * The likelihood of an event's pairs (Demirdjian 2018, eq. 2.1 to 2.7): the two logits of psi in a
 * pair are bivariate normal, and the reads are binomial. The logits are integrated out by Laplace's
 * method. An instance starts each search from the modes that it found last, so it is not
 * thread-safe.
 *
 * <p>With S the covariance, W the diagonal matrix of binomial information and m the mean, a pair's
 * mode is written x = m + Sa. Only I + WS is ever inverted, so S may be singular.
 */
final class PairLikelihood {
  private static final int MAX_STEPS = 100;

  /** Newton's method converges quadratically, so the error after a step this small is far less. */
  private static final double LAST_STEP = 1e-3;

  /**
   * The log likelihood, less the binomial coefficients, and its derivatives.
   *
   * @param referenceSlope the derivative by the reference group's mean logit
   * @param information minus the second derivatives by the means, for fixed W
   * @param covarianceSlope the derivatives by the covariance's three entries
   */
  record Score(
      double value,
      double referenceSlope,
      double testSlope,
      Symmetric information,
      Symmetric covarianceSlope) {}

  /** The mean fitted psi of one side, and its derivative by that side's mean logit. */
  record Level(double psi, double slope) {}

  private final Pairs pairs;
  private final double[] offset;

  // For each sample at the mode: the logit of its share of inclusion reads, that share, the rest,
  // and the vector a.
  private final double[] logit;
  private final double[] included;
  private final double[] skipped;
  private final double[] pull;

  PairLikelihood(Pairs pairs) {
    this.pairs = pairs;
    offset = Arrays.stream(pairs.lengthRatio()).map(Math::log).toArray();
    logit = new double[pairs.samples()];
    included = new double[pairs.samples()];
    skipped = new double[pairs.samples()];
    pull = new double[pairs.samples()];
    for (int sample = 0; sample < pairs.samples(); sample++) {
      moveTo(
          sample, Math.log((pairs.inclusion()[sample] + 0.5) / (pairs.skipping()[sample] + 0.5)));
    }
  }

  /** The likelihood where the logits of psi have these means and this covariance. */
  Score at(double referenceMean, double testMean, Symmetric covariance) {
    Sums sums = new Sums();
    for (int first = 0; first < pairs.samples(); first += 2) {
      findMode(first, referenceMean + offset[first], testMean + offset[first + 1], covariance);
      addPair(first, covariance, sums);
    }
    return sums.score();
  }

  /** One side's level at the modes of the last call of {@link #at}. */
  Level level(int side) {
    double sum = 0;
    double slope = 0;
    for (int sample = side; sample < pairs.samples(); sample += 2) {
      double psi = pairs.psi(sample, included[sample], skipped[sample]);
      sum += psi;
      slope += psi * (1 - psi);
    }
    return new Level(sum / pairs.size(), slope / pairs.size());
  }

  /**
   * The share of a Newton step of this length on the logit scale that is sure to go uphill: the
   * curvature of a binomial changes by a factor of at most e per unit.
   */
  static double damping(double length) {
    return length < 0.5 ? 1 : Math.log(1 + length) / length;
  }

  private void findMode(int first, double mean1, double mean2, Symmetric s) {
    int second = first + 1;
    double length = Double.POSITIVE_INFINITY;
    for (int step = 0; step < MAX_STEPS && length > LAST_STEP; step++) {
      double w1 = weight(first);
      double w2 = weight(second);
      double b1 = w1 * (logit[first] - mean1) + residual(first);
      double b2 = w2 * (logit[second] - mean2) + residual(second);
      double scale = 1 / determinant(w1, w2, s);
      double a1 = scale * ((1 + w2 * s.test()) * b1 - w1 * s.cross() * b2);
      double a2 = scale * ((1 + w1 * s.reference()) * b2 - w2 * s.cross() * b1);
      double step1 = mean1 + s.reference() * a1 + s.cross() * a2 - logit[first];
      double step2 = mean2 + s.cross() * a1 + s.test() * a2 - logit[second];
      length = Math.max(Math.abs(step1), Math.abs(step2));
      double share = damping(length);
      moveTo(first, logit[first] + share * step1);
      moveTo(second, logit[second] + share * step2);
      pull[first] = a1;
      pull[second] = a2;
    }
  }

  private void addPair(int first, Symmetric s, Sums sums) {
    int second = first + 1;
    double a1 = pull[first];
    double a2 = pull[second];
    double w1 = weight(first);
    double w2 = weight(second);
    double determinant = determinant(w1, w2, s);
    double scale = 1 / determinant;
    sums.value += binomial(first) + binomial(second) - (s.form(a1, a2) + Math.log(determinant)) / 2;

    // The determinant's term moves with the mode: h is its gradient there, and v = (I + WS)^-1 h.
    double h1 = scale * (s.reference() + w2 * s.determinant()) * w1 * (included[first] - 0.5);
    double h2 = scale * (s.test() + w1 * s.determinant()) * w2 * (included[second] - 0.5);
    double v1 = scale * ((1 + w2 * s.test()) * h1 - w1 * s.cross() * h2);
    double v2 = scale * ((1 + w1 * s.reference()) * h2 - w2 * s.cross() * h1);
    sums.slope1 += a1 + v1;
    sums.slope2 += a2 + v2;
    sums.information11 += scale * w1 * (1 + w2 * s.test());
    sums.information22 += scale * w2 * (1 + w1 * s.reference());
    sums.information12 -= scale * w1 * w2 * s.cross();
    sums.square11 += a1 * (a1 + 2 * v1);
    sums.square22 += a2 * (a2 + 2 * v2);
    sums.square12 += a1 * a2 + a1 * v2 + a2 * v1;
  }

  /** The determinant of I + WS. */
  private static double determinant(double w1, double w2, Symmetric s) {
    return 1 + w1 * s.reference() + w2 * s.test() + w1 * w2 * s.determinant();
  }

  private void moveTo(int sample, double x) {
    double odds = Math.exp(-Math.abs(x));
    double major = 1 / (1 + odds);
    logit[sample] = x;
    included[sample] = x >= 0 ? major : odds * major;
    skipped[sample] = x >= 0 ? odds * major : major;
  }

  private double weight(int sample) {
    return pairs.reads(sample) * included[sample] * skipped[sample];
  }

  private double residual(int sample) {
    return pairs.inclusion()[sample] * skipped[sample]
        - pairs.skipping()[sample] * included[sample];
  }

  private double binomial(int sample) {
    double x = logit[sample];
    return x >= 0
        ? pairs.reads(sample) * Math.log(included[sample]) - pairs.skipping()[sample] * x
        : pairs.reads(sample) * Math.log(skipped[sample]) + pairs.inclusion()[sample] * x;
  }

  private static final class Sums {
    double value;
    double slope1;
    double slope2;
    double information11;
    double information22;
    double information12;
    double square11;
    double square22;
    double square12;

    Score score() {
      return new Score(
          value,
          slope1,
          slope2,
          new Symmetric(information11, information22, information12),
          new Symmetric(
              (square11 - information11) / 2,
              (square22 - information22) / 2,
              square12 - information12));
    }
  }
}
