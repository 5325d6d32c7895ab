package org.isopath.scan.internal.junction;

import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.isopath.counts.Junction;
import org.isopath.graph.Interval;
import org.isopath.graph.Island;
import org.isopath.graph.Isoform;
import org.isopath.graph.Strand;
import org.isopath.graph.Transcript;
import org.isopath.scan.internal.index.SegmentIndex;
import org.isopath.scan.internal.library.Strands;
import org.isopath.scan.internal.read.Blocks;
import org.isopath.scan.internal.read.Fragment;
import org.jspecify.annotations.Nullable;

/** Counts the fragments that are spliced over each intron of one contig. */
public final class JunctionTally {
  private static final List<Strand> BOTH_STRANDS = List.of(Strand.PLUS, Strand.MINUS);
  private static final int INTRONS_PER_BATCH = 1024;
  private static final double MIN_ANTISENSE = 10;
  private static final double MIN_ANTISENSE_SHARE = 0.1;

  private final String contig;
  private final SegmentIndex index;
  private final SegmentIndex.@Nullable OnContig segments;
  private final Long2ObjectOpenHashMap<JunctionProfile> profiles = new Long2ObjectOpenHashMap<>();

  public JunctionTally(
      String contig, SegmentIndex index, SegmentIndex.@Nullable OnContig segments) {
    this.contig = contig;
    this.index = index;
    this.segments = segments;
  }

  /** Adds the junctions inside the cores; where both reads span one, read 1 stands for both. */
  public void add(Fragment fragment) {
    if (fragment.isLong) {
      add(fragment, fragment.leftCore, fragment.leftCore, null);
      return;
    }
    Blocks first = fragment.forward ? fragment.leftCore : fragment.rightCore;
    Blocks second = fragment.forward ? fragment.rightCore : fragment.leftCore;
    if (first.size() > 1) {
      add(fragment, fragment.forward ? fragment.left : fragment.right, first, null);
    }
    if (second.size() > 1) {
      add(fragment, fragment.forward ? fragment.right : fragment.left, second, first);
    }
  }

  /** The junctions of {@code contigs} in genomic order, made a few at a time when asked for. */
  public static Iterable<Junction> junctions(Collection<JunctionTally> contigs, Strands strands) {
    return () -> {
      List<Supplier<List<Junction>>> batches = new ArrayList<>();
      for (JunctionTally contig : contigs) {
        long[] keys = contig.profiles.keySet().toLongArray();
        Arrays.sort(keys);
        for (int from = 0; from < keys.length; from += INTRONS_PER_BATCH) {
          long[] batch =
              Arrays.copyOfRange(keys, from, Math.min(keys.length, from + INTRONS_PER_BATCH));
          batches.add(() -> contig.junctions(batch, strands));
        }
      }
      return batches.stream().flatMap(batch -> batch.get().stream()).iterator();
    };
  }

  private List<Junction> junctions(long[] keys, Strands strands) {
    List<Junction> junctions = new ArrayList<>();
    for (long key : keys) {
      junctions.addAll(junctions(key, strands));
    }
    return junctions;
  }

  private void add(Fragment fragment, Blocks read, Blocks core, @Nullable Blocks counted) {
    int length = read.length();
    for (int block = 1, offset = 0; block < read.size(); block++) {
      offset += read.end(block - 1) - read.start(block - 1) + 1;
      int start = read.end(block - 1) + 1;
      int end = read.start(block) - 1;
      if (start > core.start()
          && end < core.end()
          && (counted == null || !counted.hasIntron(start, end))) {
        profiles
            .computeIfAbsent((long) start << 32 | end, key -> new JunctionProfile())
            .add(
                fragment,
                fragment.isLong ? Junction.LONG_READ_OFFSET : offset,
                Math.min(offset, length - offset));
      }
    }
  }

  /** The junction of an intron, or one for each strand if a stranded library shows it on both. */
  private List<Junction> junctions(long key, Strands strands) {
    JunctionProfile profile = profiles.get(key);
    Interval intron = new Interval((int) (key >> 32), (int) key);
    Set<Strand> annotated = annotatedStrands(intron.start(), intron.end());
    double plus = profile.fragments(Strand.PLUS, strands);
    double minus = profile.fragments(Strand.MINUS, strands);
    Strand commoner =
        plus == minus ? profile.taggedStrand() : plus > minus ? Strand.PLUS : Strand.MINUS;
    Strand main = annotated.size() == 1 ? annotated.iterator().next() : commoner;
    double antisense = main == Strand.MINUS ? plus : minus;
    boolean onBoth =
        annotated.containsAll(BOTH_STRANDS)
            || (antisense >= MIN_ANTISENSE
                && antisense
                    > Math.max(MIN_ANTISENSE_SHARE, 3 * strands.largestError()) * (plus + minus));
    if (!onBoth || plus + minus == 0) {
      Strand strand = annotated.containsAll(BOTH_STRANDS) ? Strand.UNKNOWN : main;
      return List.of(
          profile.junction(contig, intron, strand, !annotated.isEmpty(), strands, own -> true));
    }
    // Fragments of no known strand stay with the main one.
    Strand fallback = main == Strand.MINUS ? main : Strand.PLUS;
    return BOTH_STRANDS.stream()
        .map(
            strand ->
                profile.junction(
                    contig,
                    intron,
                    strand,
                    annotated.contains(strand),
                    strands,
                    own -> (own == Strand.UNKNOWN ? fallback : own) == strand))
        .toList();
  }

  /** The strands of the annotated transcripts that have this intron. */
  private Set<Strand> annotatedStrands(int start, int end) {
    Set<Strand> strands = EnumSet.noneOf(Strand.class);
    int donor = segments == null ? SegmentIndex.NONE : segments.firstIn(start - 1, start - 1);
    if (donor == SegmentIndex.NONE || index.end(donor) != start - 1) {
      return strands;
    }
    Island island = index.island(donor);
    for (Transcript transcript : island.transcripts()) {
      Isoform isoform = transcript.isoform();
      int next = isoform.positionOf(index.local(donor)) + 1;
      if (next > 0
          && next < isoform.size()
          && island.start(isoform.segment(next)) == end + 1
          && transcript.origin() == Transcript.Origin.ANNOTATED) {
        strands.add(isoform.strand());
      }
    }
    return strands;
  }
}
