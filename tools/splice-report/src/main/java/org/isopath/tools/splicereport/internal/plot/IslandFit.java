package org.isopath.tools.splicereport.internal.plot;

import java.util.List;
import java.util.Optional;
import org.isopath.counts.IslandCounts;
import org.isopath.graph.Gene;
import org.isopath.graph.Island;
import org.isopath.model.FragmentModel;
import org.isopath.model.GeneMixtures;
import org.isopath.model.LocalModel;
import org.isopath.model.Mixture;
import org.isopath.model.internal.library.LibraryModel;
import org.jspecify.annotations.Nullable;

/** A fit of the transcripts of one island in one sample, made when it is first needed. */
final class IslandFit {
  private final LibraryModel library;
  private final FragmentModel fragments;
  private final Island island;
  private final IslandCounts counts;
  private @Nullable List<Mixture> genes;
  private double @Nullable [] depth;

  IslandFit(LibraryModel library, FragmentModel fragments, Island island, IslandCounts counts) {
    this.library = library;
    this.fragments = fragments;
    this.island = island;
    this.counts = counts;
  }

  /** The likelihood of the transcripts of one of the island's genes. */
  Mixture of(Gene gene) {
    return genes().get(island.genes().indexOf(gene));
  }

  /**
   * By bin of the island; nothing if the counts have no depth to compare it with, have long reads,
   * or cannot be fitted.
   */
  Optional<double[]> expectedDepth(LocalModel local) {
    if (depth == null && counts.coverage().isPresent() && fragments.longReads().share() == 0) {
      depth =
          local
              .fittedFragments()
              .map(
                  fitted ->
                      new ExpectedDepth(fragments)
                          .of(counts.coverage().get(), library.in(island, counts), fitted))
              .orElse(null);
    }
    return Optional.ofNullable(depth);
  }

  private List<Mixture> genes() {
    if (genes == null) {
      genes = GeneMixtures.of(library, island, counts);
    }
    return genes;
  }
}
