package org.isopath.model;

import java.util.ArrayList;
import java.util.Arrays;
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
   * A mixture over the transcripts of each gene. Fragments that fit several genes are divided among
   * them as a fit of the whole island expects.
   */
  public static List<Mixture> of(PathModel model, Island island, IslandCounts counts) {
    return of((LibraryModel) model, island, counts);
  }

  /** The same under any library model. */
  public static List<Mixture> of(LibraryModel model, Island island, IslandCounts counts) {
    List<Isoform> isoforms = island.transcripts().stream().map(Transcript::isoform).toList();
    Mixture whole =
        Explanation.of(model.in(island, counts), isoforms, counts.paths())
            .mixture()
            .merged(MERGE_TOLERANCE);
    if (island.genes().size() == 1) {
      return List.of(whole);
    }
    double[] abundances = SharePosterior.mode(whole, TranscriptFit.PRIOR).shares();
    List<Mixture> parts = new ArrayList<>();
    int first = 0;
    for (Gene gene : island.genes()) {
      int end = first + gene.transcripts().size();
      parts.add(part(whole, abundances, first, end).merged(MERGE_TOLERANCE));
      first = end;
    }
    return parts;
  }

  /** The mixture of the isoforms from {@code first} up to {@code end}. */
  private static Mixture part(Mixture whole, double[] abundances, int first, int end) {
    Mixture.Builder part =
        new Mixture.Builder(Arrays.copyOfRange(whole.effectiveLengths(), first, end));
    for (int c = 0; c < whole.classCount(); c++) {
      double own = 0;
      for (int entry = whole.from(c); entry < whole.to(c); entry++) {
        int isoform = whole.isoform(entry);
        if (isoform >= first && isoform < end) {
          part.addEntry(isoform - first, whole.weight(entry));
          own += whole.weight(entry) * abundances[isoform];
        }
      }
      if (own > 0) {
        part.endClass(whole.count(c) * own / whole.expected(c, abundances));
      }
    }
    return part.build();
  }
}
