package org.isopath.model.internal.bias.learn;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.isopath.core.Parallel;
import org.isopath.counts.PathCounts;
import org.isopath.counts.internal.BinnedEnds;
import org.isopath.counts.internal.LibraryBias;
import org.isopath.graph.Island;
import org.isopath.graph.SpliceGraph;
import org.isopath.model.FragmentModel;
import org.isopath.model.internal.bias.CorrectedModel;
import org.isopath.model.internal.bias.IntronBins;
import org.isopath.model.internal.bias.UnsplicedLevel;
import org.isopath.model.internal.library.LibraryModel;
import org.isopath.stats.internal.Lists;

/** Learns the {@link LibraryBias} of one sample from some of its islands. */
public final class BiasLearner {
  /** More islands would hardly change the curves. */
  private static final int MAX_ISLANDS = 500;

  private static final int FIRST_ISLANDS = 150;
  private static final int MAX_TRANSCRIPTS = 100;
  private static final double LEAST_IN_ISLAND = 100;
  private static final double LEAST_IN_ALL = 500;

  /**
   * A gene tells its unspliced share if that share of 1 would put this many fragments in introns.
   */
  private static final double LEAST_FOR_RATIO = 300;

  private BiasLearner() {}

  /**
   * Learns from {@code ends}, and from the coverage that {@code counts} must have.
   *
   * @param even the sample's model without any bias
   */
  public static LibraryBias learn(
      SpliceGraph graph,
      PathCounts counts,
      BinnedEnds.Source ends,
      FragmentModel even,
      Parallel parallel) {
    List<Island> chosen = choose(graph, counts, ends);
    boolean hasSequence = chosen.stream().anyMatch(island -> counts.in(island).hasSequence());
    CurveFit fit = new CurveFit(hasSequence, parallel);
    // A first fit, on a part of the islands, serves only to pick the expressed transcripts of each.
    List<BinnedIsland> islands =
        binned(Lists.evenlySpaced(chosen, FIRST_ISLANDS), counts, ends, even, parallel);
    if (fragments(islands) < LEAST_IN_ALL) {
      return LibraryBias.NONE;
    }
    fit.climb(islands);
    islands =
        binned(
            chosen,
            counts,
            ends,
            even.withBias(fit.bias(1, LibraryBias.Unspliced.NONE, LibraryBias.Scatter.POISSON)),
            parallel);
    long fragments = fragments(islands);
    fit.climb(islands);
    fit.dropUnsupported(islands);

    ScatterFit residuals = new ScatterFit();
    islands.forEach(island -> island.addResiduals(fit.parameters(), residuals));
    FragmentModel curved =
        even.withBias(fit.bias(fragments, LibraryBias.Unspliced.NONE, LibraryBias.Scatter.POISSON));
    return fit.bias(fragments, unspliced(chosen, counts, curved), residuals.scatter());
  }

  private static List<BinnedIsland> binned(
      List<Island> islands,
      PathCounts counts,
      BinnedEnds.Source ends,
      FragmentModel fragments,
      Parallel parallel) {
    LibraryModel model = new CorrectedModel(fragments);
    return parallel
        .map(
            islands,
            island -> new BinnedIsland(model, fragments, counts.in(island), ends.in(island)))
        .stream()
        .filter(BinnedIsland::isInformative)
        .toList();
  }

  private static long fragments(List<BinnedIsland> islands) {
    return Math.round(islands.stream().mapToDouble(BinnedIsland::fragments).sum());
  }

  /** Evenly spaced among those that have enough fragments, so that all depths are among them. */
  private static List<Island> choose(SpliceGraph graph, PathCounts counts, BinnedEnds.Source ends) {
    List<Island> usable = new ArrayList<>();
    for (Island island : graph.islands()) {
      BinnedEnds binned = ends.in(island);
      int seen =
          Math.max(IntStream.of(binned.leftmost()).sum(), IntStream.of(binned.rightmost()).sum());
      if (seen >= LEAST_IN_ISLAND && island.transcripts().size() <= MAX_TRANSCRIPTS) {
        usable.add(island);
      }
    }
    return Lists.evenlySpaced(usable, MAX_ISLANDS).stream()
        .filter(island -> counts.in(island).coverage().isPresent())
        .toList();
  }

  private static LibraryBias.Unspliced unspliced(
      List<Island> islands, PathCounts counts, FragmentModel model) {
    DoubleArrayList ratios = new DoubleArrayList();
    for (Island island : islands) {
      IntronBins introns = new IntronBins(counts.in(island).coverage().orElseThrow(), model);
      island.genes().stream()
          .mapToDouble(gene -> new UnsplicedLevel(introns, gene, 0).ratio(LEAST_FOR_RATIO))
          .filter(Double::isFinite)
          .forEach(ratios::add);
    }
    ratios.sort(null);
    return new LibraryBias.Unspliced(
        ratios.isEmpty() ? 0 : ratios.getDouble(ratios.size() / 2), ratios.size());
  }
}
