package org.isopath.cohort.internal.input;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import org.isopath.counts.internal.Flag;
import org.isopath.model.LocalCounts;
import org.isopath.model.Mixture;
import org.isopath.stats.Vectors;

/**
 * One sample's fragments in one module.
 *
 * @param mixture their likelihood, already raised to its reliability
 * @param uniqueCounts for the two forms of an event, the fragments that fit only that form; empty
 *     for other input, like {@code uniqueLengths}
 * @param flags the reasons to doubt this sample's shares
 * @param unspliced the fragments that were left out as those of unspliced RNA
 */
public record Fragments(
    Mixture mixture,
    double[] uniqueCounts,
    double[] uniqueLengths,
    Set<Flag> flags,
    Mixture unspliced) {
  private static final double[] EMPTY = {};
  private static final Mixture NO_CLASS = new Mixture.Builder().build();

  public Fragments(Mixture mixture) {
    this(mixture, EMPTY, EMPTY, Set.of(), NO_CLASS);
  }

  static Fragments of(LocalCounts counts, Mixture unspliced, Set<Flag> flags) {
    boolean event = counts.uniqueCounts().length == 2;
    return new Fragments(
        counts.likelihood(),
        event ? counts.uniqueCounts() : EMPTY,
        event ? counts.uniqueLengths() : EMPTY,
        flags,
        unspliced.raisedTo(counts.reliability()));
  }

  /**
   * Leaves out the classes that have no fragment, or that no isoform makes.
   *
   * @param weights for each class, the rate at which a molecule of each isoform makes it
   */
  public static Fragments seen(double[] counts, double[][] weights, double[] lengths) {
    Mixture.Builder mixture = new Mixture.Builder(lengths);
    for (int c = 0; c < counts.length; c++) {
      if (counts[c] > 0 && Vectors.max(weights[c]) > 0) {
        mixture.add(counts[c], weights[c]);
      }
    }
    return new Fragments(mixture.build());
  }

  /** Fragments that each fit one isoform. */
  public static Fragments unambiguous(double[] counts, double[] lengths) {
    Mixture.Builder mixture = new Mixture.Builder(lengths);
    for (int f = 0; f < counts.length; f++) {
      if (counts[f] > 0) {
        mixture.addEntry(f, lengths[f]).endClass(counts[f]);
      }
    }
    return new Fragments(mixture.build());
  }

  /** The fragments of each isoform, if no fragment could be of two. */
  public Optional<double[]> unambiguous() {
    double[] own = new double[isoforms()];
    for (int c = 0; c < mixture.classCount(); c++) {
      if (sources(c) > 1) {
        return Optional.empty();
      }
      own[mixture.isoform(mixture.from(c))] += mixture.count(c);
    }
    return Optional.of(own);
  }

  /** The same, if the isoforms are also equally long, so that the counts are multinomial. */
  public Optional<double[]> multinomial() {
    for (int f = 1; f < isoforms(); f++) {
      if (mixture.effectiveLength(f) != mixture.effectiveLength(0)) {
        return Optional.empty();
      }
    }
    return unambiguous();
  }

  public static Fragments none(int isoforms) {
    return new Fragments(new Mixture.Builder(new double[isoforms]).build());
  }

  public int isoforms() {
    return mixture.isoformCount();
  }

  public double total() {
    return mixture.total();
  }

  /** The fragments that rule out at least one isoform. */
  public double informative() {
    double sum = 0;
    for (int c = 0; c < mixture.classCount(); c++) {
      sum += sources(c) < isoforms() ? mixture.count(c) : 0;
    }
    return sum;
  }

  /** These fragments as if there were only the {@code kept} isoforms, which ascend. */
  public Fragments restrictedTo(int[] kept) {
    if (kept.length == isoforms()) {
      return this;
    }
    return new Fragments(
        restricted(mixture, kept),
        EMPTY,
        EMPTY,
        Set.of(),
        unspliced.classCount() == 0 ? NO_CLASS : restricted(unspliced, kept));
  }

  private static Mixture restricted(Mixture mixture, int[] kept) {
    Mixture.Builder rest = new Mixture.Builder(Vectors.select(mixture.effectiveLengths(), kept));
    for (int c = 0; c < mixture.classCount(); c++) {
      boolean explained = false;
      for (int entry = mixture.from(c); entry < mixture.to(c); entry++) {
        int position = Arrays.binarySearch(kept, mixture.isoform(entry));
        if (position >= 0) {
          rest.addEntry(position, mixture.weight(entry));
          explained = true;
        }
      }
      if (explained) {
        rest.endClass(mixture.count(c));
      }
    }
    return rest.build();
  }

  private int sources(int fragmentClass) {
    return mixture.to(fragmentClass) - mixture.from(fragmentClass);
  }
}
