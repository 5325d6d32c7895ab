package org.isopath.counts.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How far one end of a long read lies from that end of its transcript. It is either near it, on
 * either side, or the read is cut short at some share of the transcript's length.
 *
 * @param near the probability of each step of the {@link ReadEnds} grid, for an end that is near
 * @param byLength for transcripts of 250, 354, 500 bases and so on: the probability that the end is
 *     near, and then that of each bin of the rest of the transcript
 */
public record EndDistribution(double[] near, double[][] byLength) {
  private static final int FIRST_STEP = -10;
  private static final int LAST_STEP = 7;
  private static final int SHORTEST = 250;
  private static final int LENGTHS = 13;
  private static final double ROWS_PER_DOUBLING = 2;
  private static final double[] BIN_EDGES = {
    0, 0.025, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1
  };

  /** The edges of the steps that are near. */
  private static final double[] NEAR_EDGES =
      IntStream.rangeClosed(FIRST_STEP, LAST_STEP + 1)
          .mapToDouble(step -> ReadEnds.distance(step - 0.5))
          .toArray();

  /** An end is near up to this distance, about 56 bases. */
  public static final double NEAR = NEAR_EDGES[NEAR_EDGES.length - 1];

  /** Before any data: reads break off at an even rate. */
  public static final EndDistribution DEFAULT = new Counts().estimate(0);

  public EndDistribution {
    if (!isPositive(near, NEAR_EDGES.length - 1)
        || byLength.length != LENGTHS
        || !Arrays.stream(byLength).allMatch(row -> isPositive(row, BIN_EDGES.length))) {
      throw new IllegalArgumentException("the distribution of read ends is out of range");
    }
  }

  /** Collects ends, and estimates their distribution. */
  public static final class Counts {
    /** The weight, in reads, of what is assumed without data. */
    private static final double LEAST_PRIOR_READS = 20;

    /** No place is impossible for an end. */
    private static final double FLOOR = 1e-4;

    private final BreakRates breaks = new BreakRates();

    private final double[] near = new double[NEAR_EDGES.length - 1];
    private final double[][] byLength = new double[LENGTHS][BIN_EDGES.length];

    /** Adds {@code reads} that end at {@code distance} on a transcript of {@code length} bases. */
    public void add(double distance, double length, double reads) {
      int column = column(distance, length);
      double row = row(length);
      byLength[(int) row][column] += reads * (1 - row % 1);
      byLength[(int) row + 1][column] += reads * (row % 1);
      breaks.add(column == 0 ? rest(length) : Math.max(0, length - distance), column > 0, reads);
      if (column == 0) {
        near[nearStep(distance)] += reads;
      }
    }

    /**
     * The estimate. Each length is drawn towards what one rate of breaking for all lengths would
     * give, since a few genes cannot tell the ends on a length from the share of their isoform of
     * that length.
     *
     * @param priorReads how strongly
     */
    public EndDistribution estimate(double priorReads) {
      double[] even = new double[near.length];
      Arrays.fill(even, 1.0 / even.length);
      return new EndDistribution(
          shrunk(near, even, LEAST_PRIOR_READS),
          IntStream.range(0, LENGTHS)
              .mapToObj(
                  row ->
                      shrunk(byLength[row], byBreaks(row), Math.max(LEAST_PRIOR_READS, priorReads)))
              .toArray(double[][]::new));
    }

    private double[] byBreaks(int row) {
      double rest = rest(SHORTEST * Math.pow(2, row / ROWS_PER_DOUBLING));
      double[] reaching =
          Arrays.stream(BIN_EDGES).map(edge -> breaks.survival((1 - edge) * rest)).toArray();
      return IntStream.range(0, reaching.length)
          .mapToDouble(
              i ->
                  (reaching[i] - (i == 0 ? 0 : reaching[i - 1]) + FLOOR)
                      / (1 + FLOOR * reaching.length))
          .toArray();
    }

    private static double[] shrunk(double[] counts, double[] prior, double weight) {
      double total = Arrays.stream(counts).sum() + weight;
      return IntStream.range(0, counts.length)
          .mapToDouble(i -> (counts[i] + weight * prior[i]) / total)
          .toArray();
    }
  }

  /** The probability per base that the end lies at {@code distance}. */
  public double density(double distance, double length) {
    int column = column(distance, length);
    double share = share(column, row(length));
    if (column > 0) {
      return share / ((BIN_EDGES[column] - BIN_EDGES[column - 1]) * rest(length));
    }
    int step = nearStep(distance);
    return share * near[step] / (NEAR_EDGES[step + 1] - NEAR_EDGES[step]);
  }

  /** The probability that the end lies at {@code distance} or nearer. */
  public double upTo(double distance, double length) {
    double row = row(length);
    double sum = 0;
    for (int step = 0; step < near.length; step++) {
      sum += near[step] * part(distance, NEAR_EDGES, step);
    }
    sum *= share(0, row);
    for (int bin = 0; bin + 1 < BIN_EDGES.length; bin++) {
      sum += share(bin + 1, row) * part((distance - NEAR) / rest(length), BIN_EDGES, bin);
    }
    return sum;
  }

  private double share(int column, double row) {
    return byLength[(int) row][column] * (1 - row % 1)
        + byLength[(int) row + 1][column] * (row % 1);
  }

  /** The part of a bin that lies below {@code value}. */
  private static double part(double value, double[] edges, int bin) {
    return Math.max(0, Math.min(1, (value - edges[bin]) / (edges[bin + 1] - edges[bin])));
  }

  /** The place of a length between two rows. */
  private static double row(double length) {
    return Math.min(
        LENGTHS - 1.000001,
        ROWS_PER_DOUBLING * Math.log(Math.max(1, length / SHORTEST)) / Math.log(2));
  }

  private static int column(double distance, double length) {
    int column = 0;
    while (column + 1 < BIN_EDGES.length && distance > NEAR + BIN_EDGES[column] * rest(length)) {
      column++;
    }
    return column;
  }

  private static int nearStep(double distance) {
    return Math.max(FIRST_STEP, Math.min(LAST_STEP, ReadEnds.step(distance))) - FIRST_STEP;
  }

  private static double rest(double length) {
    return Math.max(NEAR, length - NEAR);
  }

  private static boolean isPositive(double[] probabilities, int size) {
    return probabilities.length == size
        && Arrays.stream(probabilities).allMatch(p -> p > 0 && p <= 1);
  }
}
