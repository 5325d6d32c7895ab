package org.isopath.core.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SampleSheetTest {
  @TempDir Path folder;

  @Test
  void joinsLanesAndResolvesPathsAgainstTheSheet() throws IOException {
    SampleSheet sheet =
        read(
            "Sample;Genome BAM;Condition;Strandedness;run",
            "b;1.bam;x;RF;r1",
            "a;2.bam;y;;r2",
            "b;3.bam;x;;r3");

    assertThat(sheet.samples()).extracting(Sample::name).containsExactly("b", "a");
    Sample first = sheet.samples().get(0);
    assertThat(first.bams()).containsExactly(folder.resolve("1.bam"), folder.resolve("3.bam"));
    assertThat(first.strandedness()).isEqualTo(Strandedness.REVERSE);
    assertThat(first.value("run")).isEmpty();
    assertThat(sheet.levels(SampleSheet.CONDITION)).containsExactly("x", "y");
  }

  @Test
  void aCovariateMayStandOnAnyLaneOfItsSample() throws IOException {
    SampleSheet sheet =
        read("sample,bam,condition,age,run", "a,1.bam,x,,r1", "a,2.bam,x,40,r2", "a,3.bam,x,,r3");

    assertThat(sheet.samples().get(0).value("age")).contains("40");
    assertThat(sheet.samples().get(0).value("run")).isEmpty();
  }

  @Test
  void listsAllFaultsAtOnce() {
    assertThatThrownBy(
            () ->
                read(
                    "sample,bam,condition,strandedness",
                    "a,1.bam,x,",
                    "a,2.bam,y,",
                    ",3.bam,x,",
                    "c,1.bam,X,sideways"))
        .hasMessageContainingAll(
            "line 3: sample 'a' has condition 'y'",
            "line 4: the sample is missing",
            "line 5: '1.bam' is already on line 2",
            "'sideways'",
            "'X' differs from 'x' only in case");
  }

  @Test
  void takesOnceTheBamThatNfCoreRepeatsForEachRunOfASample() throws IOException {
    String header = "sample,fastq_1,genome_bam";
    SampleSheet sheet = read(header, "a,L1.fq,a.bam", "a,L2.fq,a.bam");

    assertThat(sheet.samples().get(0).bams()).hasSize(1);
    assertThatThrownBy(() -> read(header, "a,L1.fq,a.bam", "b,L2.fq,a.bam"))
        .hasMessageContaining("'a.bam' is already on line 2");
  }

  @Test
  void namesTheSampleWhoseValueIsNoNumber() throws IOException {
    SampleSheet sheet = read("sample;bam;time", "a;1.bam;0,5", "b;2.bam;2h");

    assertThat(sheet.number(sheet.samples().get(0), SampleSheet.TIME)).isEqualTo(0.5);
    assertThatThrownBy(() -> sheet.number(sheet.samples().get(1), SampleSheet.TIME))
        .hasMessageContainingAll("line 3", "'b'", "'2h'");
  }

  private SampleSheet read(String... lines) throws IOException {
    return SampleSheet.read(
        Files.writeString(folder.resolve("samples.csv"), String.join("\n", lines)),
        SampleSheet.BAM);
  }
}
