package org.isopath.model.internal.bias.learn;

import java.nio.file.Path;
import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.isopath.graph.Isoform;
import org.isopath.graph.SpliceGraph;
import org.isopath.graph.Strand;
import org.isopath.graph.Transcript;
import org.jspecify.annotations.Nullable;

/**
 * Adds to a sample's counts what the genome means for each bin: its GC content, and how much the
 * library prefers its bases at a fragment's ends. Later tools then need no genome.
 */
public final class SequenceTracks {
  private static final int ENOUGH_ENDS = 1000;

  /** In an island with fewer fragments, chance is far larger than any bias. */
  private static final double LEAST_FRAGMENTS = 20;

  private final EndPreference starts = new EndPreference();
  private final EndPreference ends = new EndPreference();
  private final @Nullable IslandSequence[] islands;

  private SequenceTracks(int islands) {
    this.islands = new IslandSequence[islands];
  }

  /** The counts with sequence tracks. The preferences are learned from {@code sample}. */
  public static PathCounts add(
      SpliceGraph graph, PathCounts counts, FragmentEnds sample, Path fasta, Context context) {
    SequenceTracks tracks = new SequenceTracks(graph.islands().size());
    SampledEnds sampled = new SampledEnds(graph, sample);
    Genome.forEachContigInPlace(
        fasta,
        graph,
        context.log(),
        (onContig, contig, length) -> {
          context
              .parallel()
              .forEach(onContig.size(), i -> tracks.keep(onContig.get(i), counts, contig, length));
          for (Island island : onContig) {
            if (tracks.islands[island.index()] != null) {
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
    EndPreference.Weights atStarts = tracks.starts.fit();
    EndPreference.Weights atEnds = tracks.ends.fit();
    // A view, so that the paths of all islands are never objects at once.
    return new PathCounts(
        counts.stamp(),
        new AbstractList<>() {
          @Override
          public IslandCounts get(int island) {
            return tracks.added(
                graph.islands().get(island), counts.islands().get(island), atStarts, atEnds);
          }

          @Override
          public int size() {
            return counts.islands().size();
          }
        });
  }

  private void keep(Island island, PathCounts counts, byte[] contig, int length) {
    double fragments = 0;
    for (PathCount path : counts.in(island).paths()) {
      fragments += path.fragments();
    }
    if (fragments >= LEAST_FRAGMENTS) {
      islands[island.index()] = IslandSequence.of(island, contig, length);
    }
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

  private IslandCounts added(
      Island island,
      IslandCounts counts,
      EndPreference.Weights atStarts,
      EndPreference.Weights atEnds) {
    IslandSequence bases = islands[island.index()];
    if (bases == null) {
      return counts;
    }
    Coverage coverage =
        counts.coverage().orElseGet(() -> new Coverage(Bins.of(island), false, Map.of()));
    Bins bins = coverage.bins();
    boolean[] minus = new boolean[island.segmentCount()];
    for (Transcript transcript : island.transcripts()) {
      Isoform isoform = transcript.isoform();
      for (int i = 0; i < isoform.size(); i++) {
        minus[isoform.segment(i)] = isoform.strand() == Strand.MINUS;
      }
    }
    double[] left = new double[bins.size()];
    double[] right = new double[bins.size()];
    byte[] plus = bases.segments();
    byte[] other = Genome.reverseComplement(plus);
    for (int segment = 0, from = IslandSequence.FLANK; segment < minus.length; segment++) {
      int end = from + island.length(segment);
      for (int bin = bins.segmentFrom(segment); from < end; bin++) {
        int to = Math.min(end, from + bins.segmentWidth(segment));
        left[bin] = (minus[segment] ? atEnds : atStarts).mean(plus, from, to);
        right[bin] =
            (minus[segment] ? atStarts : atEnds).mean(other, plus.length - to, plus.length - from);
        from = to;
      }
      from += 2 * IslandSequence.FLANK;
    }
    return new IslandCounts(
        counts.paths(),
        counts.strays(),
        Optional.of(coverage.withSequence(bases.gcPercents(), left, right)));
  }
}
