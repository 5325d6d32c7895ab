package org.isopath.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.isopath.counts.ExonPath;
import org.isopath.counts.PathCount;
import org.isopath.graph.Isoform;

/**
 * A transcript cut only where a {@link Window} can tell one segment from the next. That leaves an
 * event three pieces at most, so all of their paths can be listed.
 */
final class Pieces {
  /**
   * Takes the forms that a path fits, whether it has a junction, and its fragments per molecule.
   */
  @FunctionalInterface
  interface Action {
    void accept(FormSet pattern, boolean hasJunction, double fragments);
  }

  private final Window window;
  private final Isoform transcript;
  private final IntArrayList cuts = new IntArrayList();

  /** By piece: the forms that have it, and those that step into it as the transcript does. */
  private final List<FormSet> having = new ArrayList<>();

  private final List<FormSet> entering = new ArrayList<>();

  /** The pieces that the transcript enters by a junction that tells forms apart. */
  private final BitSet behindJunction = new BitSet();

  /** The first piece behind the window's entry, and the last before its exit. */
  private final int from;

  private final int to;

  Pieces(Window window, Isoform transcript) {
    this.window = window;
    this.transcript = transcript;
    int before = 0;
    int notAfter = 0;
    for (int i = 0; i < transcript.size(); i++) {
      int segment = transcript.segment(i);
      if (i > 0 && !window.isReached(transcript.segment(i - 1), segment)) {
        continue;
      }
      FormSet has = window.having(segment);
      FormSet enters = i == 0 ? has : window.joining(transcript.segment(i - 1), segment);
      boolean atBound =
          i == 0 || transcript.segment(i - 1) <= window.entry() || segment >= window.exit();
      boolean junction = i > 0 && window.isJunction(transcript.segment(i - 1), segment);
      if (atBound
          || junction
          || !has.equals(enters)
          || !has.equals(having.get(having.size() - 1))) {
        behindJunction.set(cuts.size(), junction);
        cuts.add(i);
        having.add(has);
        entering.add(enters);
        before += segment <= window.entry() ? 1 : 0;
        notAfter += segment < window.exit() ? 1 : 0;
      }
    }
    cuts.add(transcript.size());
    from = before;
    to = notAfter - 1;
  }

  /** Shows {@code action} each path that counts. */
  void forEachPath(IslandPaths paths, Action action) {
    for (PathCount count : paths.yields(transcript, cuts, from, to)) {
      ExonPath path = count.path();
      action.accept(
          fitting(path), hasJunction(path.left()) || hasJunction(path.right()), count.fragments());
    }
  }

  private boolean hasJunction(int[] read) {
    int next = read.length == 0 ? -1 : behindJunction.nextSetBit(read[0] + 1);
    return next >= 0 && next <= read[read.length - 1];
  }

  private FormSet fitting(ExonPath path) {
    FormSet forms = having.get(path.firstSegment()).and(window.notOpposing(path.strand()));
    for (int[] read : new int[][] {path.left(), path.right()}) {
      for (int i = 0; i < read.length; i++) {
        forms = forms.and((i == 0 ? having : entering).get(read[i]));
      }
    }
    return forms;
  }
}
