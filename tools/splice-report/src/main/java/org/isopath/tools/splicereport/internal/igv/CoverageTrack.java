package org.isopath.tools.splicereport.internal.igv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.isopath.core.Numbers;
import org.isopath.core.io.Output;
import org.isopath.counts.PathCounts;
import org.isopath.counts.internal.Bins;
import org.isopath.counts.internal.Coverage;
import org.isopath.graph.Island;
import org.isopath.graph.SpliceGraph;

/** The mean read depth of a group in the bins of all genes, as bedGraph. */
final class CoverageTrack {
  private record Stretch(int start, int end, float depth) {}

  private final SpliceGraph graph;

  /** The aligned bases by island and bin; empty for an island without reads. */
  private final float[][] sums;

  private int samples;

  CoverageTrack(SpliceGraph graph) {
    this.graph = graph;
    sums = new float[graph.islands().size()][0];
  }

  /** Passes over counts that have no depth. */
  void add(PathCounts counts) {
    if (counts.noteOfWhatIsMissing().isEmpty()) {
      samples++;
      graph
          .islands()
          .forEach(
              island -> counts.in(island).coverage().ifPresent(coverage -> add(island, coverage)));
    }
  }

  int samples() {
    return samples;
  }

  void write(Output output, String name, String colour) {
    Map<String, List<Island>> byContig =
        graph.islands().stream()
            .collect(Collectors.groupingBy(Island::contig, TreeMap::new, Collectors.toList()));
    output.write(
        out -> {
          out.write(Bed.trackLine(name, "type=bedGraph color=" + Bed.rgb(colour)).getBytes(UTF_8));
          for (List<Island> islands : byContig.values()) {
            out.write(lines(islands).getBytes(UTF_8));
          }
        });
  }

  /**
   * A bin of an intron that holds another island's exon is left out, since that island has the
   * exon's depth.
   */
  private void add(Island island, Coverage coverage) {
    int[] bases = coverage.track(Coverage.Track.BASES);
    if (bases.length > 0 && sums[island.index()].length == 0) {
      sums[island.index()] = new float[coverage.bins().size()];
    }
    int[] shared = coverage.track(Coverage.Track.SHARED);
    for (int bin = 0; bin < bases.length; bin++) {
      if (bin >= shared.length || shared[bin] == 0) {
        sums[island.index()][bin] += (float) bases[bin];
      }
    }
  }

  /** Where the introns of two islands overlap, the bin that starts first is kept whole. */
  private String lines(List<Island> islands) {
    StringBuilder text = new StringBuilder();
    int covered = 0;
    List<Stretch> stretches = new ArrayList<>();
    islands.forEach(island -> addStretches(island, stretches));
    stretches.sort(Comparator.comparingInt(Stretch::start));
    for (Stretch stretch : stretches) {
      if (stretch.end() > covered) {
        text.append(islands.get(0).contig())
            .append('\t')
            .append(Math.max(covered, stretch.start() - 1))
            .append('\t')
            .append(stretch.end())
            .append('\t');
        Numbers.append(text, Math.rint(100.0 * stretch.depth()) / 100).append('\n');
        covered = stretch.end();
      }
    }
    return text.toString();
  }

  private void addStretches(Island island, List<Stretch> stretches) {
    float[] sum = sums[island.index()];
    Bins bins = Bins.of(island);
    int start = island.start(0);
    for (int bin = 0; bin < sum.length; bin++) {
      int end = bins.end(bin);
      if (sum[bin] > 0) {
        stretches.add(new Stretch(start, end, sum[bin] / (end - start + 1) / samples));
      }
      start = end + 1;
    }
  }
}
