package org.isopath.tools.quantify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.isopath.model.Mixture;
import org.isopath.stats.Rng;
import org.isopath.stats.Vectors;
import org.junit.jupiter.api.Test;

class TransferTest {
  private static final int ISOFORMS = 5;

  private final Rng rng = new Rng(3);

  @Test
  void decidesAsTheLikelihoodDoesThroughASeriesOfMoves() {
    for (int trial = 0; trial < 300; trial++) {
      Mixture mixture = randomMixture();
      double[] abundances = random(ISOFORMS, 2);
      // The first isoform is of another gene.
      Transfer transfer = new Transfer(mixture, 1, ISOFORMS);
      transfer.startAt(abundances);
      for (int move = 0; move < 5; move++) {
        abundances = checkMove(transfer, mixture, abundances);
      }
    }
  }

  private double[] checkMove(Transfer transfer, Mixture mixture, double[] before) {
    int taker = 1 + rng.nextInt(2);
    int giver = 3 + rng.nextInt(2);
    double share = Math.pow(rng.nextDouble(), 3);
    double amount = rng.nextBoolean() ? share * before[giver] : -share * before[taker];
    double growth = Math.abs(amount) / before[amount > 0 ? taker : giver];
    double[] after = before.clone();
    after[taker] += amount;
    after[giver] -= amount;
    double gain = poisson(mixture, after) - poisson(mixture, before);

    transfer.aim(taker, giver);
    for (double margin : new double[] {1e-5, 0.01, 1, 100}) {
      assertThat(transfer.gainsMore(amount, growth, gain - margin)).isTrue();
      assertThat(transfer.gainsMore(amount, growth, gain + margin)).isFalse();
    }
    transfer.make(amount);
    return after;
  }

  private static double poisson(Mixture mixture, double[] abundances) {
    double sum = -Vectors.dot(abundances, mixture.effectiveLengths());
    for (int c = 0; c < mixture.classCount(); c++) {
      sum += mixture.count(c) * Math.log(mixture.expected(c, abundances));
    }
    return sum;
  }

  /** Its counts go from small fractions, as weighted multi-mappers leave, to thousands. */
  private Mixture randomMixture() {
    Mixture.Builder builder = new Mixture.Builder(random(ISOFORMS, 1));
    for (double count : random(1 + rng.nextInt(8), 3)) {
      double[] weights = random(ISOFORMS, 1);
      weights[rng.nextInt(ISOFORMS)] = 0;
      weights[rng.nextInt(ISOFORMS)] = 0;
      builder.add(count, weights);
    }
    return builder.build();
  }

  private double[] random(int size, double logSd) {
    double[] values = new double[size];
    Arrays.setAll(values, i -> Math.exp(logSd * rng.nextGaussian()));
    return values;
  }
}
