package org.isopath.tools.splicereport.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.isopath.model.Mixture;
import org.isopath.stats.Vectors;
import org.isopath.tools.splicereport.internal.input.Estimate;
import org.junit.jupiter.api.Test;

class SharesTest {
  private static final int STEPS = 300;

  @Test
  void agreesWithQuadratureOverThreeFormsThatShareFragments() {
    Random random = new Random(3);
    for (int trial = 0; trial < 8; trial++) {
      double[] own = random.doubles(3, 50, 200).toArray();
      double shared = random.nextDouble(50, 300);
      Mixture mixture =
          new Mixture.Builder(own[0] + shared, own[1] + shared, own[2])
              .add(random.nextInt(30, 100), own[0], 0, 0)
              .add(random.nextInt(30, 100), 0, own[1], 0)
              .add(random.nextInt(30, 100), 0, 0, own[2])
              .add(random.nextInt(50, 300), shared, shared, 0)
              .build();
      double power = trial % 2 == 0 ? 1 : 0.6;

      Estimate first = Shares.of(mixture.raisedTo(power)).get(0);

      double[] density = densityOfFirst(mixture, power);
      assertThat(first.low()).isCloseTo(quantile(density, 0.025), within(0.01));
      assertThat(first.psi()).isCloseTo(quantile(density, 0.5), within(0.01));
      assertThat(first.high()).isCloseTo(quantile(density, 0.975), within(0.01));
    }
  }

  @Test
  void leavesFormsThatCannotBeToldApartWideOpen() {
    Mixture mixture = new Mixture.Builder(100, 100).add(500, 100, 100).build();

    Estimate first = Shares.of(mixture).get(0);

    assertThat(first.psi()).isCloseTo(0.5, within(1e-6));
    assertThat(first.width()).isGreaterThan(0.95);
  }

  /** The posterior of the first share, by the midpoint rule over the split of the rest. */
  private static double[] densityOfFirst(Mixture mixture, double power) {
    double[] logs = new double[STEPS];
    for (int i = 0; i < STEPS; i++) {
      double first = (i + 0.5) / STEPS;
      double[] splits = new double[STEPS];
      for (int j = 0; j < STEPS; j++) {
        double second = (1 - first) * (j + 0.5) / STEPS;
        double[] psi = {first, second, 1 - first - second};
        double likelihood =
            -mixture.total() * Math.log(Vectors.dot(mixture.effectiveLengths(), psi));
        for (int c = 0; c < mixture.classCount(); c++) {
          likelihood += mixture.count(c) * Math.log(mixture.expected(c, psi));
        }
        splits[j] = power * likelihood - Math.log(psi[0] * psi[1] * psi[2]) / 2;
      }
      logs[i] = Vectors.logSumExp(splits) + Math.log(1 - first);
    }
    return Vectors.softmax(logs);
  }

  private static double quantile(double[] density, double share) {
    int bin = 0;
    for (double sum = density[0]; sum < share; sum += density[bin]) {
      bin++;
    }
    return (bin + 0.5) / STEPS;
  }
}
