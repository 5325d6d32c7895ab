package org.isopath.tools.testpairadise;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isopath.core.Numbers;
import org.isopath.core.Words;

/** Whether an event was tested, and if not, why not. */
enum Status {
  OK("were tested"),
  NO_PAIRS("have no pair with reads on both sides"),
  FEW_PAIRS("have fewer pairs than --min-pairs"),
  LOW_COVERAGE("have fewer reads than --min-reads or --min-mean-reads"),
  ONE_FORM("have reads of only one form"),
  EXTREME_PSI("have psi beyond --min-psi in both groups");

  private final String meaning;

  Status(String meaning) {
    this.meaning = meaning;
  }

  /** How many of {@code statuses} are of each kind, for a message. */
  static String tally(Stream<Status> statuses) {
    Map<Status, Long> counts =
        statuses.collect(
            Collectors.groupingBy(status -> status, TreeMap::new, Collectors.counting()));
    return counts.entrySet().stream()
        .map(
            entry ->
                "%s %s (%s)"
                    .formatted(
                        Numbers.grouped(entry.getValue()),
                        entry.getKey().meaning,
                        Words.underscored(entry.getKey())))
        .collect(Collectors.joining(", "));
  }
}
