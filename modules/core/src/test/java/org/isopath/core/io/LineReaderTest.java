package org.isopath.core.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LineReaderTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "windows-1252, false"
  })
  void readsEveryCommonEncoding(String charset, boolean marked) throws IOException {
    String text = (marked ? "\ufeff" : "") + "gene\r\nCafé €\r\rend";

    assertThat(lines(write(text.getBytes(Charset.forName(charset)))))
        .containsExactly("gene", "Café €", "", "end");
  }

  @Test
  void splitsLinesWhereverTheBufferEnds() throws IOException {
    Random random = new Random(3);
    StringBuilder text = new StringBuilder("x".repeat(300_000));
    while (text.length() < 3_000_000) {
      text.append("ab\r\n".charAt(random.nextInt(4)));
    }

    assertThat(
            lines(write(text.toString().getBytes(UTF_8))).equals(text.toString().lines().toList()))
        .isTrue();
  }

  @Test
  void readsEveryMemberOfAGzipFileAndRefusesACutOne() throws IOException {
    Path packed = folder.resolve("a.gz");
    Output.direct(packed).writeText("line\n");
    byte[] member = Files.readAllBytes(packed);

    assertThat(lines(Files.write(write(member), member, StandardOpenOption.APPEND)))
        .containsExactly("line", "line");
    assertThatThrownBy(() -> lines(write(Arrays.copyOf(member, member.length - 3))))
        .hasMessageContainingAll("input.dat", "truncated");
  }

  @Test
  void namesWhatIsNotText() {
    assertThatThrownBy(() -> lines(write("PK\3\4...".getBytes(UTF_8))))
        .hasMessageContaining("Excel");
    assertThatThrownBy(() -> lines(write("ok\nBAM\1\0".getBytes(UTF_8))))
        .hasMessageContainingAll("line 2", "binary");
    assertThatThrownBy(() -> lines(folder)).hasMessageContaining("folder");
    assertThatThrownBy(() -> lines(folder.resolve("absent"))).hasMessageContaining("no such file");
  }

  @Test
  void refusesALineBeyondTheLimit() {
    byte[] endless = "x".repeat(LineReader.MAX_LINE_LENGTH + 1).getBytes(UTF_8);

    assertThatThrownBy(() -> lines(write(endless))).hasMessageContainingAll("line 1", "limit");
  }

  private Path write(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("input.dat"), bytes);
  }

  private static List<String> lines(Path file) {
    List<String> lines = new ArrayList<>();
    try (LineReader reader = LineReader.open(file)) {
      while (reader.next()) {
        lines.add(reader.text());
      }
    }
    return lines;
  }
}
