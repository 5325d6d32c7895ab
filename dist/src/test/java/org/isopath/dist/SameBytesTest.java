package org.isopath.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Results depend on the input and the seed alone. */
@Faults
class SameBytesTest {
  @TempDir Path folder;

  @Test
  void theStudyHasEveryTool() {
    assertThat(Study.steps().stream().map(Step::tool))
        .hasSameElementsAs(Suite.tools().stream().map(Suite::name).toList());
  }

  /** German has a decimal comma, Turkish a dotless i, and Egyptian Arabic digits of its own. */
  @ParameterizedTest
  @CsvSource({"2, de-DE", "8, tr-TR", "3, ar-EG"})
  void resultsAreThoseOfOneThreadInAnyLocale(int threads, String locale) throws IOException {
    Study.steps();
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(locale));
    try {
      Study.steps().forEach(step -> step.run(folder, "--threads", threads).succeeded());
    } finally {
      Locale.setDefault(before);
    }

    Study.assertSameResults(folder, "");
    assertThat(Study.files(Study.FOLDER).keySet())
        .allMatch(name -> Study.isInput(name) || Files.exists(folder.resolve(name)));
  }
}
