package org.isopath.model.internal.bias.learn;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.isopath.core.Parallel;
import org.isopath.counts.internal.LibraryBias;
import org.isopath.counts.internal.LogCurve;
import org.isopath.model.internal.bias.learn.BinnedIsland.Score;
import org.isopath.stats.Cholesky;
import org.isopath.stats.Matrices;
import org.isopath.stats.Vectors;

/** The curves of a library, by a penalised Poisson regression of fragment starts on all of them. */
final class CurveFit {
  private static final int MAX_STEPS = 20;
  private static final double MAX_MOVE = 4;

  /** The search ends when a step promises less than this in log-likelihood. */
  private static final double TOLERANCE = 0.5;

  /** A knot with less information is not known, and the curve may not rise towards it. */
  private static final double LEAST_INFORMATION = 10;

  private static final double LOWEST_LOG = -30;

  /** The weights are scaled to a mean of 1 on a transcript of this length. */
  private static final int USUAL_LENGTH = 2000;

  /** The islands are summed in this many parts, whatever the threads, for the same rounding. */
  private static final int PARTS = 8;

  private final Set<Term> terms = EnumSet.allOf(Term.class);
  private final Parallel parallel;
  private double[] parameters = new double[Term.PARAMETERS];
  private double[][] information = Score.zero().information();

  CurveFit(boolean hasSequence, Parallel parallel) {
    this.parallel = parallel;
    if (!hasSequence) {
      terms.remove(Term.GC);
    }
  }

  double[] parameters() {
    return parameters;
  }

  /** Takes steps of Fisher scoring from the present curves. */
  void climb(List<BinnedIsland> islands) {
    Score here = score(islands, parameters);
    for (int step = 0; step < MAX_STEPS; step++) {
      information = here.information();
      double[][] prior = prior();
      double[] gradient = Vectors.plus(here.gradient(), -1, Vectors.times(prior, parameters));
      double[] move = solve(gradient);
      double before = objective(here, prior, parameters);
      double length = Math.min(1, MAX_MOVE / Vectors.maxAbs(move));
      for (; ; length /= 2) {
        if (length * Vectors.dot(gradient, move) / 2 < TOLERANCE) {
          return;
        }
        here = score(islands, Vectors.plus(parameters, length, move));
        if (objective(here, prior, Vectors.plus(parameters, length, move)) > before) {
          break;
        }
      }
      parameters = Vectors.plus(parameters, length, move);
    }
  }

  private static double objective(Score score, double[][] prior, double[] point) {
    return score.value()[0] - Vectors.dot(point, Vectors.times(prior, point)) / 2;
  }

  /**
   * Makes flat, one by one, the curves for which there is too little evidence.
   *
   * <p>Of the relative and the 3' curve only the better one may stay. Within a transcript, a power
   * of the distance from the 3' end is also a function of the relative position, so the two can
   * cancel. No count shows such a pair, yet it would change the yield of each transcript by a power
   * of its length, and with that every share.
   */
  void dropUnsupported(List<BinnedIsland> islands) {
    drop(surplus(Term.RELATIVE) > surplus(Term.THREE_PRIME) ? Term.THREE_PRIME : Term.RELATIVE);
    for (Term term : Term.values()) {
      if (terms.contains(term) && surplus(term) < 0) {
        drop(term);
      }
    }
    climb(islands);
  }

  private double surplus(Term term) {
    return wald(term) - term.threshold();
  }

  private void drop(Term term) {
    double[] pull = Vectors.times(information, parameters);
    terms.remove(term);
    parameters = solve(pull);
  }

  /** The curves, scaled so that a usual transcript keeps its effective length. */
  LibraryBias bias(long fragments, LibraryBias.Unspliced unspliced, LibraryBias.Scatter scatter) {
    double[] logs =
        Arrays.stream(parameters)
            .map(log -> Math.max(LOWEST_LOG, Math.min(-LOWEST_LOG, log)))
            .toArray();
    for (int i = Term.THREE_PRIME.to() - 1, known = lastKnown(); i > known; i--) {
      logs[i] = Math.min(logs[i], logs[known]);
    }
    shift(logs, Term.GC, -Term.GC.curve(logs).at(0.5));
    for (Term term : List.of(Term.RELATIVE, Term.FIVE_PRIME, Term.THREE_PRIME)) {
      LogCurve curve = term.curve(logs);
      double unit = term == Term.RELATIVE ? 1.0 / USUAL_LENGTH : 1;
      double mean =
          IntStream.range(0, USUAL_LENGTH)
              .mapToDouble(at -> Math.exp(curve.at(at * unit)))
              .average()
              .orElseThrow();
      shift(logs, term, -Math.log(mean));
    }

    Function<Term, LogCurve> curve =
        term -> terms.contains(term) ? term.curve(logs) : LogCurve.FLAT;
    return new LibraryBias(
        fragments,
        curve.apply(Term.THREE_PRIME),
        curve.apply(Term.FIVE_PRIME),
        curve.apply(Term.RELATIVE),
        curve.apply(Term.GC),
        unspliced,
        scatter);
  }

  private int lastKnown() {
    int knot = Term.THREE_PRIME.to() - 1;
    while (knot > Term.THREE_PRIME.from() && information[knot][knot] < LEAST_INFORMATION) {
      knot--;
    }
    return knot;
  }

  private static void shift(double[] logs, Term term, double by) {
    for (int i = term.from(); i < term.to(); i++) {
      logs[i] += by;
    }
  }

  private Score score(List<BinnedIsland> islands, double[] point) {
    IntFunction<Score> ofPart =
        part -> {
          Score sum = Score.zero();
          for (int i = part; i < islands.size(); i += PARTS) {
            islands.get(i).addScore(point, sum);
          }
          return sum;
        };
    Score total = Score.zero();
    for (Score part : parallel.map(PARTS, ofPart)) {
      total.value()[0] += part.value()[0];
      Arrays.setAll(total.gradient(), i -> total.gradient()[i] + part.gradient()[i]);
      Matrices.addBlock(total.information(), 0, 0, 1, part.information());
    }
    return total;
  }

  private double[][] prior() {
    double[][] precision = new double[Term.PARAMETERS][Term.PARAMETERS];
    terms.forEach(term -> term.addPrior(precision, parameters));
    return precision;
  }

  /** The posterior covariance times {@code vector}; 0 for the terms that are left out. */
  private double[] solve(double[] vector) {
    int[] free = free(terms);
    double[] solved = precision(free).solve(Vectors.select(vector, free));
    double[] whole = new double[Term.PARAMETERS];
    for (int i = 0; i < free.length; i++) {
      whole[free[i]] = solved[i];
    }
    return whole;
  }

  /** How much worse the fit is without {@code term}, once the other terms have made up for it. */
  private double wald(Term term) {
    double[] pull = Vectors.times(information, parameters);
    Set<Term> others = EnumSet.copyOf(terms);
    others.remove(term);
    return explained(pull, free(terms)) - explained(pull, free(others));
  }

  private double explained(double[] pull, int[] free) {
    double[] whitened = precision(free).solveLower(Vectors.select(pull, free));
    return Vectors.dot(whitened, whitened);
  }

  private Cholesky precision(int[] free) {
    double[][] sum = prior();
    Matrices.addBlock(sum, 0, 0, 1, information);
    return Cholesky.of(
            Arrays.stream(free)
                .mapToObj(i -> Vectors.select(sum[i], free))
                .toArray(double[][]::new))
        .orElseThrow();
  }

  private static int[] free(Set<Term> terms) {
    return terms.stream().flatMapToInt(term -> IntStream.range(term.from(), term.to())).toArray();
  }
}
