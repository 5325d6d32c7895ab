package org.isopath.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParallelTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 8})
  void keepsTheOrderOfResults(int threads) {
    assertThat(new Parallel(threads).map(1000, i -> i * i))
        .isEqualTo(IntStream.range(0, 1000).mapToObj(i -> i * i).toList());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 8})
  void throwsTheFailureOfTheFirstTask(int threads) {
    assertThatThrownBy(
            () ->
                new Parallel(threads)
                    .forEach(1000, i -> UsageException.require(i < 500, "task " + i)))
        .hasMessage("task 500");
  }
}
