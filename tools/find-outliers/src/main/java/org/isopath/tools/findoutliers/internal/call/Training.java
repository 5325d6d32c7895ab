package org.isopath.tools.findoutliers.internal.call;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.isopath.core.Parallel;

/** Chooses the isoforms from which factors and priors are learned, from all over the input. */
final class Training {
  private static final int ISOFORMS = 4000;

  /** Modules are visited in this many passes, each of which takes every so-manyth. */
  private static final int PASSES = 256;

  private Training() {}

  /** Takes what is usable of each module, until there is enough. */
  static <T> List<T> choose(int modules, IntFunction<List<T>> usable, Parallel parallel) {
    List<T> chosen = new ArrayList<>();
    for (int pass = 0; pass < Math.min(PASSES, modules) && chosen.size() < ISOFORMS; pass++) {
      int first = pass;
      parallel
          .map((modules - 1 - first) / PASSES + 1, step -> usable.apply(first + step * PASSES))
          .forEach(chosen::addAll);
    }
    return chosen;
  }
}
