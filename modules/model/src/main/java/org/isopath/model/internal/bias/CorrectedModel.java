package org.isopath.model.internal.bias;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.isopath.counts.ExonPath;
import org.isopath.counts.IslandCounts;
import org.isopath.counts.PathCount;
import org.isopath.counts.internal.Coverage;
import org.isopath.counts.internal.LibraryBias;
import org.isopath.graph.Island;
import org.isopath.graph.Isoform;
import org.isopath.graph.Strand;
import org.isopath.model.FragmentModel;
import org.isopath.model.PathModel;
import org.isopath.model.internal.library.Background;
import org.isopath.model.internal.library.IntronReads;
import org.isopath.model.internal.library.IslandModel;
import org.isopath.model.internal.library.LibraryModel;
import org.isopath.model.internal.library.PathDistribution;
import org.jspecify.annotations.Nullable;

/** The model of short reads, with the departures that were learned from the sample. */
public final class CorrectedModel implements LibraryModel {
  /** Most transcripts are shorter, and many have the same length. */
  private static final int KEPT_LENGTHS = 8192;

  private final AtomicReferenceArray<@Nullable StartWeights> kept =
      new AtomicReferenceArray<>(KEPT_LENGTHS);
  private final FragmentModel fragments;
  private final LibraryBias bias;
  private final PathModel plain;
  private final double junctionPlaces;

  /**
   * Whether starts follow a distribution over relative positions, in place of the learned curves.
   */
  private final boolean relativeStarts;

  public CorrectedModel(FragmentModel fragments) {
    this.fragments = fragments;
    bias = fragments.bias();
    plain = PathModel.of(fragments);
    junctionPlaces = IntronRetention.junctionPlaces(fragments);
    relativeStarts = !fragments.usesLearnedStarts();
  }

  @Override
  public IslandModel in(Island island, IslandCounts counts) {
    return new InIsland(island, counts);
  }

  @Override
  public int reach() {
    return plain.reach();
  }

  @Override
  public LibraryBias.Scatter scatter() {
    return bias.scatter();
  }

  private StartWeights weights(int length) {
    StartWeights weights = length < KEPT_LENGTHS ? kept.get(length) : null;
    if (weights == null) {
      weights = StartWeights.of(bias, length, fragments.summary().meanLength());
      if (length < KEPT_LENGTHS) {
        kept.set(length, weights);
      }
    }
    return weights;
  }

  private final class InIsland implements IslandModel {
    private final Island island;
    private final @Nullable Coverage coverage;
    private final List<PathCount> paths;
    private @Nullable UnsplicedPaths unspliced;
    private @Nullable IntronRetention retention;

    InIsland(Island island, IslandCounts counts) {
      this.island = island;
      coverage = counts.coverage().orElse(null);
      paths = counts.paths();
    }

    @Override
    public PathDistribution under(Isoform isoform) {
      if (relativeStarts) {
        return plain.under(island, isoform);
      }
      // Without a strand there is no telling which end is the 3' end.
      LibraryBias known = isoform.strand() == Strand.UNKNOWN ? bias.withoutPositions() : bias;
      int length = island.length(isoform);
      PathDistribution byPosition =
          plain.under(
              island,
              isoform,
              known.dependsOnPosition() ? weights(length) : StartWeights.even(length));
      if (coverage == null || !coverage.hasSequence()) {
        return byPosition;
      }
      TranscriptBins bins = new TranscriptBins(coverage, isoform, fragments.summary());
      StartWeights weights = StartWeights.of(known, bins, fragments.summary().meanLength());
      return new WithSequenceBias(byPosition, plain.under(island, isoform, weights));
    }

    @Override
    public Background background(int segment, Strand strand) {
      return coverage == null ? Background.NONE : unspliced(coverage).background(segment, strand);
    }

    @Override
    public double unspliced(ExonPath path) {
      return coverage == null ? 0 : unspliced(coverage).fragments(path);
    }

    @Override
    public boolean measuresIntrons() {
      return coverage != null;
    }

    @Override
    public Optional<IntronReads> intron(int left, int right, Strand strand) {
      if (coverage == null) {
        return Optional.empty();
      }
      if (retention == null) {
        retention =
            new IntronRetention(
                coverage, new IntronBins(coverage, fragments), paths, junctionPlaces);
      }
      return retention.measure(
          left,
          right,
          strand,
          unspliced(coverage).between(left, island.end(left) + 1, island.start(right) - 1, strand));
    }

    private UnsplicedPaths unspliced(Coverage known) {
      if (unspliced == null) {
        unspliced = new UnsplicedPaths(plain, known, new IntronBins(known, fragments));
      }
      return unspliced;
    }
  }
}
