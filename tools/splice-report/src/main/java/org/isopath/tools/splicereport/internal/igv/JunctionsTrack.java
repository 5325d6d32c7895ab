package org.isopath.tools.splicereport.internal.igv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.isopath.core.io.Output;
import org.isopath.tools.splicereport.internal.input.Place;
import org.isopath.tools.splicereport.internal.input.ResultFile;
import org.isopath.tools.splicereport.internal.input.RowReader;
import org.isopath.tools.splicereport.internal.input.SampleGroups;
import org.isopath.tools.splicereport.internal.table.Field;

/** The fragments on each junction, summed over a group, as the BED that IGV draws as arcs. */
final class JunctionsTrack {
  private static final Comparator<Place> ORDER =
      Comparator.comparingInt(Place::start)
          .thenComparingInt(Place::end)
          .thenComparing(Place::strand);

  /** By contig. Files are sorted, so a sorted map is searched where it has just been. */
  private final SortedMap<String, SortedMap<Place, Double>> fragments = new TreeMap<>();

  /** The track of each group; none unless the matrix holds counts of introns. */
  static Map<String, JunctionsTrack> ofMatrix(ResultFile file, SampleGroups groups) {
    Map<String, JunctionsTrack> tracks = new TreeMap<>();
    DoubleSummaryStatistics values = new DoubleSummaryStatistics();
    RowReader.forEach(
        file,
        row ->
            Place.parse(row.name(Field.ISOFORM.name()))
                .ifPresent(
                    intron ->
                        row.forEachSample(
                            (sample, count) -> {
                              if (count > 0) {
                                values.accept(count);
                                tracks
                                    .computeIfAbsent(
                                        groups.groupOf(sample), group -> new JunctionsTrack())
                                    .add(intron, count);
                              }
                            })));
    // A matrix of ψ has the same header.
    return values.getMax() > 1 ? tracks : Map.of();
  }

  void add(Place intron, double count) {
    fragments
        .computeIfAbsent(intron.contig(), contig -> new TreeMap<>(ORDER))
        .merge(intron, count, Double::sum);
  }

  /**
   * Each junction has a block of one base on either side of its intron, and its count as the score.
   */
  void write(Output output, String group) {
    output.write(
        out -> {
          out.write(Bed.trackLine(group + " junctions", "graphType=junctions").getBytes(UTF_8));
          for (SortedMap<Place, Double> contig : fragments.values()) {
            StringBuilder lines = new StringBuilder();
            contig.forEach((intron, count) -> lines.append(line(intron, Math.round(count))));
            out.write(lines.toString().getBytes(UTF_8));
          }
        });
  }

  private static String line(Place intron, long count) {
    long start = intron.start() - 2L;
    long end = intron.end() + 1L;
    return count > 0 && start >= 0
        ? Bed.line(
            intron.contig(),
            start,
            end,
            count,
            count,
            intron.strand(),
            start,
            end,
            0,
            2,
            "1,1",
            "0," + (end - start - 1))
        : "";
  }
}
