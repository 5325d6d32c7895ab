package org.isopath.model.internal.bias.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopath.counts.IslandCounts;
import org.isopath.counts.internal.BinnedEnds;
import org.isopath.counts.internal.LibraryBias;
import org.isopath.graph.Island;
import org.isopath.graph.Isoform;
import org.isopath.graph.Strand;
import org.isopath.graph.Transcript;
import org.isopath.model.Explanation;
import org.isopath.model.FragmentModel;
import org.isopath.model.Mixture;
import org.isopath.model.internal.bias.TranscriptBins;
import org.isopath.model.internal.inference.Information;
import org.isopath.model.internal.inference.SharePosterior;
import org.isopath.model.internal.library.IslandModel;
import org.isopath.model.internal.library.LibraryModel;
import org.isopath.stats.Cholesky;
import org.isopath.stats.Matrices;
import org.isopath.stats.Vectors;

/**
 * Where the fragments of one island start, and where its expressed transcripts could have put them.
 * The transcripts' abundances are fitted anew under each set of curves, so only what no choice of
 * isoforms can explain speaks for a curve.
 */
final class BinnedIsland {
  /** A transcript is expressed if it has this share of the island's fragments. */
  private static final double LEAST_SHARE = 0.02;

  /** A bin is left out if more than this part of its fragments may be of another source. */
  private static final double MOST_FOREIGN = 0.2;

  /** So is one in which fewer than this part of the fragments would fit into any transcript. */
  private static final double LEAST_FITTING = 0.2;

  private static final double PRIOR_FRAGMENTS = 0.5;
  private static final Term[] TERMS = Term.values();

  /** One transcript in one bin: its starts without any curve, and its place on each curve. */
  private record Cell(int transcript, double exposure, double[] places) {
    double weight(double[] parameters) {
      double log = 0;
      for (double place : places) {
        int below = (int) place;
        log +=
            place == below
                ? parameters[below]
                : parameters[below] + (place - below) * (parameters[below + 1] - parameters[below]);
      }
      return exposure * Math.exp(log);
    }
  }

  private record Bin(int length, double fragments, List<Cell> cells) {}

  /**
   * Sums of the log-likelihood, in one cell, and of its gradient and information by the curves'
   * parameters.
   */
  record Score(double[] value, double[] gradient, double[][] information) {
    static Score zero() {
      return new Score(
          new double[1], new double[Term.PARAMETERS], new double[Term.PARAMETERS][Term.PARAMETERS]);
    }
  }

  private final List<Bin> bins = new ArrayList<>();
  private final int transcripts;
  private double[] abundances;

  /** Takes the expressed transcripts from a fit of the island's paths under {@code model}. */
  BinnedIsland(LibraryModel model, FragmentModel fragments, IslandCounts counts, BinnedEnds ends) {
    Island island = ends.bins().island();
    IslandModel inIsland = model.in(island, counts);
    List<Isoform> isoforms = island.transcripts().stream().map(Transcript::isoform).toList();
    Mixture paths = Explanation.withUnspliced(inIsland, isoforms, counts.paths()).mixture();
    double[] assigned = SharePosterior.nearMode(paths.merged(0.1), PRIOR_FRAGMENTS).assigned();
    double total = Vectors.sum(Arrays.copyOf(assigned, isoforms.size()));
    int[] expressed =
        IntStream.range(0, isoforms.size())
            .filter(d -> assigned[d] > LEAST_SHARE * total)
            .toArray();

    // The two strands' fragments start at opposite ends, so the stronger strand is taken.
    Strand strand =
        Stream.of(Strand.PLUS, Strand.MINUS)
            .max(
                Comparator.comparingDouble(
                    one ->
                        Arrays.stream(expressed)
                            .filter(d -> isoforms.get(d).strand() == one)
                            .mapToDouble(d -> assigned[d])
                            .sum()))
            .orElseThrow();
    boolean seesStarts =
        fragments.reads().pairs() + fragments.reads().loneSense()
            >= fragments.reads().loneAntisense() / 2;
    int[] seen = seesStarts == (strand == Strand.PLUS) ? ends.leftmost() : ends.rightmost();

    double[] ownRates = new double[seen.length];
    double[] foreignRates = new double[seen.length];
    SortedMap<Integer, List<Cell>> cells = new TreeMap<>();
    Exposures exposures = new Exposures(fragments.lengths(), seesStarts);
    int own = 0;
    for (int d : expressed) {
      TranscriptBins along =
          new TranscriptBins(counts.coverage().orElseThrow(), isoforms.get(d), fragments.summary());
      boolean isOwn = isoforms.get(d).strand() == strand;
      for (int i = 0; i < along.size(); i++) {
        double start = exposures.start(along, i);
        double rate =
            assigned[d]
                / paths.effectiveLength(d)
                * Math.exp(fragments.bias().logWeight(start, along.length()));
        (isOwn ? ownRates : foreignRates)[along.bin(i)] += rate;
        if (isOwn) {
          double fitting = exposures.fitting(along, i);
          ownRates[along.bin(i)] -= fitting < LEAST_FITTING ? rate : 0;
          cells
              .computeIfAbsent(along.bin(i), key -> new ArrayList<>())
              .add(cell(own, along, i, start, fitting));
        }
      }
      own += isOwn ? 1 : 0;
    }
    for (int segment = 0; segment < island.segmentCount(); segment++) {
      for (int bin = ends.bins().segmentFrom(segment);
          bin < ends.bins().segmentTo(segment);
          bin++) {
        List<Cell> inBin = cells.get(bin);
        if (inBin != null
            && foreignRates[bin] + inIsland.background(segment, strand).rate()
                < MOST_FOREIGN * ownRates[bin]) {
          bins.add(new Bin(ends.bins().length(bin), seen[bin], inBin));
        }
      }
    }
    transcripts = own;
    abundances = new double[own];
    Arrays.fill(abundances, 1);
  }

  double fragments() {
    return bins.stream().mapToDouble(Bin::fragments).sum();
  }

  /** Whether there are fragments, in more bins than the abundances alone can fit. */
  boolean isInformative() {
    return fragments() > 0 && bins.size() > 2 * transcripts;
  }

  /**
   * Adds the island's score with its abundances profiled out. It is divided by the island's own
   * dispersion, so that neither a very deep gene nor a wrongly annotated one decides the curves.
   */
  void addScore(double[] parameters, Score sum) {
    Mixture mixture = fit(parameters);
    double[] expected = expected(mixture);
    double deviance =
        IntStream.range(0, expected.length)
            .mapToDouble(b -> ScatterFit.deviance(mixture.count(b), expected[b]))
            .sum();
    double freedom = bins.size() - transcripts;
    double weight = Math.min(1, freedom / deviance);
    sum.value()[0] -= (weight * deviance - freedom * Math.log(weight)) / 2;

    double[][] coupling = new double[Term.PARAMETERS][transcripts];
    double[] slopes = new double[Term.PARAMETERS];
    for (int b = 0; b < expected.length; b++) {
      int[] moving = slopes(mixture, b, expected[b], slopes);
      for (int i : moving) {
        sum.gradient()[i] += weight * (mixture.count(b) - expected[b]) * slopes[i];
        for (int j : moving) {
          sum.information()[i][j] += weight * expected[b] * slopes[i] * slopes[j];
        }
        for (int entry = mixture.from(b); entry < mixture.to(b); entry++) {
          coupling[i][mixture.isoform(entry)] +=
              slopes[i] * mixture.weight(entry) * abundances[mixture.isoform(entry)];
        }
      }
    }
    subtractAbundances(mixture.withCounts(expected), coupling, weight, sum.information());
  }

  /**
   * Shows {@code windows} the fragments of consecutive stretches, and what the fit expects there.
   */
  void addResiduals(double[] parameters, ScatterFit windows) {
    double[] expected = expected(fit(parameters));
    List<double[]> sums = new ArrayList<>();
    double[] open = new double[2];
    for (int b = 0, bases = 0; b < expected.length; b++) {
      open[0] += bins.get(b).fragments();
      open[1] += expected[b];
      bases += bins.get(b).length();
      if (bases >= LibraryBias.Scatter.WINDOW) {
        sums.add(open);
        open = new double[2];
        bases = 0;
      }
    }
    if (sums.size() >= 2 * transcripts) {
      sums.forEach(
          window -> windows.add(window[0], window[1], 1 - (double) transcripts / sums.size()));
    }
  }

  /** The bins as classes, with the abundances at their mode. */
  private Mixture fit(double[] parameters) {
    double[] lengths = new double[transcripts];
    Arrays.fill(lengths, 1);
    Mixture.Builder builder = new Mixture.Builder(lengths);
    Arrays.fill(lengths, Double.MIN_NORMAL);
    for (Bin bin : bins) {
      for (Cell cell : bin.cells()) {
        double weight = cell.weight(parameters);
        builder.addEntry(cell.transcript(), weight);
        lengths[cell.transcript()] += weight;
      }
      builder.endClass(bin.fragments());
    }
    Mixture mixture = builder.build().withEffectiveLengths(lengths);
    double[] alpha = new double[transcripts];
    Arrays.fill(alpha, PRIOR_FRAGMENTS);
    abundances = SharePosterior.mode(mixture, alpha, abundances).abundances();
    return mixture;
  }

  private double[] expected(Mixture mixture) {
    double[] expected = new double[bins.size()];
    for (int b = 0; b < expected.length; b++) {
      expected[b] = mixture.expected(b, abundances);
    }
    return expected;
  }

  /** Sets the derivatives of a bin's log expectation, and returns the parameters that have one. */
  private int[] slopes(Mixture mixture, int b, double expected, double[] slopes) {
    Arrays.fill(slopes, 0);
    int entry = mixture.from(b);
    for (Cell cell : bins.get(b).cells()) {
      double share = mixture.weight(entry++) * abundances[cell.transcript()] / expected;
      for (double place : cell.places()) {
        int below = (int) place;
        slopes[below] += share * (1 - (place - below));
        slopes[(int) Math.ceil(place)] += share * (place - below);
      }
    }
    int[] moving = new int[slopes.length];
    int count = 0;
    for (int i = 0; i < slopes.length; i++) {
      if (slopes[i] > 0) {
        moving[count++] = i;
      }
    }
    return Arrays.copyOf(moving, count);
  }

  /** Takes off the information that the abundances use up: the Schur complement. */
  private void subtractAbundances(
      Mixture expected, double[][] coupling, double weight, double[][] information) {
    Cholesky own =
        Cholesky.of(
                Matrices.plusDiagonal(
                    1, Information.observed(expected, abundances), d -> PRIOR_FRAGMENTS))
            .orElseThrow();
    int[] moving =
        IntStream.range(0, coupling.length).filter(i -> Vectors.maxAbs(coupling[i]) > 0).toArray();
    for (int i : moving) {
      coupling[i] = own.solveLower(coupling[i]);
    }
    for (int i : moving) {
      for (int j : moving) {
        information[i][j] -= weight * Vectors.dot(coupling[i], coupling[j]);
      }
    }
  }

  private static Cell cell(
      int transcript, TranscriptBins along, int i, double start, double fitting) {
    double[] places = new double[TERMS.length];
    for (int t = 0; t < TERMS.length; t++) {
      double x =
          switch (TERMS[t]) {
            case RELATIVE -> start / along.length();
            case FIVE_PRIME -> start;
            case GC -> along.gc(start);
            case THREE_PRIME -> along.length() - start;
          };
      places[t] = TERMS[t].place(x);
    }
    double exposure =
        (along.lasts()[i] - along.before(i)) * fitting * Math.exp(along.logPriming(start));
    return new Cell(transcript, exposure, places);
  }
}
