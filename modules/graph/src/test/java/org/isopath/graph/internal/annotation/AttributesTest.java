package org.isopath.graph.internal.annotation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.isopath.core.io.LineReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AttributesTest {
  private static final List<String> PIECES =
      List.of(
          "ID=a", "ID=ab", "ID \"a;b\"", "Name \"a", "Name=NA", "x y", "#", ";", ";", "; ", " ");
  private static final List<Attribute> KEYS = List.of(Attribute.ID, Attribute.NAME);

  @TempDir Path folder;

  @Test
  void aLineHasTheSameValuesWhateverCameBeforeIt() throws IOException {
    Random random = new Random(1);
    List<String> pieces = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    for (int line = 0; line < 5000; line++) {
      pieces.subList(random.nextInt(pieces.size() + 1), pieces.size()).clear();
      random.ints(random.nextInt(5), 0, PIECES.size()).forEach(i -> pieces.add(PIECES.get(i)));
      String indent = "\t".repeat(random.nextInt(3));
      text.append(indent).append(String.join("", pieces)).append('\n');
    }
    Set<String> answers = new HashSet<>();

    try (LineReader lines = LineReader.open(Files.writeString(folder.resolve("a"), text))) {
      Attributes reused = new Attributes(lines);
      while (lines.next()) {
        int start = lines.start() + lines.text().lastIndexOf('\t') + 1;
        reused.moveTo(start);
        for (int left = random.nextInt(3); left > 0; left--) {
          Attribute key = KEYS.get(random.nextInt(KEYS.size()));
          Attributes fresh = new Attributes(lines);
          fresh.moveTo(start);
          String expected = answer(fresh, key);
          assertThat(answer(reused, key)).as(lines.text()).isEqualTo(expected);
          answers.add(expected);
        }
      }
    }
    assertThat(answers).contains("a", "ab", "a;b", "", "absent", "unclosed");
  }

  private static String answer(Attributes attributes, Attribute key) {
    Attributes.Value value = attributes.find(key);
    return attributes.isUnclosed(value)
        ? "unclosed"
        : value == null ? "absent" : attributes.text(value);
  }
}
