package org.isopath.tools.splicereport.internal.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.isopath.stats.Tails;
import org.isopath.tools.splicereport.internal.input.Estimate;

/**
 * The sums over the samples or cells for each ψ of a kind of table. Each ψ has an index, from 0 in
 * the order of their first rows. All is held in a few arrays that are passed through in order; with
 * an object for each ψ, most of the time went in waiting for memory.
 */
final class PsiSums {
  /**
   * Added to the variance of an estimate, so that a tiny, precise difference does not rank first.
   */
  private static final double LEAST_VARIANCE = 0.05 * 0.05;

  // The places of the sums of one ψ. A count and a sum of ψ for each group follow them.
  private static final int COUNT = 0;
  private static final int PSI = 1;
  private static final int SQUARES = 2;
  private static final int NOISE = 3;
  private static final int GROUPS = 4;

  private final int width;
  private final Map<String, Integer> indices = new HashMap<>();
  private final Map<Integer, Map<String, Integer>> flags = new HashMap<>();
  private final StringBuilder ids = new StringBuilder();

  /** Where each id starts in {@link #ids}. */
  private int[] starts = new int[2];

  /** The index that was last asked for after each. */
  private int[] next = new int[1];

  private double[] sums;
  private int size;
  private int last;

  PsiSums(int groups) {
    width = GROUPS + 2 * groups;
    sums = new double[width];
  }

  int size() {
    return size;
  }

  /**
   * The index of {@code id}, which it gets now if it is new. The samples have their rows in one
   * order, so most need no search.
   */
  int indexOf(String id) {
    int index = next[last];
    if (index == size || !id(index).equals(id)) {
      index = indices.computeIfAbsent(id, this::append);
      next[last] = index;
    }
    last = index;
    return index;
  }

  String id(int index) {
    return ids.substring(starts[index], starts[index + 1]);
  }

  /** Takes the index of the sample's {@code group}, or -1, and the comma list of its flags. */
  void add(int index, Estimate estimate, int group, String flagList) {
    int at = index * width;
    double error = estimate.width() / (2 * Tails.NORMAL_975);
    sums[at + COUNT]++;
    sums[at + PSI] += estimate.psi();
    sums[at + SQUARES] += estimate.psi() * estimate.psi();
    sums[at + NOISE] += error * error;
    if (group >= 0) {
      sums[at + GROUPS + 2 * group + COUNT]++;
      sums[at + GROUPS + 2 * group + PSI] += estimate.psi();
    }
    if (!flagList.isEmpty()) {
      for (String flag : flagList.split(",", 0)) {
        flags.computeIfAbsent(index, absent -> new TreeMap<>()).merge(flag, 1, Integer::sum);
      }
    }
  }

  int count(int index) {
    return (int) sums[index * width + COUNT];
  }

  double mean(int index) {
    return sums[index * width + PSI] / count(index);
  }

  double meanIn(int index, int group) {
    int at = index * width + GROUPS + 2 * group;
    return sums[at + PSI] / sums[at + COUNT];
  }

  /** NaN for one sample. */
  double sd(int index) {
    return count(index) > 1 ? Math.sqrt(scatter(index) / (count(index) - 1)) : Double.NaN;
  }

  /** How far the samples differ, in units of the uncertainty of their estimates. */
  double variability(int index) {
    return scatter(index) / noise(index);
  }

  /** High for a precise estimate that is far from 0 and 1. */
  double distinctness(int index) {
    return mean(index) * (1 - mean(index)) / noise(index);
  }

  /** The flags that at least half of the samples have. */
  String commonFlags(int index) {
    Map<String, Integer> own = flags.get(index);
    return own == null
        ? ""
        : own.entrySet().stream()
            .filter(flag -> 2 * flag.getValue() >= count(index))
            .map(Map.Entry::getKey)
            .collect(Collectors.joining(","));
  }

  private double scatter(int index) {
    double psi = sums[index * width + PSI];
    return Math.max(0, sums[index * width + SQUARES] - psi * psi / count(index));
  }

  private double noise(int index) {
    return sums[index * width + NOISE] / count(index) + LEAST_VARIANCE;
  }

  private int append(String id) {
    if (size == next.length) {
      next = Arrays.copyOf(next, 2 * size);
      starts = Arrays.copyOf(starts, 2 * size + 1);
      sums = Arrays.copyOf(sums, 2 * size * width);
    }
    starts[size + 1] = ids.append(id).length();
    return size++;
  }
}
