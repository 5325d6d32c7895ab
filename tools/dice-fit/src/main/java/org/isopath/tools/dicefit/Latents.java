package org.isopath.tools.dicefit;

/**
 * The linear map from a point of independent standard normal variables to latent values that have a
 * {@link Prior}. A point is a row of blocks, each with one variable per isoform: a block for each
 * basis function, then one for each time, then one for each sample.
 */
final class Latents {
  private final Prior prior;
  private final Timeline timeline;
  private final double[][] basis;

  Latents(Prior prior, Timeline timeline) {
    this.prior = prior;
    this.timeline = timeline;
    basis = prior.basis(timeline.times());
  }

  Prior prior() {
    return prior;
  }

  Timeline timeline() {
    return timeline;
  }

  /** The number of basis functions. */
  int rank() {
    return basis.length;
  }

  double basis(int function, int time) {
    return basis[function][time];
  }

  /** The variables in a block. */
  int width(int isoforms) {
    return prior.anchored() ? isoforms - 1 : isoforms;
  }

  int blockCount() {
    return sampleBlock(timeline.sampleCount());
  }

  int timeBlock(int time) {
    return rank() + time;
  }

  int sampleBlock(int sample) {
    return rank() + timeline.size() + sample;
  }

  /** The smooth curve at a time, from the first blocks of {@code point}. */
  double[] curve(double[] point, int width, int time) {
    double[] values = new double[width];
    for (int function = 0; function < rank(); function++) {
      addFromBlock(values, basis[function][time], point, function);
    }
    return values;
  }

  /** The latent values at each time. */
  double[][] atTimes(double[] point) {
    double[][] values = new double[timeline.size()][];
    for (int time = 0; time < values.length; time++) {
      values[time] = curve(point, point.length / blockCount(), time);
      addFromBlock(values[time], prior.timeSd(), point, timeBlock(time));
    }
    return values;
  }

  /** The latent values of each sample. */
  double[][] ofSamples(double[] point) {
    double[][] atTimes = atTimes(point);
    double[][] values = new double[timeline.sampleCount()][];
    for (int sample = 0; sample < values.length; sample++) {
      values[sample] = atTimes[timeline.timeOfSample()[sample]].clone();
      addFromBlock(values[sample], prior.replicateSd(), point, sampleBlock(sample));
    }
    return values;
  }

  /** The transpose of {@link #ofSamples}: adds a gradient by one sample's values to {@code sum}. */
  void addTransposed(double[] sum, int sample, double[] gradient) {
    int time = timeline.timeOfSample()[sample];
    addToCurve(sum, time, gradient);
    addToBlock(sum, timeBlock(time), prior.timeSd(), gradient);
    addToBlock(sum, sampleBlock(sample), prior.replicateSd(), gradient);
  }

  /** The transpose of {@link #curve}. */
  void addToCurve(double[] sum, int time, double[] gradient) {
    for (int function = 0; function < rank(); function++) {
      addToBlock(sum, function, basis[function][time], gradient);
    }
  }

  private static void addFromBlock(double[] values, double factor, double[] point, int block) {
    for (int i = 0; i < values.length; i++) {
      values[i] += factor * point[block * values.length + i];
    }
  }

  private static void addToBlock(double[] point, int block, double factor, double[] values) {
    for (int i = 0; i < values.length; i++) {
      point[block * values.length + i] += factor * values[i];
    }
  }
}
