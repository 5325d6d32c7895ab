package org.isopath.tools.checksamples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.isopath.core.io.JsonFile;
import org.isopath.core.sample.Contrast;
import org.isopath.core.sample.Strandedness;
import org.isopath.testkit.ToolRun;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckSamplesTest {
  @TempDir Path folder;

  @BeforeEach
  void makeFiles() throws IOException {
    for (String name : List.of("a", "b", "c", "d")) {
      Files.writeString(folder.resolve(name + ".bam"), "reads");
    }
  }

  @Test
  void lanesAreJoinedAndPathsStayRelativeToTheSheet() throws IOException {
    Plan plan =
        plan("Sample;genome_bam;strandedness\r\nx;a.bam;RF\r\ny;c.bam;\r\nx;./b.bam;RF\r\n");

    assertThat(plan.samples())
        .containsExactly(
            new Plan.Entry(
                "x",
                "x",
                List.of("a.bam", "./b.bam"),
                Strandedness.REVERSE,
                "",
                "",
                Map.of(),
                List.of(),
                ""),
            new Plan.Entry(
                "y", "y", List.of("c.bam"), Strandedness.AUTO, "", "", Map.of(), List.of(), ""));
    assertThat(List.of(plan.differential(), plan.paired(), plan.timeCourse())).containsOnly(false);
  }

  @Test
  void theColumnsOfTheSheetChooseTheAnalyses() throws IOException {
    Plan plan =
        plan(
            """
            sample,bam,condition,subject,time,vcf
            a,a.bam,off,p,0,d.bam
            b,b.bam,on,p,1,
            c,c.bam,off,q,0,
            d,d.bam,on,q,1,
            """);

    assertThat(plan.contrasts()).containsExactly(Contrast.of("on", "off"));
    assertThat(plan.samples().get(0).design()).containsOnlyKeys("condition", "subject", "time");
    assertThat(List.of(plan.differential(), plan.paired(), plan.timeCourse())).containsOnly(true);
    assertThat(plan.samples()).extracting(Plan.Entry::vcf).containsExactly("d.bam", "", "", "");
  }

  @Test
  void faultsOfRowsFilesAndContrastsComeInOneError() throws IOException {
    Files.createFile(folder.resolve("empty.bam"));
    String sheet =
        """
        sample,bam,condition,strandedness,time
        a,gone.bam,off,auto,0
        b,b.bam,on,sideways,1
        c,empty.bam,,auto,noon
        """;

    run(sheet, "--contrast", "on:of")
        .refusedInput(
            "line 2: sample 'a' names",
            "gone.bam: cannot read",
            "line 3: strandedness 'sideways'",
            "empty.bam: the file is empty",
            "line 4: sample 'c' has no condition",
            "time 'noon'",
            "'of' is no condition");
    assertThat(folder.resolve("p.plan.json")).doesNotExist();
  }

  @Test
  void aDesignThatCannotBeTestedIsRefused() throws IOException {
    run("sample,bam,condition,subject\na,a.bam,off,p\nb,b.bam,on,p\nc,c.bam,on,q\n")
        .refusedInput("line 4", "only one of subject 'q'");
    run("sample,bam,condition,batch\na,a.bam,off,x\nb,b.bam,on,y\n", "--covariates", "batch")
        .refusedInput("'batch' and 'condition' are confounded");
  }

  @Test
  void repeatedSamplesOfSubjectsAreTestedButAreNoPairs() throws IOException {
    String sheet =
        "sample,bam,condition,subject\na,a.bam,off,p\nb,b.bam,off,p\nc,c.bam,on,q\nd,d.bam,on,r\n";
    assertThat(plan(sheet).differential()).isTrue();
    assertThat(plan(sheet).paired()).isFalse();
    run(sheet, "--interaction", "subject").refusedInput("needs every combination");
  }

  @Test
  void cellsOfOneDonorNeedNoPartner() throws IOException {
    run("sample,bam,condition,subject\na,a.bam,off,p\nb,b.bam,on,q\n", "--skip-design").succeeded();
  }

  @Test
  void threeConditionsWithoutContrastsGetAWarning() throws IOException {
    ToolRun run = run("sample,bam,condition\na,a.bam,x\nb,b.bam,y\nc,c.bam,z\n").succeeded();

    assertThat(run.err()).contains("warning", "only the overall test");
  }

  @Test
  void namesStayTextAndTheirIdsAreSafeAndDistinct() throws IOException {
    Plan plan = plan("sample,bam\na b,a.bam\na_b,b.bam\nA_B,c.bam\n../x'; $(touch x),d.bam\n");

    assertThat(plan.samples())
        .extracting(Plan.Entry::id)
        .containsExactly("a_b_3", "a_b", "A_B_2", "_._x_touch_x_");
    assertThat(plan.samples().get(3).name()).isEqualTo("../x'; $(touch x)");
  }

  @Test
  void urlsAreKeptWholeAndNotLookedFor() throws IOException {
    List<String> urls =
        List.of("s3://bucket/a.bam", "https://host//x/../a.bam?key=b//c", "file:///a.bam");

    assertThat(plan("sample,bam\na," + String.join("\na,", urls)).samples().get(0).bams())
        .isEqualTo(urls);
  }

  @Test
  void fastqFilesKeepTheirLanesAndMates() throws IOException {
    Plan plan = plan("sample,fastq_1,fastq_2\nx,1.fq,2.fq\ny,5.fq,\nx,3.fq,4.fq\n", "--skip-files");

    assertThat(plan.samples())
        .extracting(Plan.Entry::fastqs)
        .containsExactly(
            List.of(List.of("1.fq", "2.fq"), List.of("3.fq", "4.fq")), List.of(List.of("5.fq")));
  }

  @Test
  void junctionsStandForReadsOnlyInAllSamplesAtOnce() throws IOException {
    assertThat(plan("sample,junctions\nx,table\ny,table\n", "--skip-files").samples())
        .extracting(Plan.Entry::junctions)
        .containsExactly("table", "table");
    run("sample,bam,junctions\nx,a.bam,\ny,,table\n", "--skip-files")
        .refusedInput("'y' has only junctions");
  }

  @Test
  void aSampleWithAlignmentsNeedsNoneOfItsFastqFiles() throws IOException {
    Plan.Entry sample =
        plan("sample,fastq_1,genome_bam\nx,gone1.fq,a.bam\nx,gone2.fq,a.bam\n").samples().get(0);

    assertThat(sample.bams()).containsExactly("a.bam");
    assertThat(sample.fastqs()).isEmpty();
  }

  @Test
  void noLaneIsDroppedOrCountedTwice() throws IOException {
    String sheet =
        """
        sample,bam,fastq_1,fastq_2
        mixed,a.bam,,
        mixed,,1.fq,
        ends,,2.fq,3.fq
        ends,,4.fq,
        mates,,5.fq,./5.fq
        second,,,6.fq
        again,a.bam,,
        """;

    run(sheet)
        .refusedInput(
            "'mixed' has a bam in only some of its rows",
            "'ends' has both paired and single-end lanes",
            "2.fq: cannot read",
            "'./5.fq', which is already a file of sample 'mates'",
            "'second' has neither a bam nor a fastq_1",
            "'a.bam', which is already a file of sample 'mixed'");
  }

  @Test
  void aSheetWithoutFilesIsAcceptedOnlyIfNoneAreLookedFor() throws IOException {
    String sheet = "sample,condition\na,off\nb,on\n";

    assertThat(plan(sheet, "--skip-files").differential()).isTrue();
    run(sheet).refusedInput("'a' has neither a bam nor a fastq_1");
  }

  @Test
  void filesAreLookedForInTheGivenFolderOrNotAtAll() throws IOException {
    String sheet = "sample,bam\na,a.bam\n";

    run(sheet, "--folder", folder.resolve("elsewhere")).refusedInput("elsewhere/a.bam");
    run(sheet, "--folder", folder.resolve("elsewhere"), "--skip-files").succeeded();
  }

  @Test
  void deferredFaultsStandInThePlanBesideTheFilesToLookAt() throws IOException {
    Plan plan = plan("sample,bam,strandedness\nx,a.bam,sideways\ny,,\n", "--defer-faults");

    assertThat(plan.faults())
        .contains("'sideways'", "line 3: sample 'y' has neither a bam nor a fastq_1");
    assertThat(plan.samples()).flatExtracting(Plan.Entry::bams).containsExactly("a.bam");
    run("name,file\nx,a.bam\n", "--defer-faults").refusedInput("the columns sample");
  }

  private Plan plan(String sheet, Object... options) throws IOException {
    run(sheet, options).succeeded();
    return JsonFile.read(folder.resolve("p.plan.json"), Plan.FORMAT, Plan.class);
  }

  private ToolRun run(String sheet, Object... options) throws IOException {
    Path file = Files.writeString(folder.resolve("samples.csv"), sheet);
    return ToolRun.of(
        new CheckSamples(), "--samples", file, "--prefix", folder.resolve("p"), List.of(options));
  }
}
