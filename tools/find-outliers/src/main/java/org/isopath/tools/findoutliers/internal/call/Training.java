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

  /** Takes the usable isoforms of each module, until there are enough. */
  static <T> List<List<T>> choose(int modules, IntFunction<List<T>> usable, Parallel parallel) {
    List<List<T>> chosen = new ArrayList<>();
    int isoforms = 0;
    for (int pass = 0; pass < Math.min(PASSES, modules) && isoforms < ISOFORMS; pass++) {
      int first = pass;
      int steps = (modules - 1 - first) / PASSES + 1;
      for (List<T> module : parallel.map(steps, step -> usable.apply(first + step * PASSES))) {
        if (!module.isEmpty()) {
          chosen.add(module);
          isoforms += module.size();
        }
      }
    }
    return chosen;
  }
}
