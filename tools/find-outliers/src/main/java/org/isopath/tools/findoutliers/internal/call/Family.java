package org.isopath.tools.findoutliers.internal.call;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.isopath.stats.Fdr;

/** One sample's tests. Only those with a low p-value are kept; the rest count as having p = 1. */
final class Family<T> {
  record Ranked<T>(T item, double fdr, double listedFdr) {}

  private final ToDoubleFunction<T> pValue;
  private final Predicate<T> isListed;
  private final List<T> items = new ArrayList<>();
  private int size;
  private int listedSize;

  Family(ToDoubleFunction<T> pValue, Predicate<T> isListed) {
    this.pValue = pValue;
    this.isListed = isListed;
  }

  /** Counts tests, whether or not they are kept. */
  void count(int tests, boolean listed) {
    size += tests;
    listedSize += listed ? tests : 0;
  }

  void add(T item) {
    items.add(item);
  }

  int size() {
    return size;
  }

  /** The kept tests, from the lowest p-value up. */
  List<Ranked<T>> ranked() {
    items.sort(Comparator.comparingDouble(pValue));
    double[] fdr = Fdr.benjaminiHochberg(items.stream().mapToDouble(pValue).toArray(), size);
    double[] listed =
        items.stream()
            .mapToDouble(item -> isListed.test(item) ? pValue.applyAsDouble(item) : Double.NaN)
            .toArray();
    double[] listedFdr = Fdr.benjaminiHochberg(listed, listedSize);
    return IntStream.range(0, fdr.length)
        .mapToObj(i -> new Ranked<>(items.get(i), fdr[i], listedFdr[i]))
        .toList();
  }
}
