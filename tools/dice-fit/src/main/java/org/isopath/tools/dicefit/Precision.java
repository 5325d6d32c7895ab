package org.isopath.tools.dicefit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.isopath.stats.Cholesky;
import org.isopath.stats.Matrices;
import org.isopath.stats.Vectors;

/**
 * The precision matrix I + J' W J of a gene's posterior, where J is the map of its {@link Latents}
 * and W the information of its samples. The blocks of samples and of times are eliminated one by
 * one, so the work grows linearly with their number; only the curve needs a dense factor.
 */
final class Precision {
  private final Latents latents;
  private final int width;
  private final int[] timeOfSample;
  private final List<Deviation> samples = new ArrayList<>();
  private final List<Deviation> times = new ArrayList<>();
  private final Cholesky curve;

  Precision(Latents latents, List<double[][]> information) {
    this.latents = latents;
    width = information.get(0).length;
    timeOfSample = latents.timeline().timeOfSample();
    double[][][] atTimes = new double[latents.timeline().size()][width][width];
    for (int sample = 0; sample < timeOfSample.length; sample++) {
      samples.add(new Deviation(latents.prior().replicateSd(), information.get(sample)));
      Matrices.addBlock(
          atTimes[timeOfSample[sample]], 0, 0, 1, samples.get(sample).parentInformation());
    }
    double[][] onCurve = new double[latents.rank() * width][latents.rank() * width];
    for (int time = 0; time < atTimes.length; time++) {
      times.add(new Deviation(latents.prior().timeSd(), atTimes[time]));
      double[][] passed = times.get(time).parentInformation();
      for (int row = 0; row < latents.rank(); row++) {
        for (int column = 0; column <= row; column++) {
          double weight = latents.basis(row, time) * latents.basis(column, time);
          Matrices.addBlock(onCurve, row * width, column * width, weight, passed);
        }
      }
    }
    curve = Deviation.factorWithIdentity(onCurve, 1);
  }

  /** The point that this matrix maps to {@code right}. */
  double[] solve(double[] right) {
    double[][] loads = new double[times.size()][width];
    double[] none = new double[width];
    for (int sample = 0; sample < timeOfSample.length; sample++) {
      double[] load = samples.get(sample).passUp(block(right, latents.sampleBlock(sample)), none);
      loads[timeOfSample[sample]] = Vectors.plus(loads[timeOfSample[sample]], 1, load);
    }
    double[] point = Arrays.copyOf(solveCurve(right, loads), right.length);
    for (int time = 0; time < loads.length; time++) {
      int block = latents.timeBlock(time);
      double[] parent = latents.curve(point, width, time);
      setBlock(point, block, times.get(time).solve(block(right, block), loads[time], parent));
    }
    double[][] parents = latents.atTimes(point);
    for (int sample = 0; sample < timeOfSample.length; sample++) {
      int block = latents.sampleBlock(sample);
      double[] parent = parents[timeOfSample[sample]];
      setBlock(point, block, samples.get(sample).solve(block(right, block), none, parent));
    }
    return point;
  }

  /** The posterior variance of the latent values at a time, summed with these weights. */
  double variance(int time, double[] weights) {
    double[] damped = times.get(time).damp(weights);
    double[] onCurve = new double[latents.rank() * width];
    latents.addToCurve(onCurve, time, damped);
    double[] root = curve.solveLower(onCurve);
    double sd = latents.prior().timeSd();
    return Vectors.dot(root, root) + sd * sd * Vectors.dot(weights, damped);
  }

  double logDeterminant() {
    return curve.logDeterminant()
        + Stream.concat(times.stream(), samples.stream())
            .mapToDouble(Deviation::logDeterminant)
            .sum();
  }

  private double[] solveCurve(double[] right, double[][] loads) {
    double[] lost = new double[latents.rank() * width];
    for (int time = 0; time < loads.length; time++) {
      double[] own = block(right, latents.timeBlock(time));
      latents.addToCurve(lost, time, times.get(time).passUp(own, loads[time]));
    }
    return curve.solve(Vectors.plus(Arrays.copyOf(right, lost.length), -1, lost));
  }

  private double[] block(double[] point, int block) {
    return Arrays.copyOfRange(point, block * width, (block + 1) * width);
  }

  private void setBlock(double[] point, int block, double[] values) {
    System.arraycopy(values, 0, point, block * width, width);
  }
}
