package org.isopath.cohort.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.isopath.stats.Rng;
import org.isopath.stats.Vectors;

/**
 * Each sample's values in the tested columns: the true ones, or those of a permutation.
 *
 * @param codes by sample and column
 */
public record Labels(double[][] codes) {
  private static final int TRIES_PER_PERMUTATION = 10;

  public static Labels of(Hypothesis hypothesis) {
    return new Labels(
        Arrays.stream(hypothesis.rows())
            .map(row -> Arrays.copyOfRange(row, hypothesis.firstTested(), row.length))
            .toArray(double[][]::new));
  }

  /**
   * Up to {@code most} permutations that group the compared samples in new ways. Labels move within
   * subjects if subjects are in several groups, and otherwise between whole subjects.
   */
  public static List<Labels> permutations(Hypothesis hypothesis, int most, Rng rng) {
    Labels original = of(hypothesis);
    int[] compared = hypothesis.compared();
    List<List<Integer>> subjects =
        List.copyOf(
            Arrays.stream(compared)
                .boxed()
                .collect(
                    Collectors.groupingBy(hypothesis::subject, TreeMap::new, Collectors.toList()))
                .values());
    boolean within = hypothesis.isWithinSubjects();
    List<Labels> found = new ArrayList<>(List.of(original));
    for (int tried = 0; tried < TRIES_PER_PERMUTATION * most && found.size() <= most; tried++) {
      Labels next =
          within ? original.withinSubjects(subjects, rng) : original.betweenSubjects(subjects, rng);
      if (found.stream().noneMatch(known -> known.groupsAlike(next, compared))) {
        found.add(next);
      }
    }
    return found.subList(1, found.size());
  }

  /** Whether both split these samples in the same way, whatever the groups are called. */
  public boolean groupsAlike(Labels other, int[] samples) {
    for (int i = 1; i < samples.length; i++) {
      for (int j = 0; j < i; j++) {
        double own = Vectors.dot(codes[samples[i]], codes[samples[j]]);
        if (Math.abs(own - Vectors.dot(other.codes[samples[i]], other.codes[samples[j]])) > 1e-9) {
          return false;
        }
      }
    }
    return true;
  }

  private Labels withinSubjects(List<List<Integer>> subjects, Rng rng) {
    double[][] moved = codes.clone();
    for (List<Integer> samples : subjects) {
      int[] order = shuffled(samples.size(), rng);
      for (int i = 0; i < order.length; i++) {
        moved[samples.get(i)] = codes[samples.get(order[i])];
      }
    }
    return new Labels(moved);
  }

  private Labels betweenSubjects(List<List<Integer>> subjects, Rng rng) {
    double[][] moved = codes.clone();
    int[] order = shuffled(subjects.size(), rng);
    for (int i = 0; i < order.length; i++) {
      for (int sample : subjects.get(i)) {
        moved[sample] = codes[subjects.get(order[i]).get(0)];
      }
    }
    return new Labels(moved);
  }

  private static int[] shuffled(int size, Rng rng) {
    int[] order = new int[size];
    for (int i = 0; i < size; i++) {
      int other = rng.nextInt(i + 1);
      order[i] = order[other];
      order[other] = i;
    }
    return order;
  }
}
