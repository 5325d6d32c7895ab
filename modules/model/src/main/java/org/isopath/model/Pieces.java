package org.isopath.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.isopath.counts.ExonPath;
import org.isopath.counts.PathCount;
import org.isopath.graph.Isoform;

/**
 * A transcript cut only where a {@link Window} can tell one segment from the next. That leaves an
 * event three pieces at most, so all of their paths can be listed.
 */
final class Pieces {
  private final Isoform transcript;
  private final IntArrayList cuts = new IntArrayList();

  /** By piece: the forms that have it, and those that step into it as the transcript does. */
  private final List<FormSet> having = new ArrayList<>();

  private final List<FormSet> entering = new ArrayList<>();

  /** The first piece behind the window's entry, and the last before its exit. */
  private final int from;

  private final int to;

  Pieces(Window window, Isoform transcript) {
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
      if (atBound || !has.equals(enters) || !has.equals(having.get(having.size() - 1))) {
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

  /** Shows {@code action} the forms that each counted path fits, and its fragments per molecule. */
  void forEachPath(IslandPaths paths, ObjDoubleConsumer<FormSet> action) {
    for (PathCount count : paths.yields(transcript, cuts, from, to)) {
      action.accept(fitting(count.path()), count.fragments());
    }
  }

  private FormSet fitting(ExonPath path) {
    FormSet forms = having.get(path.firstSegment());
    for (int[] read : new int[][] {path.left(), path.right()}) {
      for (int i = 0; i < read.length; i++) {
        forms = forms.and((i == 0 ? having : entering).get(read[i]));
      }
    }
    return forms;
  }
}
