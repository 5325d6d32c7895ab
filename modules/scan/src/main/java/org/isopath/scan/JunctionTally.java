package org.isopath.scan;

import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.stream.Stream;
import org.isopath.counts.Junction;
import org.isopath.graph.Island;
import org.isopath.graph.Isoform;
import org.isopath.graph.Strand;
import org.isopath.graph.Transcript;
import org.jspecify.annotations.Nullable;

/** Counts the fragments that are spliced over each intron of one contig. */
final class JunctionTally {
  private final String contig;
  private final SegmentIndex index;
  private final SegmentIndex.@Nullable OnContig segments;
  private final Long2ObjectOpenHashMap<Profile> profiles = new Long2ObjectOpenHashMap<>();

  /** The counts of one junction. */
  private static final class Profile {
    /** The weight lies in the low bits of an entry, and the offset above it. */
    static final int WEIGHT_BITS = 48;

    static final int MAX_OFFSET = (1 << (Long.SIZE - 1 - WEIGHT_BITS)) - 1;

    long[] entries = new long[2];
    int size;
    int maxOverhang;

    /** Fragments whose read 1 is on the plus strand, less those where it is on the minus strand. */
    long forwardLead;

    /** The same for the strand in the XS tag. */
    long plusTagLead;

    void add(int offset, long weight) {
      long key = (long) Math.min(offset, MAX_OFFSET) << WEIGHT_BITS;
      int at = 0;
      for (int range = size; range > 0; range /= 2) {
        // A binary search without branches on the data, for the first entry from the key on.
        at += (range - range / 2) & (int) ((entries[at + range / 2] - key) >> 63);
      }
      if (at == size || entries[at] - key >= 1L << WEIGHT_BITS) {
        if (size == entries.length) {
          entries = Arrays.copyOf(entries, 2 * size);
        }
        System.arraycopy(entries, at, entries, at + 1, size - at);
        entries[at] = key;
        size++;
      }
      entries[at] += weight;
    }

    int[] offsets() {
      int[] offsets = new int[size];
      Arrays.setAll(offsets, i -> (int) (entries[i] >> WEIGHT_BITS));
      return offsets;
    }

    double[] counts() {
      double[] counts = new double[size];
      Arrays.setAll(counts, i -> Fragment.fragments(entries[i] & ((1L << WEIGHT_BITS) - 1)));
      return counts;
    }
  }

  JunctionTally(String contig, SegmentIndex index, SegmentIndex.@Nullable OnContig segments) {
    this.contig = contig;
    this.index = index;
    this.segments = segments;
  }

  /** Adds the junctions inside the cores; where both reads span one, read 1 stands for both. */
  void add(Fragment fragment) {
    Blocks first = fragment.forward ? fragment.leftCore : fragment.rightCore;
    Blocks second = fragment.forward ? fragment.rightCore : fragment.leftCore;
    if (first.size() > 1) {
      add(fragment, fragment.forward ? fragment.left : fragment.right, first, null);
    }
    if (second.size() > 1) {
      add(fragment, fragment.forward ? fragment.right : fragment.left, second, first);
    }
  }

  /** The junctions in genomic order, each made when it is asked for. */
  Stream<Junction> junctions(StrandCall call) {
    long[] keys = profiles.keySet().toLongArray();
    Arrays.sort(keys);
    return Arrays.stream(keys).mapToObj(key -> junction(key, call));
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
        Profile profile = profiles.computeIfAbsent((long) start << 32 | end, key -> new Profile());
        profile.add(offset, fragment.weight);
        profile.maxOverhang = Math.max(profile.maxOverhang, Math.min(offset, length - offset));
        profile.forwardLead += fragment.forward ? 1 : -1;
        if (fragment.spliceStrand != Strand.UNKNOWN) {
          profile.plusTagLead += fragment.spliceStrand == Strand.PLUS ? 1 : -1;
        }
      }
    }
  }

  private Junction junction(long key, StrandCall call) {
    Profile profile = profiles.get(key);
    int start = (int) (key >> 32);
    int end = (int) key;
    Strand annotated = annotatedStrand(start, end);
    Strand strand = annotated == null ? Strand.UNKNOWN : annotated;
    if (strand == Strand.UNKNOWN && profile.forwardLead != 0) {
      strand = call.strandOf(profile.forwardLead > 0);
    }
    if (strand == Strand.UNKNOWN && profile.plusTagLead != 0) {
      strand = profile.plusTagLead > 0 ? Strand.PLUS : Strand.MINUS;
    }
    return new Junction(
        contig,
        start,
        end,
        strand,
        annotated != null,
        profile.maxOverhang,
        profile.offsets(),
        profile.counts());
  }

  /** The strand of the first annotated transcript that has this intron; null if none has. */
  private @Nullable Strand annotatedStrand(int start, int end) {
    int donor = segments == null ? SegmentIndex.NONE : segments.firstIn(start - 1, start - 1);
    if (donor == SegmentIndex.NONE || index.end(donor) != start - 1) {
      return null;
    }
    Island island = index.island(donor);
    for (Transcript transcript : island.transcripts()) {
      Isoform isoform = transcript.isoform();
      int next = isoform.positionOf(index.local(donor)) + 1;
      if (next > 0
          && next < isoform.size()
          && island.start(isoform.segment(next)) == end + 1
          && transcript.origin() == Transcript.Origin.ANNOTATED) {
        return isoform.strand();
      }
    }
    return null;
  }
}
