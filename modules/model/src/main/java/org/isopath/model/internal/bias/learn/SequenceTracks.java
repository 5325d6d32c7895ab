package org.isopath.model.internal.bias.learn;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.isopath.core.Numbers;
import org.isopath.core.cli.Context;
import org.isopath.counts.FragmentEnds;
import org.isopath.counts.IslandCounts;
import org.isopath.counts.PathCount;
import org.isopath.counts.PathCounts;
import org.isopath.counts.internal.Bins;
import org.isopath.counts.internal.Coverage;
import org.isopath.graph.Genome;
import org.isopath.graph.Island;
import org.isopath.graph.SpliceGraph;
import org.isopath.graph.Strand;
import org.isopath.graph.Transcript;

/**
 * Adds to a sample's counts what the genome means for each bin: its GC content, and how much the
 * library prefers its bases at a fragment's ends. Later tools then need no genome.
 */
public final class SequenceTracks {
  private static final int ENOUGH_ENDS = 1000;

  /** In an island with fewer fragments, chance is far larger than any bias. */
  private static final double LEAST_FRAGMENTS = 20;

  /** The bases that {@link EndPreference} looks at beyond a position. */
  private static final int FLANK = 13;

  /** The GC content of a long bin of an intron comes from this many of its bases. */
  private static final int MOST_BASES = 400;

  /** An island's GC content by bin, and the bases of each segment with their flanks. */
  private record Bases(int[] gc, byte[][] segments) {}

  private final EndPreference starts = new EndPreference();
  private final EndPreference ends = new EndPreference();
  private final Map<Integer, Bases> islands = new HashMap<>();

  private SequenceTracks() {}

  /** The counts with sequence tracks. The preferences are learned from {@code sample}. */
  public static PathCounts add(
      SpliceGraph graph, PathCounts counts, FragmentEnds sample, Path fasta, Context context) {
    SequenceTracks tracks = new SequenceTracks();
    SampledEnds sampled = new SampledEnds(graph, sample);
    Genome.forEachContig(
        fasta,
        graph,
        context.log(),
        (onContig, contig) -> {
          for (Island island : onContig) {
            if (counts.in(island).paths().stream().mapToDouble(PathCount::fragments).sum()
                >= LEAST_FRAGMENTS) {
              tracks.islands.put(island.index(), bases(island, contig));
              tracks.observe(island, contig, sampled);
            }
          }
        });
    int seen = tracks.starts.ends() + tracks.ends.ends();
    if (seen < ENOUGH_ENDS) {
      context.log().warn("sequence bias is not corrected: " + seen + " fragment ends are too few");
      return counts;
    }
    context.log().note("sequence bias from " + Numbers.grouped(seen) + " fragment ends");
    Function<byte[], double[]> atStarts = tracks.starts.fit();
    Function<byte[], double[]> atEnds = tracks.ends.fit();
    return new PathCounts(
        counts.stamp(),
        context
            .parallel()
            .map(
                graph.islands(),
                island -> tracks.added(island, counts.in(island), atStarts, atEnds)));
  }

  private void observe(Island island, byte[] contig, SampledEnds sampled) {
    for (int d = 0; d < island.transcripts().size(); d++) {
      List<SampledEnds.Fragment> fragments = sampled.on(island, d);
      if (!fragments.isEmpty()) {
        byte[] bases = Genome.spliced(contig, island, island.transcripts().get(d).isoform());
        byte[] reversed = Genome.reverseComplement(bases);
        for (SampledEnds.Fragment fragment : fragments) {
          // An end that was not seen is 0, which puts it outside the sequence.
          starts.observe(bases, fragment.start() - 1);
          ends.observe(reversed, bases.length - fragment.end());
        }
      }
    }
  }

  private static Bases bases(Island island, byte[] contig) {
    Bins bins = Bins.of(island);
    int[] gc = new int[bins.size()];
    Arrays.setAll(
        gc, bin -> gcPercent(contig, bins.start(bin) - 1, Math.min(contig.length, bins.end(bin))));
    byte[][] segments = new byte[island.segmentCount()][];
    for (int segment = 0; segment < segments.length; segment++) {
      int from = island.start(segment) - 1 - FLANK;
      segments[segment] = new byte[island.length(segment) + 2 * FLANK];
      for (int i = 0; i < segments[segment].length; i++) {
        segments[segment][i] = contig[Math.floorMod(from + i, contig.length)];
      }
    }
    return new Bases(gc, segments);
  }

  /** At least 1, since 0 stands for no sequence. */
  private static int gcPercent(byte[] contig, int from, int to) {
    int strong = 0;
    int known = 0;
    for (int i = from, step = (to - from) / MOST_BASES + 1; i < to; i += step) {
      strong += contig[i] == 'G' || contig[i] == 'C' ? 1 : 0;
      known += contig[i] == 'N' ? 0 : 1;
    }
    return known == 0 ? 50 : Math.max(1, Math.round(100f * strong / known));
  }

  private IslandCounts added(
      Island island,
      IslandCounts counts,
      Function<byte[], double[]> atStarts,
      Function<byte[], double[]> atEnds) {
    Bases bases = islands.get(island.index());
    if (bases == null) {
      return counts;
    }
    Coverage coverage =
        counts.coverage().orElseGet(() -> new Coverage(Bins.of(island), false, Map.of()));
    Bins bins = coverage.bins();
    boolean[] minus = new boolean[island.segmentCount()];
    for (Transcript transcript : island.transcripts()) {
      Arrays.stream(transcript.isoform().segments())
          .forEach(segment -> minus[segment] = transcript.isoform().strand() == Strand.MINUS);
    }
    double[] left = new double[bins.size()];
    double[] right = new double[bins.size()];
    for (int segment = 0; segment < minus.length; segment++) {
      byte[] plus = bases.segments()[segment];
      double[] asLeft = (minus[segment] ? atEnds : atStarts).apply(plus);
      double[] asRight = (minus[segment] ? atStarts : atEnds).apply(Genome.reverseComplement(plus));
      for (int bin = bins.segmentFrom(segment); bin < bins.segmentTo(segment); bin++) {
        int from = bins.start(bin) - island.start(segment) + FLANK;
        int length = bins.length(bin);
        for (int i = from; i < from + length; i++) {
          left[bin] += asLeft[i] / length;
          right[bin] += asRight[plus.length - 1 - i] / length;
        }
      }
    }
    return new IslandCounts(
        counts.paths(),
        counts.strays(),
        Optional.of(coverage.withSequence(bases.gc(), left, right)));
  }
}
