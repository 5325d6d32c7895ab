package org.isopath.core.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.isopath.core.Log;
import org.isopath.core.UsageException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class ContrastOptionsTest {
  @TempDir Path folder;
  private final StringWriter log = new StringWriter();

  @Test
  void theFirstOfTwoConditionsIsTheReference() throws IOException {
    SampleSheet sheet = sheet("wt", "ko", "wt");
    Contrast contrast = resolve(sheet).get(0);
    assertThat(contrast).isEqualTo(new Contrast("ko_vs_wt", "ko", "wt"));
    assertThat(contrast.referenceSamples(sheet))
        .extracting(Sample::name)
        .containsExactly("s0", "s2");
    assertThat(log.toString()).contains("'wt', which is the reference");
  }

  @Test
  void otherNumbersOfConditionsAreRefusedWithoutAContrast() {
    assertThatThrownBy(() -> resolve(sheet("a", "b", "c"))).hasMessageContaining("--contrast b:a");
    assertThatThrownBy(() -> resolve(sheet("a", "a"))).hasMessageContaining("only 'a'");
  }

  @Test
  void aTypedContrastMayHaveANameAndConditionsMayHoldItsPunctuation() throws IOException {
    assertThat(resolve(sheet("a", "t=1:30"), "--contrast", "late=a:t=1:30", "t=1:30:a"))
        .containsExactly(new Contrast("late", "a", "t=1:30"), Contrast.of("t=1:30", "a"));
  }

  @Test
  void aFaultyTypedContrastIsRefused() throws IOException {
    SampleSheet sheet = sheet("a", "b");
    assertThatThrownBy(() -> resolve(sheet, "--contrast", "b")).isInstanceOf(UsageException.class);
    assertThatThrownBy(() -> resolve(sheet, "--contrast", "c:a")).hasMessageContaining("'c' is no");
    assertThatThrownBy(() -> resolve(sheet, "--contrast", "a:a")).hasMessageContaining("itself");
    assertThatThrownBy(() -> resolve(sheet, "--contrast", "x=a:b", "x=b:a"))
        .hasMessageContaining("two contrasts are named 'x'");
  }

  @Test
  void aFileIsReadAsASpreadsheetSavesIt() throws IOException {
    String file = contrasts("\uFEFFContrast;Treatment;Control\r\n../x;b;a\r\n\r\n;c;a\r\n");
    assertThat(resolve(sheet("a", "b", "c"), "--contrasts", file))
        .extracting(Contrast::fileName)
        .containsExactly("_._x", "c_vs_a");
  }

  @Test
  void aFaultInAFileNamesItsLine() throws IOException {
    String file = contrasts("test,reference\nb,a\nz,a\n");
    assertThatThrownBy(() -> resolve(sheet("a", "b"), "--contrasts", file))
        .hasMessageContaining("line 3: 'z' is no condition");
  }

  private List<Contrast> resolve(SampleSheet sheet, String... args) {
    return CommandLine.populateCommand(new ContrastOptions(), args)
        .resolve(sheet, new Log("tool", new PrintWriter(log), false, false));
  }

  private String contrasts(String text) throws IOException {
    return Files.writeString(folder.resolve("contrasts.csv"), text).toString();
  }

  private SampleSheet sheet(String... conditions) throws IOException {
    StringBuilder text = new StringBuilder("sample,condition\n");
    for (int i = 0; i < conditions.length; i++) {
      text.append("s" + i + "," + conditions[i] + "\n");
    }
    return SampleSheet.read(Files.writeString(folder.resolve("samples.csv"), text));
  }
}
