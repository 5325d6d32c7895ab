package org.isopath.counts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isopath.core.Numbers;
import org.junit.jupiter.api.Test;

class TextBufferTest {
  @Test
  void writesWhatAStringBuilderAndNumbersWould() throws IOException {
    Random random = new Random(1);
    int[] values =
        IntStream.concat(
                IntStream.of(
                    0, 9, 10, -1, -10, 1_000_000_000, Integer.MAX_VALUE, Integer.MIN_VALUE),
                random.ints(30_000).map(value -> value >> random.nextInt(Integer.SIZE)))
            .toArray();
    TextBuffer text = new TextBuffer().appendList(values, 0).appendList(values, values.length);
    StringBuilder expected = new StringBuilder(".");
    expected.append(
        IntStream.of(values).mapToObj(String::valueOf).collect(Collectors.joining(",")));
    for (int value : values) {
      text.append("\u00e9").append(value).append('\t').append(value * 1.5);
      Numbers.append(expected.append("\u00e9").append(value).append('\t'), value * 1.5);
    }

    ByteArrayOutputStream out = new ByteArrayOutputStream();
    text.moveTo(out);

    assertThat(out.toString(UTF_8)).isEqualTo(expected.toString());
  }
}
