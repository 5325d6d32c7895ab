package org.isopath.scan;

import java.util.List;
import org.isopath.counts.ExonPath;
import org.isopath.counts.Fate;
import org.isopath.graph.Island;
import org.isopath.graph.Isoform;
import org.isopath.graph.Strand;
import org.isopath.graph.Transcript;

/**
 * A path without its strand, which is known only when the whole library has been seen. It holds
 * what the transcripts say about the path, worked out once for all of its fragments.
 */
final class Route {
  /** Stands for no transcript, or for a length that transcripts disagree on. */
  static final int NONE = -1;

  final Island island;
  final ExonPath path;

  /** The first transcript that explains the path, by its index in the island. */
  final int transcript;

  /** The intronic bases of that transcript between its start and the path's first segment. */
  final int intronsBefore;

  /** Its intronic bases inside the path. */
  final int intronsInside;

  /** The length of that transcript. */
  final int transcriptLength;

  /** Whether the path has the same length in all transcripts that explain it. */
  final boolean lengthIsShared;

  private final boolean fitsPlus;
  private final boolean fitsMinus;

  Route(Island island, ExonPath path, TranscriptCoordinates coordinates) {
    this.island = island;
    this.path = path;
    List<Transcript> transcripts = island.transcripts();
    int first = NONE;
    int before = 0;
    int inside = 0;
    boolean shared = true;
    boolean plus = false;
    boolean minus = false;
    for (int t = 0; t < transcripts.size(); t++) {
      Isoform isoform = transcripts.get(t).isoform();
      int leftAt = path.left().length == 0 ? 0 : ExonPath.positionIn(isoform, path.left());
      if (leftAt < 0) {
        continue;
      }
      int rightAt = path.right().length == 0 ? leftAt : ExonPath.positionIn(isoform, path.right());
      if (rightAt < 0) {
        continue;
      }
      int[] introns = coordinates.intronsBefore(island, t);
      int from = path.left().length == 0 ? rightAt : leftAt;
      int to = rightAt + (path.right().length == 0 ? path.left() : path.right()).length - 1;
      if (first == NONE) {
        first = t;
        before = introns[from];
        inside = introns[to] - before;
      }
      shared &= introns[to] - introns[from] == inside;
      plus |= isoform.strand() != Strand.MINUS;
      minus |= isoform.strand() != Strand.PLUS;
    }
    transcript = first;
    intronsBefore = before;
    intronsInside = inside;
    transcriptLength = first == NONE ? 0 : coordinates.length(island, first);
    lengthIsShared = shared;
    fitsPlus = plus;
    fitsMinus = minus;
  }

  /** The strand that all transcripts which explain the path are on, if there is one. */
  Strand onlyStrand() {
    return fitsPlus == fitsMinus ? Strand.UNKNOWN : fitsPlus ? Strand.PLUS : Strand.MINUS;
  }

  /** The fate of a fragment that the library puts on {@code strand}. */
  Fate fate(Strand strand) {
    if (transcript == NONE) {
      return Fate.UNEXPLAINED;
    }
    return onlyStrand().opposes(strand) ? Fate.ANTISENSE : Fate.COUNTED;
  }
}
