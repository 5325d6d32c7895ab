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
    int[] offsets = new int[2];
    double[] counts = new double[2];
    int size;
    int maxOverhang;

    /** Fragments whose read 1 is on the plus strand, less those where it is on the minus strand. */
    long forwardLead;

    /** The same for the strand in the XS tag. */
    long plusTagLead;

    void add(int offset, double weight) {
      int at = Arrays.binarySearch(offsets, 0, size, offset);
      if (at < 0) {
        at = -at - 1;
        if (size == offsets.length) {
          offsets = Arrays.copyOf(offsets, 2 * size);
          counts = Arrays.copyOf(counts, 2 * size);
        }
        System.arraycopy(offsets, at, offsets, at + 1, size - at);
        System.arraycopy(counts, at, counts, at + 1, size - at);
        offsets[at] = offset;
        counts[at] = 0;
        size++;
      }
      counts[at] += weight;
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
        Arrays.copyOf(profile.offsets, profile.size),
        Arrays.copyOf(profile.counts, profile.size));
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
