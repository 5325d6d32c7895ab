package org.isopath.cohort.internal.moderated;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.isopath.cohort.internal.design.Difference;
import org.isopath.cohort.internal.design.Hypothesis;
import org.isopath.cohort.internal.design.Labels;
import org.isopath.cohort.internal.input.EffectiveCounts;
import org.isopath.stats.Cholesky;
import org.isopath.stats.Matrices;
import org.isopath.stats.Vectors;
import org.isopath.stats.internal.FastMath;

/**
 * The linear mixed model of one isoform's share. A sample of n effective fragments has the variance
 * μ(1 − μ)(1 / n + within) around its subject. The logit is linearised at the means μ that hold
 * without the tested effect, which makes this a score test and lets the labels be permuted freely.
 */
final class IsoformModel {
  /**
   * The degrees of freedom of a scaled inverse χ² prior on a factor of all variances. The factor is
   * integrated out, and fills the gaps between the points of the grid.
   */
  static final double SCALE_DEGREES = 25;

  /** Keeps the weight of a sample finite where the covariates predict a share of 0 or 1. */
  private static final double LEAST_BINOMIAL = 1e-8;

  /** Groups that leave less than this of ψ(1 − ψ) are a switch, as are shares of 0.07 and 0.93. */
  private static final double SWITCH_REMAINDER = 0.25;

  private final Hypothesis hypothesis;

  /** The samples with fragments, subject by subject. The arrays below run over them. */
  private final int[] samples;

  private final int[] subjectEnds;

  private final double[] ownShares;
  private final double[] fragments;
  private final double[] binomial;
  private final double[] logits;
  private final double[] corrections;
  private final double[][] adjusted;
  private final double pooled;
  private final double identified;

  /**
   * The test at one point of the grid.
   *
   * @param logEvidence the restricted log likelihood of the variances
   * @param explained the sum of squares of the tested columns, over that of the residuals
   * @param columns the tested columns that the samples determine
   * @param degrees those of the estimate of {@code scale}, the factor of all variances
   * @param variance the sampling variance of a tested coefficient
   */
  record Point(
      double logEvidence,
      double explained,
      int columns,
      double degrees,
      double scale,
      double variance) {
    /**
     * The statistic if a tested coefficient has a further variance. With Bartlett's correction, the
     * likelihood ratio of an F test is very nearly χ².
     */
    double chiSquare(double added) {
      return (degrees + columns / 2.0 - 1) * FastMath.log(1 + explained / (1 + added / variance));
    }
  }

  /**
   * The fitted shares of the groups.
   *
   * @param error the standard error of the reported difference
   * @param unexplained how much more or less the difference may be, because fragments cannot tell
   *     which of some isoforms has changed
   */
  record Estimate(double[] shares, Difference difference, double error, double unexplained) {
    double value() {
      return difference.of(shares);
    }
  }

  IsoformModel(Hypothesis hypothesis, EffectiveCounts counts, int isoform) {
    this(hypothesis, counts, isoform, -1);
  }

  /** The model without the sample {@code leftOut}. */
  IsoformModel(Hypothesis hypothesis, EffectiveCounts counts, int isoform, int leftOut) {
    this.hypothesis = hypothesis;
    double[] all = counts.fragments()[isoform];
    IntStream present = IntStream.range(0, all.length).filter(k -> all[k] > 0 && k != leftOut);
    samples =
        hypothesis.hasSubjects()
            ? present
                .boxed()
                .sorted(Comparator.comparingInt(hypothesis::subject))
                .mapToInt(Integer::intValue)
                .toArray()
            : present.toArray();
    subjectEnds =
        IntStream.rangeClosed(1, hypothesis.hasSubjects() ? samples.length : 0)
            .filter(
                k ->
                    k == samples.length
                        || hypothesis.subject(samples[k]) != hypothesis.subject(samples[k - 1]))
            .toArray();
    double[] shares = Vectors.select(counts.shares()[isoform], samples);
    identified = counts.identified()[isoform];
    ownShares = Vectors.select(counts.ownShares()[isoform], samples);
    fragments = Vectors.select(all, samples);
    adjusted = columns(hypothesis.rows(), hypothesis.firstTested());
    NullMeans fit = new NullMeans(shares, fragments);
    pooled = fit.pooled();
    double[] means = fit.given(adjusted);

    binomial = new double[samples.length];
    logits = new double[samples.length];
    corrections = Vectors.select(counts.corrections()[isoform], samples);
    for (int k = 0; k < samples.length; k++) {
      binomial[k] = Math.max(LEAST_BINOMIAL, means[k] * (1 - means[k]));
      logits[k] =
          Math.log(means[k] * means[k] / binomial[k]) + (shares[k] - means[k]) / binomial[k];
      corrections[k] /= binomial[k];
    }
  }

  int[] samples() {
    return samples;
  }

  /** The mean share of all samples. */
  double pooled() {
    return pooled;
  }

  /** The mean effective fragments of a sample. */
  double depth() {
    return Vectors.sum(fragments) / Math.max(1, fragments.length);
  }

  /** For each of {@code labels}, the test at each point of the grid. */
  Point[][] fit(List<Variances> grid, List<Labels> labels) {
    Point[][] points = new Point[labels.size()][grid.size()];
    double[] weights = new double[samples.length];
    for (int i = 0; i < points.length; i++) {
      double[][] tested = columns(labels.get(i).codes(), hypothesis.testedColumns());
      double power = Math.min(1, evidencePower(tested));
      CrossProducts products = new CrossProducts(adjusted, tested, logits, subjectEnds);
      for (int at = 0; at < grid.size(); at++) {
        Variances variances = grid.get(at);
        if (at == 0 || variances.within() != grid.get(at - 1).within()) {
          for (int k = 0; k < weights.length; k++) {
            weights[k] = binomial[k] * fragments[k] / (1 + fragments[k] * variances.within());
          }
          products.weigh(weights);
        }
        points[i][at] = point(products.fit(variances.between() / (pooled * (1 - pooled))), power);
      }
    }
    return points;
  }

  private Point point(CrossProducts.Sums sums, double evidencePower) {
    double degrees = SCALE_DEGREES + samples.length - sums.rank();
    double residual = SCALE_DEGREES + sums.squares();
    double scale = residual / degrees;
    return new Point(
        -evidencePower * (sums.logDeterminants() + degrees * FastMath.log(residual)) / 2,
        Math.max(0, sums.reducedSquares() - sums.squares()) / residual,
        sums.testedRank(),
        degrees,
        scale,
        scale / sums.information());
  }

  /**
   * If ψ is 0 in one group and 1 in the other, the replicates agree whatever their variance is: a
   * share that is 0 or 1 at random can fall that way too. So the evidence on the variances fades as
   * the groups take up nearly all of the variance ψ(1 − ψ) that a share can have.
   */
  private double evidencePower(double[][] tested) {
    double mean = Vectors.sum(ownShares) / samples.length;
    double[] variances = new double[samples.length];
    Arrays.fill(variances, Math.max(LEAST_BINOMIAL, mean * (1 - mean)));
    LeastSquares squares = new LeastSquares(variances, new int[0], 0);
    LeastSquares.Fit reduced = squares.fit(ownShares, adjusted);
    double explained = reduced.squares() - squares.extend(reduced, tested).squares();
    return Math.max(0, 1 - explained / Math.max(1, samples.length)) / SWITCH_REMAINDER;
  }

  /** Fits the whole design to the shares themselves, so that the groups' shares are means of ψ. */
  Estimate estimate(Variances variances) {
    double[] own = new double[samples.length];
    Arrays.setAll(own, k -> binomial[k] * (1 / fragments[k] + variances.within()));
    LeastSquares squares =
        new LeastSquares(own, subjectEnds, variances.between() * pooled * (1 - pooled));
    double[][] design =
        Arrays.stream(columns(hypothesis.rows(), hypothesis.width()))
            .map(squares::whitened)
            .toArray(double[][]::new);
    double[][] products =
        Arrays.stream(design).map(column -> Vectors.times(design, column)).toArray(double[][]::new);
    // The ridge only settles columns that the samples with fragments leave undetermined.
    Cholesky information =
        Cholesky.of(
                Matrices.plusDiagonal(
                    1, products, i -> i == 0 ? 1e-12 : 1e-9 * (products[i][i] + 1)))
            .orElseThrow();
    double[][] rows =
        hypothesis.groups().stream().map(Hypothesis.Group::row).toArray(double[][]::new);
    double[] fitted =
        Vectors.times(rows, information.solve(Vectors.times(design, squares.whitened(ownShares))));
    Arrays.setAll(fitted, group -> Math.max(0, Math.min(1, fitted[group])));
    Difference difference = hypothesis.difference(fitted);
    double[] contrast = new double[design.length];
    for (int group = 0; group < rows.length; group++) {
      contrast = Vectors.plus(contrast, difference.weights()[group], rows[group]);
    }
    double unexplained = Math.abs(difference.of(fitted)) * (1 / identified - 1);
    return new Estimate(
        fitted,
        difference,
        Math.sqrt(Vectors.dot(contrast, information.solve(contrast))),
        unexplained);
  }

  /** The mean square of what the samples' library models add to the tested coefficients. */
  double squaredCorrection(Variances variances, Labels labels) {
    LeastSquares squares = onLogits(variances);
    LeastSquares.Fit reduced = squares.fit(corrections, adjusted);
    LeastSquares.Fit full =
        squares.extend(reduced, columns(labels.codes(), hypothesis.testedColumns()));
    int columns = Math.max(1, full.basis().size() - reduced.basis().size());
    return Math.max(0, reduced.squares() - full.squares())
        / columns
        / Math.exp((full.logInformation() - reduced.logInformation()) / columns);
  }

  /** The sample that adds most to the tested effect, beyond what its group's mean would. */
  int mostInfluential(Variances variances, Labels labels) {
    LeastSquares squares = onLogits(variances);
    LeastSquares.Fit full =
        squares.extend(
            squares.fit(logits, adjusted), columns(labels.codes(), hypothesis.testedColumns()));
    double[] direction = full.basis().get(full.basis().size() - 1);
    Comparator<Integer> byPull =
        Comparator.comparingDouble(k -> full.last() * direction[k] * full.residuals()[k]);
    return samples[IntStream.range(0, samples.length).boxed().max(byPull).orElseThrow()];
  }

  private LeastSquares onLogits(Variances variances) {
    double[] own = new double[samples.length];
    for (int k = 0; k < own.length; k++) {
      own[k] = (1 / fragments[k] + variances.within()) / binomial[k];
    }
    return new LeastSquares(own, subjectEnds, variances.between() / (pooled * (1 - pooled)));
  }

  /** The first {@code count} columns of {@code rows}, for the samples with fragments. */
  private double[][] columns(double[][] rows, int count) {
    double[][] columns = new double[count][samples.length];
    for (int column = 0; column < count; column++) {
      for (int k = 0; k < samples.length; k++) {
        columns[column][k] = rows[samples[k]][column];
      }
    }
    return columns;
  }
}
