package org.isopath.cohort.internal.input;

import java.util.Arrays;
import java.util.Optional;
import org.isopath.stats.Vectors;

/**
 * One sample's fragments in one module, in classes that the isoforms make at different rates. Given
 * the molecule shares ψ, a fragment is of class c with probability (weights[c]·ψ) / (lengths·ψ).
 *
 * @param counts the fragments of each class; classes without fragments are left out
 * @param weights for each class, the rate at which a molecule of each isoform makes it
 * @param lengths each isoform's effective length: its weights summed over all classes, seen or not
 */
public record Fragments(double[] counts, double[][] weights, double[] lengths) {
  /** Leaves out the classes that have no fragment, or that no isoform makes. */
  public static Fragments seen(double[] counts, double[][] weights, double[] lengths) {
    double[] seenCounts = new double[counts.length];
    double[][] seenWeights = new double[counts.length][];
    int classes = 0;
    for (int c = 0; c < counts.length; c++) {
      if (counts[c] > 0 && sources(weights[c]) > 0) {
        seenCounts[classes] = counts[c];
        seenWeights[classes++] = weights[c];
      }
    }
    return new Fragments(
        Arrays.copyOf(seenCounts, classes), Arrays.copyOf(seenWeights, classes), lengths);
  }

  public static Fragments none(int isoforms) {
    return new Fragments(new double[0], new double[0][], new double[isoforms]);
  }

  public int isoforms() {
    return lengths.length;
  }

  public double total() {
    return Vectors.sum(counts);
  }

  /** The fragments that rule out at least one isoform. */
  public double informative() {
    double sum = 0;
    for (int c = 0; c < counts.length; c++) {
      sum += sources(weights[c]) < isoforms() ? counts[c] : 0;
    }
    return sum;
  }

  /** The fragments of each isoform, if no fragment could be of two. */
  public Optional<double[]> unambiguous() {
    double[] own = new double[isoforms()];
    for (int c = 0; c < counts.length; c++) {
      if (sources(weights[c]) > 1) {
        return Optional.empty();
      }
      for (int f = 0; f < own.length; f++) {
        own[f] += weights[c][f] > 0 ? counts[c] : 0;
      }
    }
    return Optional.of(own);
  }

  /** These fragments as if there were only the {@code kept} isoforms. */
  public Fragments restrictedTo(int[] kept) {
    if (kept.length == isoforms()) {
      return this;
    }
    double[][] keptWeights = new double[counts.length][];
    Arrays.setAll(keptWeights, c -> Vectors.select(weights[c], kept));
    return seen(counts, keptWeights, Vectors.select(lengths, kept));
  }

  private static int sources(double[] weights) {
    int sources = 0;
    for (double weight : weights) {
      sources += weight > 0 ? 1 : 0;
    }
    return sources;
  }
}
