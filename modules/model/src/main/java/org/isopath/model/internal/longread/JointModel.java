package org.isopath.model.internal.longread;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.isopath.counts.ExonPath;
import org.isopath.counts.IslandCounts;
import org.isopath.counts.PathCount;
import org.isopath.counts.internal.LibraryBias;
import org.isopath.graph.Island;
import org.isopath.graph.Isoform;
import org.isopath.graph.Strand;
import org.isopath.graph.Transcript;
import org.isopath.model.Explanation;
import org.isopath.model.Mixture;
import org.isopath.model.internal.inference.SharePosterior;
import org.isopath.model.internal.library.Background;
import org.isopath.model.internal.library.IntronReads;
import org.isopath.model.internal.library.IslandModel;
import org.isopath.model.internal.library.LibraryModel;
import org.isopath.model.internal.library.PathDistribution;
import org.isopath.model.internal.library.RunAction;
import org.isopath.stats.Vectors;

/**
 * The model of a sample with short and long reads, which share the abundances of the molecules.
 * Each island has its own ratio of long reads to short ones, since the two protocols favour
 * different genes.
 */
public record JointModel(LibraryModel shortReads, LongReadModel longReads) implements LibraryModel {
  private static final double PRIOR_FRAGMENTS = 0.5;
  private static final int MAX_ROUNDS = 10;
  private static final double TOLERANCE = 0.01;

  @Override
  public IslandModel in(Island island, IslandCounts counts) {
    IslandModel ofShort = shortReads.in(island, counts);
    IslandModel ofLong = longReads.in(island, counts);
    return new InIsland(
        ofShort, ofLong, longYield(island, counts, new InIsland(ofShort, ofLong, 1)));
  }

  @Override
  public int reach() {
    return longReads.reach();
  }

  @Override
  public LibraryBias.Scatter scatter() {
    return shortReads.scatter();
  }

  /**
   * The long reads per molecule, on the scale of the short reads' effective lengths. It is
   * estimated in turn with the abundances, so that the ratio of the two totals says nothing about
   * the isoforms.
   */
  private double longYield(Island island, IslandCounts counts, InIsland unscaled) {
    List<Isoform> isoforms = island.transcripts().stream().map(Transcript::isoform).toList();
    Explanation explanation = Explanation.of(unscaled, isoforms, counts.paths());
    Mixture mixture = explanation.mixture();
    double ofLong = longReadsIn(counts.paths()) - longReadsIn(explanation.unexplained());
    double share = longReads.reads().share();
    double odds = (ofLong + share) / (mixture.total() - ofLong + 1 - share);
    double[] lengths =
        Arrays.stream(mixture.effectiveLengths()).map(length -> length - 1).toArray();
    double estimate = odds * Vectors.sum(lengths) / lengths.length;
    for (int round = 0; round < MAX_ROUNDS && mixture.classCount() > 0; round++) {
      double before = estimate;
      Mixture scaled =
          mixture.withEffectiveLengths(
              Arrays.stream(lengths).map(length -> length + before).toArray());
      estimate = odds * Vectors.dot(lengths, SharePosterior.mode(scaled, PRIOR_FRAGMENTS).shares());
      if (Math.abs(estimate / before - 1) < TOLERANCE) {
        break;
      }
    }
    return estimate;
  }

  private static double longReadsIn(List<PathCount> counts) {
    return counts.stream()
        .filter(count -> count.path().isLongRead())
        .mapToDouble(PathCount::fragments)
        .sum();
  }

  private record InIsland(IslandModel ofShort, IslandModel ofLong, double longYield)
      implements IslandModel {
    @Override
    public PathDistribution under(Isoform isoform) {
      PathDistribution fragments = ofShort.under(isoform);
      double length = fragments.effectiveLength() + longYield;
      return new Paths(fragments, ofLong.under(isoform), length, longYield / length);
    }

    @Override
    public Background background(int segment, Strand strand) {
      return ofShort.background(segment, strand);
    }

    @Override
    public double unspliced(ExonPath path) {
      return path.isLongRead() ? 0 : ofShort.unspliced(path);
    }

    @Override
    public boolean measuresIntrons() {
      return ofShort.measuresIntrons();
    }

    @Override
    public Optional<IntronReads> intron(int left, int right, Strand strand) {
      return ofShort.intron(left, right, strand);
    }
  }

  private record Paths(
      PathDistribution ofShort, PathDistribution ofLong, double effectiveLength, double longShare)
      implements PathDistribution {
    @Override
    public double of(ExonPath path) {
      return path.isLongRead() ? longShare * ofLong.of(path) : (1 - longShare) * ofShort.of(path);
    }

    @Override
    public void forEachPath(int[] cuts, int from, int to, RunAction action) {
      ofShort.forEachPath(cuts, from, to, scaled(action, 1 - longShare));
      ofLong.forEachPath(cuts, from, to, scaled(action, longShare));
    }

    private static RunAction scaled(RunAction action, double share) {
      return (strand, left, leftLast, right, rightLast, probability) ->
          action.accept(strand, left, leftLast, right, rightLast, share * probability);
    }

    @Override
    public double rateAt(int segment) {
      return (1 - longShare) * ofShort.rateAt(segment) + longShare * ofLong.rateAt(segment);
    }
  }
}
