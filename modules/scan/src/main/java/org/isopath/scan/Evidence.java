package org.isopath.scan;

import java.util.List;
import org.isopath.counts.FragmentEnds;
import org.isopath.counts.Histogram;
import org.isopath.counts.LengthEvidence;
import org.isopath.counts.StartEvidence;
import org.isopath.graph.Strand;

/** Collects what the fragment model is estimated from (Rossell et al. 2014, section 2.2). */
final class Evidence {
  private static final int LONG_EXON = 1000;

  /** A lone read tells its start only where a fragment of nearly any length would have fitted. */
  private static final int LONG_FRAGMENT = 400;

  private final Routes routes;
  private final TranscriptCoordinates coordinates;
  private final int margin;
  private final long[] readLengths = new long[Histogram.MAX_VALUE + 1];
  private final long[] cutReadLengths = new long[Histogram.MAX_VALUE + 1];
  private final LengthTally longExonLengths = new LengthTally();
  private final LengthTally sharedLengths = new LengthTally();
  private final StartTally starts;
  private final EndSample ends = new EndSample();

  Evidence(Routes routes, TranscriptCoordinates coordinates, int margin) {
    this.routes = routes;
    this.coordinates = coordinates;
    this.margin = margin;
    starts = new StartTally(coordinates.size());
  }

  void add(Fragment fragment, int route) {
    addReadLengths(fragment);
    int transcript = routes.transcript(route);
    if (transcript == Routes.UNEXPLAINED || fragment.weight != Fragment.WHOLE) {
      return;
    }
    // The fragment's ends from the transcript's left end; a margin may hang over.
    int left = fragment.start() - margin - routes.intronsBefore(route);
    int right = fragment.end() + margin - routes.intronsBefore(route) - routes.intronsInside(route);
    int length = coordinates.length(transcript);
    if (fragment.isPaired()) {
      addLength(route, right - left + 1, length);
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
  Histogram readLengths() {
    Histogram whole = Histogram.of(readLengths);
    return whole.total() > 0 ? whole : Histogram.of(cutReadLengths);
  }

  LengthEvidence longExonLengths() {
    return longExonLengths.evidence();
  }

  LengthEvidence sharedLengths() {
    return sharedLengths.evidence();
  }

  List<StartEvidence> starts() {
    return starts.evidence();
  }

  FragmentEnds ends() {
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

  private void addLength(int route, int length, int transcriptLength) {
    int exon = routes.soleSegmentLength(route);
    if (exon > LONG_EXON) {
      longExonLengths.add(length, exon);
    }
    if (routes.lengthIsShared(route)) {
      sharedLengths.add(length, transcriptLength);
    }
  }

  private static int flip(int position, int length) {
    return position == 0 ? 0 : length + 1 - position;
  }
}
