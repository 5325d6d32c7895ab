package org.isopath.core.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.isopath.core.io.LineReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SplitRowTest {
  private final Random random = new Random(1);

  @Test
  void splitsAsTheGeneralCodeDoesOrLeavesTheRowToIt(@TempDir Path folder) throws IOException {
    List<String> rows =
        Stream.generate(() -> text("\t\t,,  ab1.+-#!" + (random.nextBoolean() ? "" : "\"é"), 300))
            .limit(2000)
            .toList();
    SplitRow cells = new SplitRow();
    try (LineReader lines = LineReader.open(Files.write(folder.resolve("rows"), rows))) {
      for (String row : rows) {
        char delimiter = random.nextBoolean() ? '\t' : ',';
        assertThat(lines.next()).isTrue();
        boolean plain = !row.contains("\"") && !row.contains("é");
        assertThat(cells.split(lines, delimiter)).isEqualTo(plain);
        if (plain) {
          assertThat(cells).isEqualTo(Delimited.split(row, delimiter).orElseThrow());
        }
      }
    }
  }

  @Test
  void decimalsHaveTheBitsThatJavaGivesThem() {
    for (int i = 0; i < 20_000; i++) {
      String number = text("0123456789", 9) + "." + text("0123456789", 9) + "7";
      assertThat(TypedNumbers.parse(number)).isEqualTo(Double.parseDouble(number));
    }
    assertThatThrownBy(() -> TypedNumbers.parse("1.2.3")).hasMessage("is not a number");
    assertThatThrownBy(() -> TypedNumbers.parse(".")).hasMessage("is not a number");
  }

  private String text(String letters, int longest) {
    StringBuilder text = new StringBuilder();
    random
        .ints(random.nextInt(longest), 0, letters.length())
        .forEach(at -> text.append(letters.charAt(at)));
    return text.toString();
  }
}
