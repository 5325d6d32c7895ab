package org.isopath.cohort.internal.quality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.isopath.core.Words;

/**
 * Finds samples whose splicing is closer to another group than to their own, as after a swap of
 * labels. Show it the ψ of each event or module, in any order, and then ask for the warnings.
 *
 * <p>It keeps the most variable ψ of each gene, for the {@value #MAX_GENES} genes that vary most.
 * That choice does not look at the groups. Each sample is then compared with the mean of each
 * group, computed without the samples of its own subject. The variance of that mean is subtracted
 * from the squared distance, so that a small or noisy group does not seem further away than it is.
 *
 * <p>Where two groups do not differ, shared genotypes or batches put samples on either side by
 * chance. So samples are named only if, once they are moved, most other samples of the two groups
 * are closer to their own.
 */
public final class MisplacedSamples {
  private static final int MAX_GENES = 500;

  /** A ψ is used if at least this share of the samples have it. */
  private static final double MIN_MEASURED = 0.75;

  /** The standard errors by which a sample must be closer to one group, with genes independent. */
  private static final double MIN_Z = 3;

  /** More than this share of the other samples must be that much closer to their own group. */
  private static final double MIN_CLEAR = 0.7;

  private record Feature(String gene, String id, double variance, double[] psi) {}

  private static final Comparator<Feature> BY_VARIANCE =
      Comparator.comparingDouble(Feature::variance).thenComparing(Feature::id);

  private final List<GroupMember> members;
  private final TreeSet<Feature> features = new TreeSet<>(BY_VARIANCE);
  private final Map<String, Feature> byGene = new HashMap<>();

  public MisplacedSamples(List<GroupMember> members) {
    this.members = List.copyOf(members);
  }

  /**
   * Takes the ψ of one event, or of one isoform of a module. Thread-safe.
   *
   * @param gene empty if it is not known
   * @param psi in the order of the members; NaN where a sample has too few fragments to tell
   */
  public synchronized void add(String gene, String id, double[] psi) {
    Moments values = measured(psi, IntStream.range(0, psi.length).toArray());
    if (values.count() < MIN_MEASURED * psi.length || !(values.variance() > 0)) {
      return;
    }
    Feature feature = new Feature(gene.isEmpty() ? id : gene, id, values.variance(), psi.clone());
    Feature earlier = byGene.get(feature.gene());
    if (earlier != null) {
      if (BY_VARIANCE.compare(earlier, feature) >= 0) {
        return;
      }
      features.remove(earlier);
    }
    features.add(feature);
    byGene.put(feature.gene(), feature);
    if (features.size() > MAX_GENES) {
      Feature least = features.first();
      features.remove(least);
      byGene.remove(least.gene());
    }
  }

  /**
   * One warning for each group with such samples and each closer group, in the style of the log.
   */
  public synchronized List<String> warnings() {
    List<String> groups = members.stream().map(GroupMember::group).distinct().toList();
    List<String> warnings = new ArrayList<>();
    for (int i = 0; i < groups.size(); i++) {
      for (int j = i + 1; j < groups.size(); j++) {
        List<GroupMember> misplaced = misplaced(groups.get(i), groups.get(j));
        describe(misplaced, groups.get(i), groups.get(j)).ifPresent(warnings::add);
        describe(misplaced, groups.get(j), groups.get(i)).ifPresent(warnings::add);
      }
    }
    return warnings;
  }

  private static Optional<String> describe(List<GroupMember> misplaced, String own, String other) {
    List<String> names =
        misplaced.stream()
            .filter(member -> member.group().equals(own))
            .map(member -> Words.quoted(member.sample()))
            .toList();
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            ("the splicing of %s is closer to group %s than to the rest of group %s;"
                    + " check for swapped labels or a batch effect")
                .formatted(Words.some(names), Words.quoted(other), Words.quoted(own)));
  }

  private List<GroupMember> misplaced(String first, String second) {
    // A sample's side is 1 in the first group, -1 in the second, and otherwise 0.
    int[] sides =
        members.stream()
            .mapToInt(
                member -> member.group().equals(first) ? 1 : member.group().equals(second) ? -1 : 0)
            .toArray();
    int[] suspects =
        IntStream.range(0, sides.length)
            .filter(i -> sides[i] != 0 && closerToOwn(i, sides) < -MIN_Z)
            .toArray();
    if (suspects.length == 0) {
      return List.of();
    }
    int[] moved = sides.clone();
    Arrays.stream(suspects).forEach(i -> moved[i] = -sides[i]);
    double[] others =
        IntStream.range(0, sides.length)
            .filter(i -> sides[i] != 0 && moved[i] == sides[i])
            .mapToDouble(i -> closerToOwn(i, moved))
            .filter(z -> !Double.isNaN(z))
            .toArray();
    long clear = Arrays.stream(others).filter(z -> z > MIN_Z).count();
    return clear > MIN_CLEAR * others.length
        ? Arrays.stream(suspects).mapToObj(members::get).toList()
        : List.of();
  }

  /** The z score of being closer to its own side than to the other; NaN if a side is too small. */
  private double closerToOwn(int sample, int[] sides) {
    int[] own = others(sample, sides, sides[sample]);
    int[] opposite = others(sample, sides, -sides[sample]);
    double sum = 0;
    double squares = 0;
    for (Feature feature : features) {
      double difference =
          preference(
              feature.psi()[sample],
              measured(feature.psi(), own),
              measured(feature.psi(), opposite));
      if (!Double.isNaN(difference)) {
        sum += difference;
        squares += difference * difference;
      }
    }
    return sum / Math.sqrt(squares);
  }

  private int[] others(int sample, int[] sides, int side) {
    return IntStream.range(0, sides.length)
        .filter(
            i ->
                i != sample
                    && sides[i] == side
                    && !members.get(i).sharesSubjectWith(members.get(sample)))
        .toArray();
  }

  /**
   * Positive if {@code psi} is closer to the own group; NaN if a group has fewer than two values.
   */
  private static double preference(double psi, Moments own, Moments opposite) {
    if (own.count() < 2 || opposite.count() < 2) {
      return Double.NaN;
    }
    return squaredDistance(psi, opposite) - squaredDistance(psi, own);
  }

  private static double squaredDistance(double psi, Moments group) {
    return (psi - group.mean()) * (psi - group.mean()) - group.varianceOfMean();
  }

  private static Moments measured(double[] psi, int[] samples) {
    Moments values = new Moments();
    for (int sample : samples) {
      values.add(psi[sample]);
    }
    return values;
  }
}
