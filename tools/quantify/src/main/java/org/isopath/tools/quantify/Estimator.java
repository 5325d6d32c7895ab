package org.isopath.tools.quantify;

import java.util.List;
import org.isopath.core.Progress;
import org.isopath.core.cli.Context;
import org.isopath.stats.Rng;

/** Fits islands, each on its own. */
interface Estimator {
  /** Fits an island that has fragments and several isoforms. */
  IslandEstimate estimate(IslandData data, Rng rng);

  default List<IslandEstimate> estimateAll(List<IslandData> islands, Context context) {
    try (Progress progress = context.log().progress("islands", islands.size())) {
      return context
          .parallel()
          .map(
              islands,
              data -> {
                progress.advance(1);
                return data.mixture().classCount() == 0 || data.mixture().isoformCount() == 1
                    ? IslandEstimate.trivial(data)
                    : estimate(data, Rng.stream(context.seed(), data.island().index()));
              });
    }
  }
}
