package org.isopath.counts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isopath.core.Numbers;
import org.isopath.core.io.Output;
import org.isopath.core.io.Outputs;
import org.isopath.core.sample.Contrast;
import org.isopath.core.table.Cells;
import org.isopath.graph.Event;
import org.isopath.graph.Interval;

/**
 * Writes results as the five tables of rMATS, for the viewers that read those. The reference group
 * is rMATS's sample 1, and {@code IncLevelDifference} is sample 1 minus sample 2. Alternative first
 * and last exons have no table.
 */
public final class RmatsTables {
  /** The folder {@code P.rmats}, which holds a folder for each contrast. */
  public static final String KIND = "rmats";

  private static final String HEADER =
      "ID\tGeneID\tgeneSymbol\tchr\tstrand\t%s\tID\tIJC_SAMPLE_1\tSJC_SAMPLE_1\tIJC_SAMPLE_2"
          + "\tSJC_SAMPLE_2\tIncFormLen\tSkipFormLen\tPValue\tFDR\tIncLevel1\tIncLevel2"
          + "\tIncLevelDifference\tevent_id\n";

  /** The counts of one event, and its test; both numbers are NaN if it had none. */
  public record Row(
      Event event, GroupCounts reference, GroupCounts test, double pValue, double fdr) {}

  private RmatsTables() {}

  /** Writes the JC tables of one contrast, which number the rows from 0 in their order. */
  public static void write(Outputs outputs, Contrast contrast, List<Row> rows) {
    write(outputs, contrast, "JC", rows.stream().map(Row::event).toList(), rows::get);
  }

  /**
   * Writes the tables of one kind of counts, {@code JC} or {@code JCEC}, and returns the number of
   * their rows.
   *
   * @param rows gives the row of an event by its index
   */
  public static int write(
      Outputs outputs,
      Contrast contrast,
      String counts,
      List<Event> events,
      IntFunction<Row> rows) {
    Output folder = outputs.get(KIND).resolve(contrast.fileName());
    int written = 0;
    for (RmatsLayout layout : RmatsLayout.values()) {
      int[] ofType =
          IntStream.range(0, events.size())
              .filter(i -> events.get(i).type() == layout.type)
              .toArray();
      folder
          .resolve(layout + ".MATS." + counts + ".txt")
          .write(
              out -> {
                out.write(HEADER.formatted(layout.columns).getBytes(UTF_8));
                for (int id = 0; id < ofType.length; id++) {
                  out.write(line(layout, id, rows.apply(ofType[id])).getBytes(UTF_8));
                }
              });
      written += ofType.length;
    }
    return written;
  }

  private static String line(RmatsLayout layout, int id, Row row) {
    Event event = row.event();
    GroupCounts first = layout.oriented(event, row.reference());
    GroupCounts second = layout.oriented(event, row.test());
    StringJoiner cells = new StringJoiner("\t", "", "\n");
    cells.add(Integer.toString(id)).add(quoted(event.gene().id())).add(quoted(event.gene().name()));
    cells.add(text(event.island().contig())).add(event.strand().toString());
    for (Interval exon : layout.exons(event)) {
      cells.add(Integer.toString(exon.start() - 1)).add(Integer.toString(exon.end()));
    }
    cells.add(Integer.toString(id));
    for (GroupCounts group : List.of(first, second)) {
      cells.add(list(Arrays.stream(group.inclusion()).map(Math::rint)));
      cells.add(list(Arrays.stream(group.skipping()).map(Math::rint)));
    }
    cells.add(length(first.inclusionLength(), second.inclusionLength()));
    cells.add(length(first.skippingLength(), second.skippingLength()));
    cells.add(Numbers.format(row.pValue())).add(Numbers.format(row.fdr()));
    cells.add(list(levels(first))).add(list(levels(second)));
    cells.add(Numbers.format(rounded(mean(levels(first)) - mean(levels(second)))));
    return cells.add(text(event.id())).toString();
  }

  private static DoubleStream levels(GroupCounts group) {
    return IntStream.range(0, group.size()).mapToDouble(sample -> rounded(group.psi(sample)));
  }

  /** The table has room for one whole number, so this is the mean over the samples. */
  private static String length(double[] first, double[] second) {
    DoubleStream lengths = DoubleStream.concat(Arrays.stream(first), Arrays.stream(second));
    return Long.toString(Math.max(1, Math.round(mean(lengths.filter(length -> length > 0)))));
  }

  private static double mean(DoubleStream values) {
    return values.filter(Double::isFinite).average().orElse(Double.NaN);
  }

  private static double rounded(double level) {
    return Math.rint(1000 * level) / 1000;
  }

  private static String list(DoubleStream values) {
    return values.mapToObj(Numbers::format).collect(Collectors.joining(","));
  }

  private static String text(String name) {
    return Cells.appendForReadTable(new StringBuilder(), name).toString();
  }

  private static String quoted(String name) {
    String cell = text(name);
    return cell.startsWith("\"") ? cell : '"' + cell + '"';
  }
}
