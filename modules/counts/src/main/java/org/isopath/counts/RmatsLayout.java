package org.isopath.counts;

import java.util.List;
import org.isopath.graph.Event;
import org.isopath.graph.Interval;
import org.isopath.graph.Strand;

/** The kinds of event that rMATS has, and the exons by which its tables give each. */
enum RmatsLayout {
  SE(Event.Type.SKIPPED_EXON, "exonStart_0base\texonEnd\t" + Columns.TWO_FLANKS),
  A5SS(Event.Type.ALTERNATIVE_5_SITE, Columns.TWO_SITES),
  A3SS(Event.Type.ALTERNATIVE_3_SITE, Columns.TWO_SITES),
  MXE(
      Event.Type.MUTUALLY_EXCLUSIVE_EXONS,
      "1stExonStart_0base\t1stExonEnd\t2ndExonStart_0base\t2ndExonEnd\t" + Columns.TWO_FLANKS),
  RI(Event.Type.RETAINED_INTRON, "riExonStart_0base\triExonEnd\t" + Columns.TWO_FLANKS);

  private static final class Columns {
    static final String TWO_FLANKS = "upstreamES\tupstreamEE\tdownstreamES\tdownstreamEE";
    static final String TWO_SITES =
        "longExonStart_0base\tlongExonEnd\tshortES\tshortEE\tflankingES\tflankingEE";
  }

  final Event.Type type;

  /** The names of the coordinate columns, joined by tabs. */
  final String columns;

  RmatsLayout(Event.Type type, String columns) {
    this.type = type;
    this.columns = columns;
  }

  /** The exons in the order of the columns, where upstream means the lower one on both strands. */
  List<Interval> exons(Event event) {
    List<Interval> included = event.inclusionExons();
    List<Interval> skipped = event.skippingExons();
    return switch (this) {
      case SE -> List.of(included.get(1), included.get(0), included.get(2));
      case MXE -> List.of(included.get(1), skipped.get(1), included.get(0), included.get(2));
      case RI -> List.of(included.get(0), skipped.get(0), skipped.get(1));
      case A5SS, A3SS -> {
        int varying = included.get(0).end() == skipped.get(0).end() ? 1 : 0;
        yield List.of(included.get(varying), skipped.get(varying), included.get(1 - varying));
      }
    };
  }

  /**
   * The counts as rMATS has them: of two exclusive exons, it includes the one transcribed first.
   */
  GroupCounts oriented(Event event, GroupCounts counts) {
    return this == MXE && event.strand() == Strand.MINUS ? counts.swapped() : counts;
  }
}
