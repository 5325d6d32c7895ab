package org.isopath.tools.briefeatures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.isopath.core.InputException;
import org.isopath.core.Log;
import org.isopath.core.Numbers;
import org.isopath.graph.Event;
import org.isopath.graph.Interval;
import org.isopath.graph.Island;
import org.isopath.graph.Transcript;

/** The six filters by which the thesis picks its events (Huang's thesis, section 5.2.4). */
final class Filters {
  private static final Pattern AUTOSOME_OR_X = Pattern.compile("(?i)(chr)?(\\d+[LR]?|X)");
  private static final int MIN_INTRON = 100;
  private static final int MIN_EXON = 50;
  private static final int MAX_EXON = 450;
  private static final int MIN_FROM_ENDS = 500;

  /** Why an event is left out: the first of these that applies. */
  private enum Reason {
    CONTIG("not on an autosome or X"),
    OVERLAP("overlapped by another skipped exon"),
    SHORT_INTRON("beside an intron under " + MIN_INTRON + " bases"),
    EXON_LENGTH("not from " + MIN_EXON + " to " + MAX_EXON + " bases long"),
    NEAR_END("within " + MIN_FROM_ENDS + " bases of a transcript's start or end"),
    SPLICE_SITES("not between AG and GT");

    private final String description;

    Reason(String description) {
      this.description = description;
    }
  }

  /** The skipped exons by island, beyond which none overlaps another. */
  private final Map<Island, Set<Interval>> skipped = new HashMap<>();

  private Filters(List<ExonSequence> events) {
    for (ExonSequence event : events) {
      Triplet triplet = event.triplet();
      skipped
          .computeIfAbsent(triplet.event().island(), island -> new HashSet<>())
          .add(triplet.region(Region.A));
    }
  }

  /** The events that pass; fails if there are none. */
  static List<ExonSequence> apply(List<ExonSequence> events, Log log) {
    Filters filters = new Filters(events);
    Map<Reason, Integer> losses = new EnumMap<>(Reason.class);
    List<ExonSequence> kept = new ArrayList<>();
    for (ExonSequence event : events) {
      Arrays.stream(Reason.values())
          .filter(reason -> filters.applies(reason, event))
          .findFirst()
          .ifPresentOrElse(reason -> losses.merge(reason, 1, Integer::sum), () -> kept.add(event));
    }
    String lost =
        losses.entrySet().stream()
            .map(loss -> Numbers.grouped(loss.getValue()) + " " + loss.getKey().description)
            .collect(Collectors.joining(", "));
    if (kept.isEmpty()) {
      throw new InputException(
          "no skipped exon passes the filters, with " + lost + "; leave out --filter");
    }
    log.note(
        "the filters keep "
            + Numbers.grouped(kept.size())
            + " skipped exons"
            + (lost.isEmpty() ? "" : "; the rest: " + lost));
    return kept;
  }

  private boolean applies(Reason reason, ExonSequence event) {
    Triplet triplet = event.triplet();
    Interval exon = triplet.region(Region.A);
    return switch (reason) {
      case CONTIG -> !AUTOSOME_OR_X.matcher(triplet.contig()).matches();
      case OVERLAP ->
          skipped.getOrDefault(triplet.event().island(), Set.of()).stream()
              .anyMatch(
                  other ->
                      !other.equals(exon)
                          && other.start() <= exon.end()
                          && other.end() >= exon.start());
      case SHORT_INTRON ->
          Math.min(triplet.length(Triplet.I1), triplet.length(Triplet.I2)) < MIN_INTRON;
      case EXON_LENGTH -> exon.length() < MIN_EXON || exon.length() > MAX_EXON;
      case NEAR_END -> isNearEnd(triplet.event(), exon);
      case SPLICE_SITES ->
          !event.isCanonical(SpliceSite.I1_3SS) || !event.isCanonical(SpliceSite.I2_5SS);
    };
  }

  /** Whether every transcript that includes the exon starts or ends near it in the genome. */
  private static boolean isNearEnd(Event event, Interval exon) {
    Island island = event.island();
    return event.inclusion().transcripts().stream()
        .map(Transcript::isoform)
        .allMatch(
            isoform ->
                Math.min(
                        exon.start() - island.start(isoform.first()),
                        island.end(isoform.last()) - exon.end())
                    < MIN_FROM_ENDS);
  }
}
