package org.isopath.stats;

import java.util.random.RandomGenerator;
import org.isopath.stats.internal.FastMath;

/**
 * Seeded random numbers that are the same on every JDK. Work that runs in parallel takes one {@link
 * #stream} per item, so that results do not depend on the threads. Not thread-safe.
 *
 * <p>The generator is SplitMix64 (Steele, Lea and Flood 2014). The samplers are written here
 * because those of commons-math3 need an object per parameter value, and the inner loops of Gibbs
 * samplers change the parameters with every draw. With its gamma sampler and the JDK's generator,
 * quantify takes 23% more CPU time on a human chromosome, and twice the time with its binomial too.
 */
public final class Rng implements RandomGenerator {
  private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

  /** Below this mean a binomial is drawn by inversion, and above it by rejection. */
  private static final double INVERSION_LIMIT = 20;

  private long state;
  private double spareGaussian = Double.NaN;

  public Rng(long seed) {
    state = mix(seed);
  }

  /** The generator of item {@code index} under {@code seed}, independent of all others. */
  public static Rng stream(long seed, long index) {
    return new Rng(mix(seed + GOLDEN_GAMMA) ^ index);
  }

  @Override
  public long nextLong() {
    state += GOLDEN_GAMMA;
    return mix(state);
  }

  /** Uniform on the open interval from 0 to 1, so that its logarithm is finite. */
  @Override
  public double nextDouble() {
    return ((nextLong() >>> 12) + 0.5) * 0x1.0p-52;
  }

  /** Uniform from 0 up to {@code bound}, exclusive. */
  @Override
  public int nextInt(int bound) {
    return (int) Math.multiplyHigh(nextLong() >>> 1, 2L * bound);
  }

  /** Standard normal, by Marsaglia's polar method. */
  @Override
  public double nextGaussian() {
    double spare = spareGaussian;
    if (!Double.isNaN(spare)) {
      spareGaussian = Double.NaN;
      return spare;
    }
    double x;
    double y;
    double square;
    do {
      x = 2 * nextDouble() - 1;
      y = 2 * nextDouble() - 1;
      square = x * x + y * y;
    } while (square >= 1);
    double scale = Math.sqrt(2 * Math.abs(FastMath.log(square)) / square);
    spareGaussian = y * scale;
    return x * scale;
  }

  /** Exponential with rate 1. */
  @Override
  public double nextExponential() {
    return Math.abs(FastMath.log(nextDouble()));
  }

  /** Gamma with scale 1 (Marsaglia and Tsang 2000). A tiny shape may give 0. */
  public double nextGamma(double shape) {
    if (shape < 1) {
      return nextGamma(shape + 1) * FastMath.exp(-nextExponential() / shape);
    }
    double d = shape - 1.0 / 3;
    double c = 1 / Math.sqrt(9 * d);
    while (true) {
      double x = nextGaussian();
      double root = 1 + c * x;
      if (root > 0) {
        double v = root * root * root;
        double u = nextDouble();
        if (u < 1 - 0.0331 * x * x * x * x || Math.log(u) < x * x / 2 + d * (1 - v + Math.log(v))) {
          return d * v;
        }
      }
    }
  }

  /** Shares that sum to 1, from a Dirichlet distribution. */
  public double[] nextDirichlet(double[] concentrations) {
    // On the log scale, where small concentrations do not underflow.
    double[] logs = new double[concentrations.length];
    for (int i = 0; i < logs.length; i++) {
      logs[i] = Math.log(nextGamma(concentrations[i] + 1)) - nextExponential() / concentrations[i];
    }
    return Vectors.softmax(logs);
  }

  /** The number of successes in {@code trials} trials. */
  public int nextBinomial(int trials, double p) {
    if (p > 0.5) {
      return trials - nextBinomial(trials, 1 - p);
    }
    if (trials == 0 || !(p > 0)) {
      return 0;
    }
    return trials * p < INVERSION_LIMIT
        ? binomialByInversion(trials, p)
        : binomialByRejection(trials, p);
  }

  /** A Poisson count. Large means are cut down through gamma waiting times (Ahrens and Dieter). */
  public int nextPoisson(double mean) {
    int count = 0;
    double rest = mean;
    while (rest > INVERSION_LIMIT) {
      int events = (int) (0.875 * rest);
      double time = nextGamma(events);
      if (time > rest) {
        return count + nextBinomial(events - 1, rest / time);
      }
      count += events;
      rest -= time;
    }
    for (double time = nextExponential(); time < rest; time += nextExponential()) {
      count++;
    }
    return count;
  }

  private int binomialByInversion(int trials, double p) {
    double u = nextDouble();
    if (u < 1 - trials * p) {
      return 0;
    }
    double odds = p / (1 - p);
    double mass = FastMath.exp(trials * FastMath.log(1 - p));
    int k = 0;
    while (u > mass && k < trials && mass > 0) {
      u -= mass;
      mass *= odds * (trials - k) / (k + 1);
      k++;
    }
    return k;
  }

  /** Transformed rejection with a squeeze: algorithm BTRS of Hörmann (1993). */
  private int binomialByRejection(int trials, double p) {
    double sd = Math.sqrt(trials * p * (1 - p));
    double b = 1.15 + 2.53 * sd;
    double a = -0.0873 + 0.0248 * b + 0.01 * p;
    double squeeze = 0.92 - 4.2 / b;
    while (true) {
      double u = nextDouble() - 0.5;
      double v = nextDouble();
      double margin = 0.5 - Math.abs(u);
      double k = Math.floor((2 * a / margin + b) * u + trials * p + 0.5);
      if (k < 0 || k > trials) {
        continue;
      }
      if (margin >= 0.07 && v <= squeeze) {
        return (int) k;
      }
      double mode = Math.floor((trials + 1.0) * p);
      double logRatio =
          logFactorial(mode)
              + logFactorial(trials - mode)
              - logFactorial(k)
              - logFactorial(trials - k)
              + (k - mode) * Math.log(p / (1 - p));
      if (Math.log(v * (2.83 + 5.1 / b) * sd / (a / (margin * margin) + b)) <= logRatio) {
        return (int) k;
      }
    }
  }

  private static double logFactorial(double n) {
    return LogGamma.value(n + 1);
  }

  private static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
