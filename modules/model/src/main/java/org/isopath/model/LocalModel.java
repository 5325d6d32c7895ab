package org.isopath.model;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import org.isopath.counts.ExonPath;
import org.isopath.counts.IslandCounts;
import org.isopath.counts.PathCount;
import org.isopath.counts.internal.Flag;
import org.isopath.graph.Form;
import org.isopath.graph.Gene;
import org.isopath.graph.Island;
import org.isopath.graph.Isoform;
import org.isopath.graph.Transcript;
import org.isopath.model.internal.library.Flags;
import org.isopath.model.internal.library.LibraryModel;
import org.isopath.model.internal.library.LocalEvidence;
import org.jspecify.annotations.Nullable;

/**
 * Reduces one sample's paths in one island to counts and effective lengths for the forms of an
 * event or the isoforms of a module. Make one for each island and sample, and use it for all of the
 * island's events and modules, on one thread.
 *
 * <p>A fragment counts once, under the set of forms that it fits where they differ; what its reads
 * do beyond the flanks does not matter. Effective lengths come from the same rule, applied to the
 * transcripts behind each form, so short flanks and nearby transcript ends are allowed for. Where a
 * transcript that has none of the forms can give a path too, its expected share is left out.
 */
public final class LocalModel {
  /** Is told how each path counts, so that a pool's paths can be counted for each of its cells. */
  @FunctionalInterface
  public interface PathObserver {
    /**
     * Takes a path that counts.
     *
     * @param path its index in the island's counts
     * @param fits whether it fits a form, by the form's index
     * @param share the share of its fragments that is not left to other transcripts
     */
    void counted(int path, IntPredicate fits, double share);
  }

  private final IslandPaths probabilities;
  private final List<PathCount> paths;
  private final Flags flags;
  private final int[] firstSegments;
  private final int[] lastSegments;
  private final CompetingTranscripts transcripts;

  /** Takes {@code genesAreEvents} from {@link org.isopath.graph.SpliceGraph#genesAreEvents}. */
  public LocalModel(PathModel model, Island island, IslandCounts counts, boolean genesAreEvents) {
    this((LibraryModel) model, island, counts, genesAreEvents);
  }

  /** The same under any library model. */
  public LocalModel(
      LibraryModel model, Island island, IslandCounts counts, boolean genesAreEvents) {
    probabilities = new IslandPaths(model.in(island, counts), island);
    paths = counts.paths();
    flags = new Flags(island, counts);
    firstSegments = new int[paths.size()];
    lastSegments = new int[paths.size()];
    for (int i = 0; i < paths.size(); i++) {
      firstSegments[i] = paths.get(i).path().firstSegment();
      lastSegments[i] = paths.get(i).path().lastSegment();
    }
    transcripts = new CompetingTranscripts(probabilities, paths, model.reach(), genesAreEvents);
  }

  /**
   * The fragments of each of the island's transcripts, in the fit by which they are shared; nothing
   * in an island that is too large to fit.
   */
  public Optional<double[]> fittedFragments() {
    return transcripts.fittedFragments();
  }

  /** The counts for from 2 to 128 {@code forms} of {@code gene}. */
  public LocalCounts counts(Gene gene, List<Form> forms) {
    return counts(gene, forms, null);
  }

  /** As {@link #counts(Gene, List)}, showing {@code observer} each path that counts. */
  public LocalCounts counts(Gene gene, List<Form> forms, @Nullable PathObserver observer) {
    return evidence(gene, forms, observer).all();
  }

  /** The counts of {@link #counts(Gene, List)}, those of junction reads alone, and their flags. */
  public LocalEvidence evidence(Gene gene, List<Form> forms) {
    return evidence(gene, forms, null);
  }

  /** As {@link #evidence(Gene, List)}, showing {@code observer} each path that counts. */
  public LocalEvidence evidence(Gene gene, List<Form> given, @Nullable PathObserver observer) {
    Window window = new Window(probabilities.island(), given);
    List<Form> forms = CompetingTranscripts.withPartialTranscripts(window, gene, given);
    PatternCounts sums = new PatternCounts(forms.size());
    IntronDiscount intron =
        paths.isEmpty() ? IntronDiscount.NONE : IntronDiscount.of(probabilities, window, forms);
    boolean shared =
        count(window, gene, forms, sums, observer == null ? null : intron.observed(observer));
    weigh(window, forms, sums);
    intron.apply(sums);

    ToDoubleFunction<double[]> reliability =
        shared ? transcripts.reliability(forms, levelVariance(window, forms)) : unique -> 1;
    LocalCounts ofAll = sums.all().finish(reliability);
    LocalCounts ofJunctions = sums.spliced().finish(reliability);
    Set<Flag> doubts = flags.of(forms, ofAll, ofJunctions);
    if (intron.uneven()) {
      doubts.add(Flag.UNEVEN_INTRON);
    }
    return new LocalEvidence(
        ofAll, ofJunctions, doubts, sums.all().unspliced(), sums.spliced().unspliced());
  }

  private double levelVariance(Window window, List<Form> forms) {
    Isoform form = forms.get(0).isoform();
    return probabilities
        .background(Math.max(window.entry(), form.first()), form.strand())
        .relativeVariance();
  }

  /** Sums the fragments by pattern, and tells whether any were shared with other transcripts. */
  private boolean count(
      Window window,
      Gene gene,
      List<Form> forms,
      PatternCounts sums,
      @Nullable PathObserver observer) {
    // Effective lengths allow for no fragment beyond the gene, as an event annotation ends there.
    int lowest = Integer.MAX_VALUE;
    int highest = 0;
    for (Transcript transcript : gene.transcripts()) {
      lowest = Math.min(lowest, transcript.isoform().first());
      highest = Math.max(highest, transcript.isoform().last());
    }
    boolean[] rivals = null;
    boolean shared = false;
    for (int i = 0; i < firstSegments.length; i++) {
      if (window.isReached(firstSegments[i], lastSegments[i])
          && firstSegments[i] >= lowest
          && lastSegments[i] <= highest) {
        ExonPath path = paths.get(i).path();
        FormSet pattern = window.fitting(path);
        if (pattern.size() > 0) {
          rivals = rivals == null ? transcripts.rivals(window, gene, forms) : rivals;
          double lost = transcripts.shareOf(rivals, i);
          shared |= lost > 0;
          double fragments = paths.get(i).fragments();
          sums.count(
              pattern,
              window.hasJunction(path),
              fragments * (1 - lost),
              fragments * transcripts.unsplicedShareOf(i));
          if (observer != null) {
            observer.counted(i, pattern::contains, 1 - lost);
          }
        }
      }
    }
    return shared;
  }

  /** Sums by pattern the fragments that one molecule of each form gives. */
  private void weigh(Window window, List<Form> forms, PatternCounts sums) {
    for (int form = 0; form < forms.size(); form++) {
      for (CompetingTranscripts.Host host :
          transcripts.hosts(window, forms, form, !sums.isEmpty())) {
        new Pieces(window, host.isoform())
            .weigh(probabilities.under(host.isoform()), host.share(), form, sums);
      }
    }
  }
}
