package org.isopath.scan;

import java.util.List;
import org.isopath.counts.ExonPath;
import org.isopath.counts.FragmentEnds;
import org.isopath.counts.Histogram;
import org.isopath.counts.LengthEvidence;
import org.isopath.counts.StartEvidence;
import org.isopath.graph.Island;
import org.isopath.graph.SpliceGraph;
import org.isopath.graph.Strand;

/** Collects what the fragment model is estimated from (Rossell et al. 2014, section 2.2). */
final class Evidence {
  private static final int LONG_EXON = 1000;

  /** A lone read tells its start only where a fragment of nearly any length would have fitted. */
  private static final int LONG_FRAGMENT = 400;

  private final TranscriptCoordinates coordinates;
  private final int margin;
  private final Strand[] strands;

  /** For each transcript, whether it has a strand and is the only one of its island. */
  private final boolean[] isSole;

  private final long[] readLengths = new long[Histogram.MAX_VALUE + 1];
  private final long[] cutReadLengths = new long[Histogram.MAX_VALUE + 1];
  private final LengthTally longExonLengths = new LengthTally();
  private final LengthTally sharedLengths = new LengthTally();
  private final StartTally starts;
  private final EndSample ends = new EndSample();

  Evidence(SpliceGraph graph, TranscriptCoordinates coordinates, int margin) {
    this.coordinates = coordinates;
    this.margin = margin;
    starts = new StartTally(coordinates.size());
    strands = new Strand[coordinates.size()];
    isSole = new boolean[coordinates.size()];
    for (Island island : graph.islands()) {
      for (int t = 0; t < island.transcripts().size(); t++) {
        int number = coordinates.number(island, t);
        strands[number] = island.transcripts().get(t).isoform().strand();
        isSole[number] = island.transcripts().size() == 1 && strands[number] != Strand.UNKNOWN;
      }
    }
  }

  void add(Fragment fragment, Route route) {
    addReadLengths(fragment);
    if (route.transcript == Route.NONE || fragment.weight < 1) {
      return;
    }
    // The fragment's ends from the transcript's left end; a margin may hang over.
    int left = fragment.start() - margin - route.intronsBefore;
    int right = fragment.end() + margin - route.intronsBefore - route.intronsInside;
    if (fragment.isPaired()) {
      addLength(route, right - left + 1);
    }
    int transcript = coordinates.number(route.island, route.transcript);
    int length = route.transcriptLength;
    int seenLeft = fragment.leftCore.isEmpty() || left < 1 ? 0 : left;
    int seenRight = fragment.rightCore.isEmpty() || right > length ? 0 : right;
    boolean minus = strands[transcript] == Strand.MINUS;
    int start = minus ? flip(seenRight, length) : seenLeft;
    int end = minus ? flip(seenLeft, length) : seenRight;
    ends.offer(fragment.name, transcript, start, end);
    if (isSole[transcript]) {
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

  private void addLength(Route route, int length) {
    if (length < 1) {
      return;
    }
    ExonPath path = route.path;
    if (path.firstSegment() == path.lastSegment()) {
      int exon = route.island.length(path.firstSegment());
      if (exon > LONG_EXON) {
        longExonLengths.add(length, exon);
      }
    }
    if (route.lengthIsShared) {
      sharedLengths.add(length, route.transcriptLength);
    }
  }

  private static int flip(int position, int length) {
    return position == 0 ? 0 : length + 1 - position;
  }
}
