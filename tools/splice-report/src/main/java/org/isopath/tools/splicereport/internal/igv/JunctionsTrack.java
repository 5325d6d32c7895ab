package org.isopath.tools.splicereport.internal.igv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.isopath.core.io.Output;
import org.isopath.tools.splicereport.internal.input.Place;
import org.isopath.tools.splicereport.internal.input.ResultFile;
import org.isopath.tools.splicereport.internal.input.RowReader;
import org.isopath.tools.splicereport.internal.input.SampleGroups;
import org.isopath.tools.splicereport.internal.table.Field;

/** The fragments on each junction, summed over a group, as the BED that IGV draws as arcs. */
final class JunctionsTrack {
  private final Map<Place, Double> fragments = new HashMap<>();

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
    fragments.merge(intron, count, Double::sum);
  }

  /**
   * Each junction has a block of one base on either side of its intron, and its count as the score.
   */
  void write(Output output, String name) {
    List<Place> introns =
        fragments.keySet().stream()
            .filter(intron -> intron.start() > 1)
            .sorted(
                Comparator.comparing(Place::contig)
                    .thenComparingInt(Place::start)
                    .thenComparingInt(Place::end)
                    .thenComparing(Place::strand))
            .toList();
    output.write(
        out -> {
          out.write(Bed.trackLine(name, "graphType=junctions").getBytes(UTF_8));
          for (Place intron : introns) {
            long count = Math.round(fragments.getOrDefault(intron, 0.0));
            long start = intron.start() - 2L;
            long end = intron.end() + 1L;
            if (count > 0) {
              out.write(
                  Bed.line(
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
                      .getBytes(UTF_8));
            }
          }
        });
  }
}
