package org.isopath.counts.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Where a long read ends within its path. Distances are rounded to a grid whose steps grow from 4
 * bases to about a third of the distance, so that reads which end near each other share a path.
 *
 * @param left the bases from the start of the path's first segment to that of the read; negative if
 *     the read hangs over
 * @param right the bases from the end of the read to that of the last segment
 */
public record ReadEnds(int left, int right) implements Comparable<ReadEnds> {
  /** A read may run this far past the end of an exon and still count as ending there. */
  public static final int OVERHANG = 25;

  /** The steps of the grid run from {@code -MAX_STEP} to this. */
  public static final int MAX_STEP = 31;

  /** Stands for all reads on a chain of segments, wherever they end. */
  public static final ReadEnds ANY = new ReadEnds(Integer.MAX_VALUE, Integer.MAX_VALUE);

  /** Halfway between each step from 0 on and the next. */
  private static final double[] EDGES =
      IntStream.range(0, MAX_STEP).mapToDouble(step -> distance(step + 0.5)).toArray();

  /** The step of the grid that is nearest to {@code distance}. */
  public static int step(double distance) {
    int found = Arrays.binarySearch(EDGES, Math.abs(distance));
    int step = found < 0 ? -found - 1 : found;
    return distance < 0 ? -step : step;
  }

  /** The distance at a step of the grid, or between two. */
  public static double distance(double step) {
    return 12 * StrictMath.sinh(0.3 * step);
  }

  public static ReadEnds atSteps(int left, int right) {
    return new ReadEnds((int) Math.round(distance(left)), (int) Math.round(distance(right)));
  }

  @Override
  public int compareTo(ReadEnds other) {
    return left != other.left
        ? Integer.compare(left, other.left)
        : Integer.compare(right, other.right);
  }
}
