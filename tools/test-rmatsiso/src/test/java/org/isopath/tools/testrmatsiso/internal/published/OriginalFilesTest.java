package org.isopath.tools.testrmatsiso.internal.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.isopath.cohort.internal.input.Fragments;
import org.isopath.cohort.internal.rows.ModuleIsoformRow;
import org.isopath.testkit.DataFiles;
import org.isopath.testkit.RealData;
import org.isopath.testkit.ToolRun;
import org.isopath.tools.testrmatsiso.Results;
import org.isopath.tools.testrmatsiso.TestRmatsiso;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The files of the original rMATS-Iso, and its results for its own example. */
class OriginalFilesTest {
  private static final Path EXONS = DataFiles.real("rmatsiso/sample_isoexon.IsoExon");
  private static final List<Path> MATRICES =
      List.of(
          DataFiles.real("rmatsiso/sample_isomatrix1.IsoMatrix"),
          DataFiles.real("rmatsiso/sample_isomatrix2.IsoMatrix"));

  private static final String MODULE =
      "m 3 2 + chr1 NAME ID\n1,100 201,300 401,500\n3 0 1 2\n2 0 2\n";
  private static final String MOSTLY_FIRST = "m 3 2 0 0\n50 298 1 0\n50 49 0 1\n50 306 1 1\n";
  private static final String MOSTLY_SECOND = "m 3 2 0 0\n50 149 1 0\n50 147 0 1\n50 408 1 1\n";

  @TempDir Path folder;

  @Test
  void filesNamedAfterSamplesAreMatchedByNameAndGiveMolecules() throws IOException {
    run(
            write("x", MODULE),
            List.of(
                write("b.bam.IsoMatrix", MOSTLY_SECOND), write("a.bam.IsoMatrix", MOSTLY_FIRST)),
            "--method",
            "rmatsiso")
        .succeeded();
    assertThat(Results.in(folder).isoforms().get(0).psiGroups())
        .containsExactly(new double[] {2 / 3.0, 0.25}, within(0.002));
  }

  @Test
  void anIsoformThatIsPartOfAnotherIsMeasuredByTheSharedReads() throws IOException {
    String nested = "m 2 2 + chr1 NAME ID\n1,149 150,249\n2 0 1\n1 0\n";
    List<Path> matrices =
        List.of(
            write("y", "m 2 2\n50 300 1 0\n50 600 1 1\n"),
            write("z", "m 2 2\n50 100 1 0\n50 1000 1 1\n"));
    run(write("x", nested), matrices, "--method", "rmatsiso").succeeded();
    assertThat(Results.in(folder).isoforms().get(0).psiGroups())
        .containsExactly(new double[] {0.5, 0.1}, within(0.005));
  }

  @Test
  void damagedFilesAreRefusedByTheirLine() throws IOException {
    runOn(MODULE, "m 2 2\n50 -3 1 0\n").refusedInput("line 2", "the count is '-3'");
    runOn(MODULE, "m 1 2\n50 3 1\n").refusedInput("line 2", "has 3 fields");
    runOn(MODULE, "m 2 2\n50 3 1 0\n").refusedInput("ends inside module 'm'");
    runOn(MODULE, "other 0 2\n").refusedInput("line 1", "'other' is no module");
    runOn(MODULE.replace("2 0 2", "2 0 7"), MOSTLY_FIRST).refusedInput("line 4", "from 0 to 2");
    run(write("x", MODULE), List.of(write("y", MOSTLY_FIRST))).refusedInput("2 samples", "1 files");
  }

  @Test
  @RealData
  void withTheOriginalsBoundTheResultsAreNearTheOriginals() throws IOException {
    run(EXONS, MATRICES, "--method", "rmatsiso", "--max-alpha", 100).succeeded();
    Results results = Results.in(folder);
    for (List<String> row : original()) {
      assertThat(results.module(row.get(0)).statistic()).isCloseTo(numbers(row, 6)[0], within(1.5));
      assertThat(
              results.isoforms(row.get(0)).stream()
                  .mapToDouble(ModuleIsoformRow::psiTest)
                  .toArray())
          .containsExactly(numbers(row, 8), within(0.025));
    }
  }

  @Test
  @RealData
  void everyFitIsAtLeastAsLikelyAsTheOriginals() throws IOException {
    Map<String, IsoModule> modules = IsoExonFile.read(EXONS);
    List<List<Fragments>> samples =
        MATRICES.stream().map(file -> IsoMatrixFile.read(file, modules)).toList();
    for (int module = 0; module < modules.size(); module++) {
      Marginal first = Marginal.of(samples.get(0).get(module));
      Marginal second = Marginal.of(samples.get(1).get(module));
      List<String> row = original().get(module);
      assertLikelier(List.of(first), numbers(row, 13));
      assertLikelier(List.of(second), numbers(row, 14));
      assertLikelier(List.of(first, second), numbers(row, 15));
    }
  }

  private static void assertLikelier(List<Marginal> samples, double[] originalAlpha) {
    double original =
        samples.stream().mapToDouble(one -> one.at(new Dirichlet(originalAlpha)).value()).sum();
    assertThat(DirichletFit.best(samples, originalAlpha.length, 100).value())
        .isGreaterThan(original);
  }

  private static List<List<String>> original() throws IOException {
    return Files.readAllLines(DataFiles.real("rmatsiso/original.out")).stream()
        .skip(1)
        .map(line -> List.of(line.split(" ")))
        .toList();
  }

  private static double[] numbers(List<String> row, int column) {
    return Arrays.stream(row.get(column).split(",")).mapToDouble(Double::parseDouble).toArray();
  }

  private ToolRun runOn(String exons, String matrix) throws IOException {
    return run(write("x", exons), List.of(write("y", matrix), write("z", MOSTLY_FIRST)));
  }

  private ToolRun run(Path exons, List<Path> matrices, Object... options) throws IOException {
    return ToolRun.of(
        new TestRmatsiso(),
        List.of("--samples", write("samples.csv", "sample,condition\na,x\nb,y\n")),
        List.of("--prefix", folder.resolve("out"), "--iso-exon", exons, "--iso-matrix"),
        matrices,
        List.of(options));
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
