package org.isopath.scan.internal.library;

import java.util.List;
import org.isopath.counts.FragmentEnds;
import org.isopath.counts.Histogram;
import org.isopath.counts.LengthEvidence;
import org.isopath.counts.StartEvidence;
import org.isopath.graph.Strand;
import org.isopath.scan.internal.index.TranscriptCoordinates;
import org.isopath.scan.internal.path.PathIndex;
import org.isopath.scan.internal.read.Blocks;
import org.isopath.scan.internal.read.Fragment;

/** Collects what the fragment model is estimated from (Rossell et al. 2014, section 2.2). */
public final class FragmentEvidence {
  private static final int LONG_EXON = 1000;

  /** A lone read tells its start only where a fragment of nearly any length would have fitted. */
  private static final int LONG_FRAGMENT = 400;

  private final PathIndex pathIndex;
  private final TranscriptCoordinates coordinates;
  private final int margin;
  private final long[] readLengths = new long[Histogram.MAX_VALUE + 1];
  private final long[] cutReadLengths = new long[Histogram.MAX_VALUE + 1];
  private final LengthTally longExonLengths = new LengthTally();
  private final LengthTally sharedLengths = new LengthTally();
  private final StartTally starts;
  private final EndSample ends = new EndSample();

  public FragmentEvidence(PathIndex pathIndex, TranscriptCoordinates coordinates, int margin) {
    this.pathIndex = pathIndex;
    this.coordinates = coordinates;
    this.margin = margin;
    starts = new StartTally(coordinates.size());
  }

  public void add(Fragment fragment, int pathId) {
    addReadLengths(fragment);
    int transcript = pathIndex.transcript(pathId);
    if (transcript == PathIndex.UNEXPLAINED || fragment.weight != Fragment.WHOLE) {
      return;
    }
    // The fragment's ends from the transcript's left end; a margin may hang over.
    int left = fragment.start() - margin - pathIndex.intronsBefore(pathId);
    int right =
        fragment.end() + margin - pathIndex.intronsBefore(pathId) - pathIndex.intronsInside(pathId);
    int length = coordinates.length(transcript);
    if (fragment.isPaired()) {
      addLength(pathId, right - left + 1, length);
    }
    int seenLeft = fragment.leftCore.isEmpty() || left < 1 ? 0 : left;
    int seenRight = fragment.rightCore.isEmpty() || right > length ? 0 : right;
    boolean minus = coordinates.strand(transcript) == Strand.MINUS;
    int start = minus ? flip(seenRight, length) : seenLeft;
    int end = minus ? flip(seenLeft, length) : seenRight;
    ends.offer(fragment.name, transcript, start, end);
    if (coordinates.isAlone(transcript) && coordinates.strand(transcript) != Strand.UNKNOWN) {
      int size = fragment.isPaired() ? right - left + 1 : LONG_FRAGMENT;
      starts.add(transcript, length, start, length - size + 1);
    }
  }

  /** The lengths of reads that stop short of their fragment's end, or else of all. */
  public Histogram readLengths() {
    Histogram whole = Histogram.of(readLengths);
    return whole.total() > 0 ? whole : Histogram.of(cutReadLengths);
  }

  public LengthEvidence longExonLengths() {
    return longExonLengths.evidence();
  }

  public LengthEvidence sharedLengths() {
    return sharedLengths.evidence();
  }

  public List<StartEvidence> starts() {
    return starts.evidence();
  }

  public FragmentEnds ends() {
    return ends.ends();
  }

  private void addReadLengths(Fragment fragment) {
    boolean paired = fragment.isPaired();
    if (!fragment.leftCore.isEmpty()) {
      addReadLength(fragment.left, paired && fragment.leftCore.end() == fragment.end());
    }
    if (!fragment.rightCore.isEmpty()) {
      addReadLength(fragment.right, paired && fragment.rightCore.start() == fragment.start());
    }
  }

  private void addReadLength(Blocks read, boolean cutByFragment) {
    (cutByFragment ? cutReadLengths : readLengths)[Math.min(read.length(), Histogram.MAX_VALUE)]++;
  }

  private void addLength(int pathId, int length, int transcriptLength) {
    int exon = pathIndex.soleSegmentLength(pathId);
    if (exon > LONG_EXON) {
      longExonLengths.add(length, exon);
    }
    if (pathIndex.lengthIsShared(pathId)) {
      sharedLengths.add(length, transcriptLength);
    }
  }

  private static int flip(int position, int length) {
    return position == 0 ? 0 : length + 1 - position;
  }
}
