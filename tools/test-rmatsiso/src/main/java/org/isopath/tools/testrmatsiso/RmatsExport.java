package org.isopath.tools.testrmatsiso;

import java.util.List;
import java.util.stream.IntStream;
import org.isopath.cohort.internal.input.PathInput;
import org.isopath.core.Log;
import org.isopath.core.io.Outputs;
import org.isopath.core.sample.Contrast;
import org.isopath.counts.GroupCounts;
import org.isopath.counts.RmatsTables;
import org.isopath.graph.Event;
import org.isopath.model.LocalCounts;
import org.isopath.stats.Vectors;

/** Keeps the unambiguous counts of events as they are read, and writes the tables of rMATS. */
final class RmatsExport implements PathInput.Observer {
  private final List<Event> events;
  private final List<GroupCounts> counts;

  RmatsExport(List<Event> events, int samples) {
    this.events = events;
    this.counts = events.stream().map(event -> GroupCounts.empty(samples)).toList();
  }

  @Override
  public void see(int sample, int event, LocalCounts local) {
    double[] reads = local.uniqueCounts();
    double[] lengths = local.uniqueLengths();
    counts.get(event).set(sample, reads[0], reads[1], lengths[0], lengths[1]);
  }

  /** Writes the tables of a comparison of two groups; there are none for more. */
  void write(Outputs outputs, Comparison comparison, Log log) {
    Hypothesis hypothesis = comparison.hypothesis();
    if (hypothesis.pairs() > 1) {
      log.warn(
          "the tables of rMATS hold two groups, so there are none of the overall test; a --contrast gets them");
      return;
    }
    Hypothesis.Group reference = hypothesis.groups().get(0);
    Hypothesis.Group test = hypothesis.groups().get(1);
    List<RmatsTables.Row> rows =
        IntStream.range(0, events.size())
            .mapToObj(
                event ->
                    new RmatsTables.Row(
                        events.get(event),
                        select(counts.get(event), reference.samples()),
                        select(counts.get(event), test.samples()),
                        comparison.outcomes().get(event).figure(Verdict::pValue),
                        comparison.fdr()[event]))
            .toList();
    RmatsTables.write(
        outputs, new Contrast(hypothesis.name(), test.name(), reference.name()), rows);
  }

  private static GroupCounts select(GroupCounts all, int[] samples) {
    return new GroupCounts(
        Vectors.select(all.inclusion(), samples),
        Vectors.select(all.skipping(), samples),
        Vectors.select(all.inclusionLength(), samples),
        Vectors.select(all.skippingLength(), samples));
  }
}
