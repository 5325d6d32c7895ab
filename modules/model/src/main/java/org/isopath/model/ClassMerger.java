package org.isopath.model;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import org.isopath.stats.internal.FastMath;

/** Does the work of {@link Mixture#merged}, with no object for a class. */
final class ClassMerger {
  private static final int FREE = -1;

  private final Mixture mixture;
  private final double tolerance;

  /** By entry: the logarithm of its weight over the largest of its class, and the bin of that. */
  private final double[] logs;

  private final int[] bins;

  /** A hash table of the classes that are the first of their kind. */
  private final int[] slots;

  ClassMerger(Mixture mixture, double tolerance) {
    this.mixture = mixture;
    this.tolerance = tolerance;
    logs = new double[mixture.from(mixture.classCount())];
    bins = new int[logs.length];
    slots = new int[HashCommon.arraySize(mixture.classCount(), 0.5f)];
    Arrays.fill(slots, FREE);
  }

  /** The first class of each kind gathers the counts of the others, and their mean logarithms. */
  Mixture merged() {
    double[] counts = new double[mixture.classCount()];
    for (int c = 0; c < counts.length; c++) {
      int first = firstLike(c, bin(c));
      double count = mixture.count(c);
      counts[first] += count;
      for (int own = mixture.from(c), sum = mixture.from(first);
          own < mixture.to(c);
          own++, sum++) {
        logs[sum] = (first == c ? 0 : logs[sum]) + count * logs[own];
      }
    }
    Mixture.Builder merged = new Mixture.Builder(mixture.effectiveLengths());
    for (int c = 0; c < counts.length; c++) {
      if (counts[c] > 0) {
        for (int entry = mixture.from(c); entry < mixture.to(c); entry++) {
          merged.addEntry(mixture.isoform(entry), FastMath.exp(logs[entry] / counts[c]));
        }
        merged.endClass(counts[c]);
      }
    }
    return merged.build();
  }

  /** Fills in the logarithms and bins of a class, and returns their hash code. */
  private int bin(int c) {
    double largest = 0;
    for (int entry = mixture.from(c); entry < mixture.to(c); entry++) {
      largest = mixture.weight(entry) > largest ? mixture.weight(entry) : largest;
    }
    int hash = 0;
    for (int entry = mixture.from(c); entry < mixture.to(c); entry++) {
      if (mixture.weight(entry) < largest) {
        logs[entry] = FastMath.log(mixture.weight(entry) / largest + Double.MIN_NORMAL);
        // Bins widen for small weights, which matter less.
        bins[entry] = (int) (FastMath.log(1 - logs[entry]) / tolerance + 0.5);
      }
      hash = 8191 * hash + 127 * mixture.isoform(entry) + bins[entry] + 1;
    }
    return HashCommon.mix(hash);
  }

  private int firstLike(int c, int hash) {
    int slot = hash & (slots.length - 1);
    while (slots[slot] != FREE && !alike(slots[slot], c)) {
      slot = (slot + 1) & (slots.length - 1);
    }
    slots[slot] = slots[slot] == FREE ? c : slots[slot];
    return slots[slot];
  }

  private boolean alike(int one, int other) {
    int shift = mixture.from(other) - mixture.from(one);
    boolean alike = mixture.to(other) - mixture.to(one) == shift;
    for (int entry = mixture.from(one); alike && entry < mixture.to(one); entry++) {
      alike =
          mixture.isoform(entry) == mixture.isoform(entry + shift)
              && bins[entry] == bins[entry + shift];
    }
    return alike;
  }
}
