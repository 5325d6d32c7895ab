package org.isopath.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "-0.0, 0",
    "12, 12",
    "0.5, 0.5",
    "-0.123456789, -0.1234568",
    "0.99999999, 1",
    "12345678.9876, 12345678.988",
    "0.00012, 0.00012",
    "9.99999999e-6, 1e-5",
    "1.5e-300, 1.5e-300",
    "2e20, 2e20",
    "NaN, NA",
    "-Infinity, -Inf"
  })
  void printsSevenDigits(double value, String expected) {
    assertThat(Numbers.format(value)).isEqualTo(expected);
  }

  @Test
  void printsWhatParsesBackToNearlyTheSame() {
    Random random = new Random(1);
    for (int trial = 0; trial < 10_000; trial++) {
      double value = Math.pow(10, -320 + 628 * random.nextDouble());
      assertThat(Double.parseDouble(Numbers.format(value)))
          .isCloseTo(value, withinPercentage(1e-4));
    }
    assertThat(Double.parseDouble(Numbers.format(Double.MIN_VALUE))).isPositive();
  }
}
