package org.isopath.cohort.internal.design;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.isopath.core.sample.Contrast;

/**
 * What is tested in every module: do the last columns of the design change the shares?
 *
 * @param name what the column {@code contrast} of the results says
 * @param rows each sample's row of the design, which starts with the intercept
 * @param subjects each sample's subject, numbered from 0; empty if the samples are independent
 * @param testedColumns how many of the last columns are tested
 * @param groups what is compared, the reference first
 * @param interaction whether the four groups are two contrasts, of which the difference is tested
 */
public record Hypothesis(
    String name,
    double[][] rows,
    int[] subjects,
    int testedColumns,
    List<Group> groups,
    boolean interaction) {

  /**
   * A condition, or one end of a continuous predictor.
   *
   * @param samples the indices of its samples in the sheet
   * @param row the row of the design at which its shares are reported: its own, with the mean
   *     covariates of all samples
   */
  public record Group(String name, int[] samples, double[] row) {}

  /**
   * Pairs of samples: sample 2k is the reference side of pair k, and sample 2k + 1 its test side.
   */
  public static Hypothesis ofPairs(Contrast contrast, int pairs) {
    double[][] sides = {{1, -Math.sqrt(0.5)}, {1, Math.sqrt(0.5)}};
    return new Hypothesis(
        contrast.name(),
        IntStream.range(0, 2 * pairs).mapToObj(k -> sides[k % 2]).toArray(double[][]::new),
        IntStream.range(0, 2 * pairs).map(k -> k / 2).toArray(),
        1,
        List.of(
            new Group(
                contrast.reference(),
                IntStream.range(0, pairs).map(k -> 2 * k).toArray(),
                sides[0]),
            new Group(
                contrast.test(),
                IntStream.range(0, pairs).map(k -> 2 * k + 1).toArray(),
                sides[1])),
        false);
  }

  public int width() {
    return rows[0].length;
  }

  public int firstTested() {
    return width() - testedColumns;
  }

  public boolean hasSubjects() {
    return subjects.length > 0;
  }

  /** The sample's subject, or the sample itself if samples are independent. */
  public int subject(int sample) {
    return hasSubjects() ? subjects[sample] : sample;
  }

  /** The samples of the compared groups, ascending. */
  public int[] compared() {
    return groups.stream().flatMapToInt(group -> Arrays.stream(group.samples())).sorted().toArray();
  }

  /** Whether some subject is in two of the groups, counting only the {@code present} samples. */
  public boolean isWithinSubjects(IntPredicate present) {
    Map<Integer, Group> groupOf = new HashMap<>();
    for (Group group : hasSubjects() ? groups : List.<Group>of()) {
      for (int sample : group.samples()) {
        if (present.test(sample)
            && !groupOf.computeIfAbsent(subjects[sample], key -> group).equals(group)) {
          return true;
        }
      }
    }
    return false;
  }

  public boolean isWithinSubjects() {
    return isWithinSubjects(sample -> true);
  }

  /** Whether the samples outnumber the parameters, so that they show the spread of replicates. */
  public boolean isReplicated() {
    return rows.length > width();
  }

  /**
   * The difference to report for an isoform with these shares in the groups. Among several groups
   * it is that between the two with the least and the greatest share.
   */
  public Difference difference(double[] shares) {
    if (interaction) {
      return new Difference(1, 3, new double[] {1, -1, -1, 1});
    }
    int least = 0;
    int greatest = 0;
    for (int group = 1; group < shares.length; group++) {
      least = shares[group] < shares[least] || Double.isNaN(shares[least]) ? group : least;
      greatest =
          shares[group] >= shares[greatest] || Double.isNaN(shares[greatest]) ? group : greatest;
    }
    int reference = least == greatest ? 0 : Math.min(least, greatest);
    int test = least == greatest ? 1 : Math.max(least, greatest);
    double[] weights = new double[shares.length];
    weights[reference] = -1;
    weights[test] = 1;
    return new Difference(reference, test, weights);
  }

  /** The number of differences among which {@link #difference} chooses. */
  public int differences() {
    return interaction ? 1 : groups.size() * (groups.size() - 1) / 2;
  }
}
