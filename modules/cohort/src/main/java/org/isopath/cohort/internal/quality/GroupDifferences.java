package org.isopath.cohort.internal.quality;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isopath.core.Words;

/**
 * Warns of groups whose libraries differ technically, since that can look like a change in
 * splicing.
 *
 * <p>Two groups differ in a {@link Measure} if their means are further apart than the measure's
 * tolerance, and than twice the standard error of the difference. The second rule is no test of
 * significance: a difference that arose by chance distorts a comparison just as much. It leaves out
 * differences that the variation between replicates, which the tests allow for, already covers.
 */
public final class GroupDifferences {
  private static final double MIN_STANDARD_ERRORS = 2;

  /** The values of one group. */
  private record Group(String name, Moments all, Map<String, Moments> bySubject) {}

  private record Difference(Group low, Group high) {
    double size() {
      return high.all().mean() - low.all().mean();
    }

    /** The smaller of that between the groups and that within pairs, if there are pairs. */
    double standardError() {
      Moments pairs = new Moments();
      low.bySubject()
          .forEach(
              (subject, values) -> {
                Moments partner = high.bySubject().get(subject);
                pairs.add(partner == null ? Double.NaN : partner.mean() - values.mean());
              });
      double variance = low.all().varianceOfMean() + high.all().varianceOfMean();
      return Math.sqrt(pairs.count() < 2 ? variance : Math.min(variance, pairs.varianceOfMean()));
    }
  }

  private GroupDifferences() {}

  /**
   * At most one warning for each measure, about the two groups that differ most in it, in the style
   * of the log.
   *
   * @param measures by sample; a sample or a measure may be absent or NaN
   */
  public static List<String> warnings(
      List<GroupMember> members, Map<String, Map<Measure, Double>> measures) {
    List<String> warnings = new ArrayList<>();
    for (Measure measure : Measure.values()) {
      largest(groups(members, measures, measure), measure)
          .ifPresent(difference -> warnings.add(describe(measure, difference)));
    }
    return warnings;
  }

  private static List<Group> groups(
      List<GroupMember> members, Map<String, Map<Measure, Double>> measures, Measure measure) {
    Map<String, Group> groups = new LinkedHashMap<>();
    for (GroupMember member : members) {
      Double value = measures.getOrDefault(member.sample(), Map.of()).get(measure);
      if (value != null && Double.isFinite(value)) {
        Group group =
            groups.computeIfAbsent(
                member.group(), name -> new Group(name, new Moments(), new HashMap<>()));
        group.all().add(value);
        if (!member.subject().isEmpty()) {
          group.bySubject().computeIfAbsent(member.subject(), subject -> new Moments()).add(value);
        }
      }
    }
    return List.copyOf(groups.values());
  }

  private static Optional<Difference> largest(List<Group> groups, Measure measure) {
    return groups.stream()
        .flatMap(low -> groups.stream().map(high -> new Difference(low, high)))
        .filter(pair -> pair.size() > measure.tolerance(pair.low().all().mean()))
        .filter(pair -> pair.size() > MIN_STANDARD_ERRORS * pair.standardError())
        .max(Comparator.comparingDouble(Difference::size));
  }

  private static String describe(Measure measure, Difference difference) {
    return ("the groups differ in %s (%s): %s in %s and %s in %s;"
            + " that can look like a change in splicing, above all for %s")
        .formatted(
            measure.label(),
            measure.definition(),
            measure.format(difference.low().all().mean()),
            Words.quoted(difference.low().name()),
            measure.format(difference.high().all().mean()),
            Words.quoted(difference.high().name()),
            measure.distorts());
  }
}
