package org.isopath.model;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.isopath.stats.Vectors;

/**
 * The likelihood that all methods share: fragments in classes, each a mixture over some isoforms.
 *
 * <p>If isoform d has an abundance a(d) of molecules, class c expects the sum over d of a(d)
 * weight(c, d) fragments, and all classes, seen or not, expect the sum of a(d) effectiveLength(d).
 * A weight is so the probability of the class under the isoform times its effective length.
 *
 * <p>The matrix of weights is sparse: class c has the entries from {@code from(c)} up to {@code
 * to(c)}, each an isoform and a weight above 0.
 */
public final class Mixture {
  private final double[] effectiveLengths;
  private final double[] counts;
  private final int[] firstEntries;
  private final int[] isoforms;
  private final double[] weights;

  private Mixture(
      double[] effectiveLengths,
      double[] counts,
      int[] firstEntries,
      int[] isoforms,
      double[] weights) {
    this.effectiveLengths = effectiveLengths;
    this.counts = counts;
    this.firstEntries = firstEntries;
    this.isoforms = isoforms;
    this.weights = weights;
  }

  /** Collects the classes of a mixture. */
  public static final class Builder {
    private final double[] effectiveLengths;
    private final DoubleArrayList counts = new DoubleArrayList();
    private final IntArrayList firstEntries = IntArrayList.of(0);
    private final IntArrayList isoforms = new IntArrayList();
    private final DoubleArrayList weights = new DoubleArrayList();

    public Builder(double... effectiveLengths) {
      this.effectiveLengths = effectiveLengths.clone();
    }

    /** Adds a class with one weight for each isoform, of which some must be above 0. */
    public Builder add(double fragments, double... weightOfEach) {
      for (int isoform = 0; isoform < effectiveLengths.length; isoform++) {
        if (weightOfEach[isoform] > 0) {
          addEntry(isoform, weightOfEach[isoform]);
        }
      }
      return endClass(fragments);
    }

    /** Adds an entry to the class that {@link #endClass} will close; isoforms must ascend. */
    public Builder addEntry(int isoform, double weight) {
      isoforms.add(isoform);
      weights.add(weight);
      return this;
    }

    public Builder endClass(double fragments) {
      if (isoforms.size() == firstEntries.topInt()) {
        throw new IllegalArgumentException("no isoform explains the class");
      }
      counts.add(fragments);
      firstEntries.add(isoforms.size());
      return this;
    }

    public Mixture build() {
      return new Mixture(
          effectiveLengths,
          counts.toDoubleArray(),
          firstEntries.toIntArray(),
          isoforms.toIntArray(),
          weights.toDoubleArray());
    }
  }

  /** A builder that starts with the classes of this mixture. */
  public Builder toBuilder() {
    Builder builder = new Builder(effectiveLengths);
    builder.counts.addElements(0, counts);
    builder.firstEntries.addElements(1, firstEntries, 1, counts.length);
    builder.isoforms.addElements(0, isoforms);
    builder.weights.addElements(0, weights);
    return builder;
  }

  public int isoformCount() {
    return effectiveLengths.length;
  }

  public int classCount() {
    return counts.length;
  }

  public double effectiveLength(int isoform) {
    return effectiveLengths[isoform];
  }

  public double[] effectiveLengths() {
    return effectiveLengths.clone();
  }

  /** The fragments of a class. */
  public double count(int fragmentClass) {
    return counts[fragmentClass];
  }

  /** The fragments of all classes. */
  public double total() {
    return Vectors.sum(counts);
  }

  /** The first entry of a class. */
  public int from(int fragmentClass) {
    return firstEntries[fragmentClass];
  }

  /** The entry behind the last of a class. */
  public int to(int fragmentClass) {
    return firstEntries[fragmentClass + 1];
  }

  public int isoform(int entry) {
    return isoforms[entry];
  }

  public double weight(int entry) {
    return weights[entry];
  }

  /** The same classes for isoforms of other effective lengths. */
  public Mixture withEffectiveLengths(double[] others) {
    return new Mixture(others.clone(), counts, firstEntries, isoforms, weights);
  }

  /** The likelihood raised to {@code power}, which multiplies each count by it. */
  public Mixture raisedTo(double power) {
    return withCounts(Vectors.plus(new double[counts.length], power, counts));
  }

  /** The same classes with other fragments. */
  public Mixture withCounts(double[] others) {
    return new Mixture(effectiveLengths, others.clone(), firstEntries, isoforms, weights);
  }

  /**
   * The mixture of the isoforms from {@code first} up to {@code end}, with the fragments that are
   * theirs at these abundances.
   */
  public Mixture part(int first, int end, double[] abundances) {
    Builder part = new Builder(Arrays.copyOfRange(effectiveLengths, first, end));
    for (int c = 0; c < counts.length; c++) {
      double own = 0;
      for (int entry = from(c); entry < to(c); entry++) {
        if (isoforms[entry] >= first && isoforms[entry] < end) {
          part.addEntry(isoforms[entry] - first, weights[entry]);
          own += weights[entry] * abundances[isoforms[entry]];
        }
      }
      if (own > 0) {
        part.endClass(counts[c] * own / expected(c, abundances));
      }
    }
    return part.build();
  }

  /** The fragments that a class expects at these abundances. */
  public double expected(int fragmentClass, double[] abundances) {
    double sum = 0;
    for (int entry = from(fragmentClass); entry < to(fragmentClass); entry++) {
      sum += weights[entry] * abundances[isoforms[entry]];
    }
    return sum;
  }

  /** The fragments that all classes, seen or not, expect at these abundances. */
  public double expectedInAll(double[] abundances) {
    return Vectors.dot(effectiveLengths, abundances);
  }

  /**
   * The log-likelihood given the total, up to a constant (Rossell et al. 2014, eq. 2). Only the
   * ratios of the abundances matter.
   */
  public double logLikelihood(double[] abundances) {
    double all = expectedInAll(abundances);
    double sum = 0;
    for (int c = 0; c < counts.length; c++) {
      sum += counts[c] * Math.log(expected(c, abundances) / all);
    }
    return sum;
  }

  /** Sets {@code fragments} to how many each isoform is expected to have given: the E step. */
  public void allocate(double[] abundances, double[] fragments) {
    Arrays.fill(fragments, 0);
    for (int c = 0, entry = 0; c < counts.length; c++) {
      int end = firstEntries[c + 1];
      double expected = 0;
      for (int other = entry; other < end; other++) {
        expected += weights[other] * abundances[isoforms[other]];
      }
      double scale = expected > 0 ? counts[c] / expected : 0;
      for (; entry < end; entry++) {
        fragments[isoforms[entry]] += scale * weights[entry] * abundances[isoforms[entry]];
      }
    }
  }

  /**
   * Joins the classes that have the same isoforms in nearly the same proportions. That changes the
   * log-likelihood by a constant and by terms in the square of {@code tolerance}. The weights of
   * each class come back scaled so that the largest is about 1.
   *
   * @param tolerance the width of the bins of log(weight / largest weight) in which classes agree
   */
  public Mixture merged(double tolerance) {
    return new ClassMerger(this, tolerance).merged();
  }
}
