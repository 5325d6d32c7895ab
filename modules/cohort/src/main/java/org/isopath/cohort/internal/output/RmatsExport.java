package org.isopath.cohort.internal.output;

import java.util.List;
import java.util.function.BiFunction;
import org.isopath.cohort.internal.input.Fragments;
import org.isopath.core.Numbers;
import org.isopath.core.cli.Context;
import org.isopath.core.sample.Contrast;
import org.isopath.counts.GroupCounts;
import org.isopath.counts.RmatsTables;
import org.isopath.graph.Event;
import org.isopath.model.internal.library.EvidenceOption;

/** Writes a contrast of events as the JC and JCEC tables of rMATS. Both hold the one test. */
public final class RmatsExport {
  private RmatsExport() {}

  /**
   * Writes the tables, holding the counts of one event at a time.
   *
   * @param rows gives an event's row, by its index, with the counts of one kind of evidence
   */
  public static void write(
      Context context,
      Contrast contrast,
      List<Event> events,
      BiFunction<Integer, EvidenceOption.Kind, RmatsTables.Row> rows) {
    RmatsTables.write(
        context.outputs(),
        contrast,
        "JC",
        events,
        event -> rows.apply(event, EvidenceOption.Kind.JUNCTIONS));
    int written =
        RmatsTables.write(
            context.outputs(),
            contrast,
            "JCEC",
            events,
            event -> rows.apply(event, EvidenceOption.Kind.ALL));
    if (written < events.size()) {
      context
          .log()
          .note(
              "%s: rMATS has no table for the %s alternative first and last exons"
                  .formatted(contrast.name(), Numbers.grouped(events.size() - written)));
    }
  }

  /** The unambiguous counts of an event in some samples. */
  public static GroupCounts counts(List<Fragments> all, int[] samples) {
    GroupCounts group = GroupCounts.empty(samples.length);
    for (int i = 0; i < samples.length; i++) {
      double[] counts = all.get(samples[i]).uniqueCounts();
      double[] lengths = all.get(samples[i]).uniqueLengths();
      if (counts.length > 0) {
        group.set(i, counts[0], counts[1], lengths[0], lengths[1]);
      }
    }
    return group;
  }
}
