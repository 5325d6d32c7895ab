package org.isopath.tools.briefit;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.isopath.core.Log;
import org.isopath.core.Numbers;
import org.isopath.core.Parallel;
import org.isopath.model.CellPosterior;
import org.isopath.model.LogitNormal;
import org.isopath.stats.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Learns a {@link Prior} by maximising the marginal likelihood, with each cell's logit psi
 * integrated out. The score equations are those at which EM with the posterior variance stops, but
 * EM crawls where cells have few fragments, so they are solved by Newton's method.
 */
final class PriorLearner {
  private static final int MAX_ITERATIONS = 200;

  /** The fit ends when the means, and the logs of the SDs, move by less than this. */
  private static final double TOLERANCE = 2e-3;

  /** The most that one step moves an offset, or the features' prediction in the mean square. */
  private static final double MAX_MOVE = 2;

  /** The weights that the prior of lambda counts for. */
  private static final double PRIOR_WEIGHTS = 0.5;

  /**
   * What is to be learned.
   *
   * @param lambda the prior precision of the weights, or null to learn it
   * @param eventMeans whether each event has an offset of its own
   */
  record Rules(@Nullable Double lambda, boolean eventMeans) {}

  /**
   * The derivatives of one event's log marginal likelihood.
   *
   * @param slope by the mean
   * @param precision minus the second derivative by the mean
   * @param spreadSlope by the log of sigma
   * @param squares the sum over cells of their squared {@link CellPosterior.Moments#information}
   */
  private record Score(double slope, double precision, double spreadSlope, double squares) {}

  private final List<EventCells> events;
  private final RowSpace space;
  private final double[][] rows;
  private final Rules rules;
  private final Parallel parallel;
  private final Spread sigma = new Spread();
  private final Spread eventSd = new Spread();
  private final double[] offsets;

  /** By event: the share of its precision that is left for the weights, once it has an offset. */
  private final double[] shares;

  private double[] weights;
  private double[] predictions;
  private double lambda;

  private PriorLearner(List<EventCells> events, RowSpace space, Rules rules, Parallel parallel) {
    this.events = events;
    this.space = space;
    this.rules = rules;
    this.parallel = parallel;
    rows = space.rows();
    offsets = new double[rows.length];
    shares = new double[rows.length];
    weights = new double[rows[0].length];
    predictions = new double[rows.length];
    lambda = Objects.requireNonNullElse(rules.lambda(), typicalLambda());
  }

  /** Learns the prior of {@code cell}, which is empty if it is that of all cells. */
  static Prior learn(
      String cell,
      List<EventCells> events,
      RowSpace space,
      Rules rules,
      Parallel parallel,
      Log log) {
    PriorLearner learner = new PriorLearner(events, space, rules, parallel);
    for (int iteration = 1; ; iteration++) {
      List<Score> scores = parallel.map(events.size(), learner::score);
      Ridge ridge = learner.regress(scores);
      double moved = Math.max(learner.moveMeans(ridge, scores), learner.moveSpreads(ridge, scores));
      if (moved < TOLERANCE) {
        return learner.prior(cell, ridge);
      }
      if (iteration == MAX_ITERATIONS) {
        log.warn(
            "the prior%s still moved by %s in the last of %s steps"
                .formatted(
                    cell.isEmpty() ? "" : " of " + cell, Numbers.fixed(moved, 3), MAX_ITERATIONS));
        return learner.prior(cell, ridge);
      }
    }
  }

  private Score score(int event) {
    EventCells cells = events.get(event);
    LogitNormal prior = LogitNormal.clamped(predictions[event] + offsets[event], sigma.sd());
    double first = 0;
    double information = 0;
    double spreadSlope = 0;
    double squares = 0;
    for (int kind = 0; kind < cells.kinds().size(); kind++) {
      CellPosterior.Moments moments = CellPosterior.moments(cells.kinds().get(kind), prior);
      int times = cells.cellsOfKind(kind);
      first += times * moments.first();
      information += times * moments.information();
      spreadSlope += times * (moments.second() - 1);
      squares += times * moments.information() * moments.information();
    }
    return new Score(
        first / prior.sd(), Math.max(0, information) / square(prior.sd()), spreadSlope, squares);
  }

  /** The Newton step for the weights, with the offsets integrated out. */
  private Ridge regress(List<Score> scores) {
    double[] precisions = new double[rows.length];
    double[] pulls = new double[rows.length];
    for (int event = 0; event < rows.length; event++) {
      Score score = scores.get(event);
      shares[event] = 1 / (1 + offsetVariance() * score.precision());
      precisions[event] = shares[event] * score.precision();
      pulls[event] =
          shares[event] * score.slope() + precisions[event] * (predictions[event] + offsets[event]);
    }
    return new Ridge(rows, precisions, pulls, lambda, parallel);
  }

  /** Moves the weights and offsets, and returns the root mean square change of the means. */
  private double moveMeans(Ridge ridge, List<Score> scores) {
    double[] step = Vectors.plus(ridge.weights(), -1, weights);
    double[] change = Vectors.times(rows, step);
    double length = Math.min(1, MAX_MOVE / rootMeanSquare(change));
    weights = Vectors.plus(weights, length, step);
    predictions = Vectors.times(rows, weights);
    for (int event = 0; event < rows.length; event++) {
      Score score = scores.get(event);
      change[event] *= length;
      double pull = score.slope() + score.precision() * (offsets[event] - change[event]);
      double move = offsetVariance() * shares[event] * pull - offsets[event];
      move = Math.max(-MAX_MOVE, Math.min(MAX_MOVE, move));
      offsets[event] += move;
      change[event] += move;
    }
    return rootMeanSquare(change);
  }

  /**
   * Moves the two SDs and lambda, and returns the larger change of an SD's log. Their slopes allow
   * for the uncertainty of the means, as REML does, lest sigma shrink as features are added.
   */
  private double moveSpreads(Ridge ridge, List<Score> scores) {
    double determined = ridge.determined();
    double[] variances = ridge.typicalVariances(determined, space.features());
    double cellSlope = 0;
    double cellInformation = 0;
    double eventSlope = 0;
    double eventInformation = 0;
    for (int event = 0; event < rows.length; event++) {
      Score score = scores.get(event);
      cellSlope +=
          score.spreadSlope()
              + score.squares() * meanVariance(event, variances[event]) / square(sigma.sd());
      cellInformation += 2 * score.squares();
      double learned = 1 - shares[event];
      eventSlope +=
          (square(offsets[event]) + square(learned) * variances[event]) / square(eventSd.sd())
              - learned;
      eventInformation += 2 * square(learned);
    }
    if (rules.lambda() == null) {
      // The fixed point of the evidence for a Gaussian prior on the weights.
      lambda =
          (determined + PRIOR_WEIGHTS) / (ridge.squaredLength() + PRIOR_WEIGHTS / typicalLambda());
    }
    double moved = sigma.step(cellSlope, cellInformation);
    return rules.eventMeans() ? Math.max(moved, eventSd.step(eventSlope, eventInformation)) : moved;
  }

  private Prior prior(String cell, Ridge ridge) {
    double[] original = space.original(weights);
    Regression regression =
        new Regression(
            cell,
            original[0],
            Arrays.copyOfRange(original, 1, original.length),
            sigma.sd(),
            Math.sqrt(offsetVariance()),
            lambda);
    double[] sds = new double[rows.length];
    parallel.forEach(
        rows.length,
        event ->
            sds[event] =
                Math.sqrt(square(sigma.sd()) + meanVariance(event, ridge.variance(rows[event]))));
    return new Prior(regression, Vectors.plus(predictions, 1, offsets), sds);
  }

  /** The posterior variance of an event's mean, given that of the features' prediction. */
  private double meanVariance(int event, double predictionVariance) {
    return shares[event] * (offsetVariance() + shares[event] * predictionVariance);
  }

  private double offsetVariance() {
    return rules.eventMeans() ? square(eventSd.sd()) : 0;
  }

  /** The precision at which all features together are expected to explain a variance of 1. */
  private double typicalLambda() {
    return Math.max(1, space.features());
  }

  private static double rootMeanSquare(double[] values) {
    return Math.sqrt(Vectors.dot(values, values) / values.length);
  }

  private static double square(double value) {
    return value * value;
  }
}
