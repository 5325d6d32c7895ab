package org.isopath.model;

import java.util.ArrayList;
import java.util.List;
import org.isopath.counts.IslandCounts;
import org.isopath.graph.Gene;
import org.isopath.graph.Island;
import org.isopath.graph.Isoform;
import org.isopath.graph.Transcript;
import org.isopath.model.internal.inference.SharePosterior;
import org.isopath.model.internal.library.LibraryModel;

/** Cuts the likelihood of an island into one for each gene, for methods that fit genes alone. */
public final class GeneMixtures {
  /** Paths whose weights agree within about this share become one class. */
  private static final double MERGE_TOLERANCE = 0.1;

  private GeneMixtures() {}

  /**
   * A mixture over the transcripts of each gene. Fragments that fit several genes, or unspliced RNA
   * too, are divided among them as a fit of the whole island expects.
   */
  public static List<Mixture> of(PathModel model, Island island, IslandCounts counts) {
    return of((LibraryModel) model, island, counts);
  }

  /** The same under any library model. */
  public static List<Mixture> of(LibraryModel model, Island island, IslandCounts counts) {
    List<Isoform> isoforms = island.transcripts().stream().map(Transcript::isoform).toList();
    Mixture whole =
        Explanation.withUnspliced(model.in(island, counts), isoforms, counts.paths())
            .mixture()
            .merged(MERGE_TOLERANCE);
    if (island.genes().size() == 1 && whole.isoformCount() == isoforms.size()) {
      return List.of(whole);
    }
    double[] abundances = SharePosterior.mode(whole, TranscriptFit.PRIOR).shares();
    List<Mixture> parts = new ArrayList<>();
    int first = 0;
    for (Gene gene : island.genes()) {
      int end = first + gene.transcripts().size();
      parts.add(whole.part(first, end, abundances).merged(MERGE_TOLERANCE));
      first = end;
    }
    return parts;
  }
}
