package org.isopath.tools.dicefit;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.isopath.core.InputException;
import org.isopath.core.Numbers;
import org.isopath.core.sample.SampleSheet;
import org.isopath.stats.Vectors;

/**
 * The times of a course.
 *
 * @param times those with samples and those to predict, ascending
 * @param timeOfSample for each sample of the sheet, the index of its time
 * @param steadyState whether the last time with samples stands for the steady state
 */
record Timeline(double[] times, int[] timeOfSample, boolean steadyState) {
  private static final int MAX_TIMES = 1000;

  /** Far beyond this, the squares in the kernel overflow. */
  private static final double MAX_SPAN = 1e100;

  static Timeline of(double[] sampleTimes, double[] predicted, boolean steadyState) {
    // Adding 0 turns -0 into 0, which sorting would keep apart.
    double[] times =
        DoubleStream.concat(Arrays.stream(sampleTimes), Arrays.stream(predicted))
            .map(time -> time + 0.0)
            .sorted()
            .distinct()
            .toArray();
    int[] timeOfSample =
        Arrays.stream(sampleTimes)
            .mapToInt(time -> Arrays.binarySearch(times, time + 0.0))
            .toArray();
    return new Timeline(times, timeOfSample, steadyState);
  }

  static Timeline read(SampleSheet sheet, double[] predicted, boolean steadyState) {
    double[] sampleTimes =
        sheet.samples().stream()
            .mapToDouble(sample -> sheet.number(sample, SampleSheet.TIME))
            .toArray();
    Timeline timeline = of(sampleTimes, predicted, steadyState);
    if (timeline.course().length < 2) {
      throw InputException.in(
          sheet.file(),
          "a course needs two or more different times%s; add samples, or use quantify"
              .formatted(steadyState ? " before the steady state" : ""));
    }
    if (timeline.span() < 1 / MAX_SPAN || timeline.span() > MAX_SPAN) {
      throw InputException.in(
          sheet.file(),
          "its times span %s, which is out of range; give them in another unit"
              .formatted(Numbers.format(timeline.span())));
    }
    if (timeline.size() > MAX_TIMES) {
      throw InputException.in(
          sheet.file(),
          "its times and those of --predict are more than %s; round them or predict fewer"
              .formatted(Numbers.grouped(MAX_TIMES)));
    }
    return timeline;
  }

  int size() {
    return times.length;
  }

  int sampleCount() {
    return timeOfSample.length;
  }

  /** The number of samples at each time. */
  int[] sampleCounts() {
    int[] counts = new int[times.length];
    for (int time : timeOfSample) {
      counts[time]++;
    }
    return counts;
  }

  /** The indices of the times that have samples. */
  int[] sampled() {
    return Arrays.stream(timeOfSample).distinct().sorted().toArray();
  }

  /** As {@link #sampled}, without the steady state. */
  int[] course() {
    int[] sampled = sampled();
    return steadyState ? Arrays.copyOf(sampled, sampled.length - 1) : sampled;
  }

  boolean hasReplicates() {
    return sampled().length < sampleCount();
  }

  double span() {
    int[] course = course();
    return times[course[course.length - 1]] - times[course[0]];
  }

  Timeline withoutPredictions() {
    return of(Vectors.select(times, timeOfSample), new double[0], steadyState);
  }

  /** The area under a value for each time, by trapezoids (Huang's thesis, eq. 3.19, mended). */
  double area(double[] values) {
    int[] course = course();
    double area = 0;
    for (int i = 1; i < course.length; i++) {
      double width = times[course[i]] - times[course[i - 1]];
      area += width * (values[course[i]] + values[course[i - 1]]) / 2;
    }
    return area;
  }

  /** Of a value for each time, that at the last time with samples. */
  double last(double[] values) {
    return values[Arrays.stream(timeOfSample).max().orElseThrow()];
  }
}
