package org.isopath.model.internal.library;

import java.util.Arrays;
import java.util.function.ObjDoubleConsumer;
import org.isopath.counts.ExonPath;
import org.isopath.graph.Strand;

/**
 * Takes one path over the pieces of a molecule, without an object for it. Each read visits a run of
 * pieces, from a first to a last. The run of a missing mate ends before it starts.
 */
@FunctionalInterface
public interface RunAction {
  void accept(
      Strand strand,
      int leftFirst,
      int leftLast,
      int rightFirst,
      int rightLast,
      double probability);

  /** Shows {@code action} each path of a molecule whose pieces are these {@code segments}. */
  static RunAction ofPaths(int[] segments, ObjDoubleConsumer<ExonPath> action) {
    return (strand, left, leftLast, right, rightLast, probability) ->
        action.accept(
            new ExonPath(
                strand,
                Arrays.copyOfRange(segments, left, leftLast + 1),
                Arrays.copyOfRange(segments, right, rightLast + 1)),
            probability);
  }
}
