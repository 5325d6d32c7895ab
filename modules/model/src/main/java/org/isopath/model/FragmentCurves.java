package org.isopath.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.isopath.stats.Vectors;

/** A fragment model as curves for plots. Their points are at the same places for every sample. */
public final class FragmentCurves {
  private static final int LENGTH_STEP = 10;
  private static final int LONGEST = 1000;
  private static final int PERCENT_STEP = 2;

  /** The starts that are shown are those of a transcript of this length, which is a usual one. */
  private static final int TRANSCRIPT_LENGTH = 2500;

  /** Points in the order of {@code x}. */
  public record Curve(int[] x, double[] y) {}

  private FragmentCurves() {}

  /** The percentage of fragments by length, to the nearest 10; the last point has all longer. */
  public static Curve lengths(FragmentModel model) {
    int[] x = IntStream.rangeClosed(0, LONGEST / LENGTH_STEP).map(i -> i * LENGTH_STEP).toArray();
    double[] y = new double[x.length];
    double[] probabilities = model.lengths().probabilities();
    for (int length = 0; length < probabilities.length; length++) {
      int nearest = (length + LENGTH_STEP / 2) / LENGTH_STEP;
      y[Math.min(nearest, y.length - 1)] += 100 * probabilities[length];
    }
    return new Curve(x, y);
  }

  /** The rate of starts by the percentage of the way from 5' to 3'; an even rate is 1. */
  public static Curve starts(FragmentModel model) {
    double[] shares =
        model.usesLearnedStarts()
            ? learnedShares(model)
            : model.startsFor(TRANSCRIPT_LENGTH).shares();
    int[] x =
        IntStream.iterate(PERCENT_STEP / 2, at -> at < 100, at -> at + PERCENT_STEP).toArray();
    return new Curve(
        x,
        Arrays.stream(x)
            .mapToDouble(at -> shares.length * shares[at * shares.length / 100])
            .toArray());
  }

  private static double[] learnedShares(FragmentModel model) {
    double[] logs = new double[100 / PERCENT_STEP];
    Arrays.setAll(
        logs,
        bin ->
            model
                .bias()
                .logWeight((bin + 0.5) / logs.length * TRANSCRIPT_LENGTH, TRANSCRIPT_LENGTH));
    return Vectors.softmax(logs);
  }
}
