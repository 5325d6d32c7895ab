package org.isopath.tools.quantify;

import java.util.List;
import org.isopath.core.Log;
import org.isopath.core.Parallel;
import org.isopath.stats.Rng;

/** Fits islands, each on its own. */
interface Estimator {
  /** Fits an island that has fragments and several isoforms. */
  IslandEstimate estimate(IslandData data, Rng rng);

  default List<IslandEstimate> estimateAll(
      List<IslandData> islands, Parallel parallel, long seed, Log log) {
    return parallel.map(
        log,
        "islands",
        islands.size(),
        index -> {
          IslandData data = islands.get(index);
          return data.mixture().classCount() == 0 || data.mixture().isoformCount() == 1
              ? IslandEstimate.trivial(data)
              : estimate(data, Rng.stream(seed, data.island().index()));
        });
  }
}
