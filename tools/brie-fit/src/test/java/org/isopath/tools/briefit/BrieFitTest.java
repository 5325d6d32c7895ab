package org.isopath.tools.briefit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.isopath.core.Numbers;
import org.isopath.core.io.Inputs;
import org.isopath.core.io.Output;
import org.isopath.core.io.Stamp;
import org.isopath.counts.BrieRow;
import org.isopath.counts.CellPath;
import org.isopath.counts.CellPaths;
import org.isopath.counts.IslandCounts;
import org.isopath.counts.PathCount;
import org.isopath.counts.PathCounts;
import org.isopath.counts.PathsFile;
import org.isopath.testkit.ToolRun;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BrieFitTest {
  @TempDir Path folder;

  private Simulation simulation;
  private CellPaths counts;

  @BeforeEach
  void simulate() {
    simulation = new Simulation(folder, 40);
    double[] logits = simulation.normals(40);
    counts =
        simulation.count(
            3, (event, cell) -> logits[event], (event, cell) -> event == cell ? 0 : 200);
  }

  @Test
  void givesTheSameRowsForAFileOfCellsAndAFilePerCell() {
    simulation.fit("--threads", 1).succeeded();
    List<BrieRow> together = simulation.rows();
    List<Path> files = IntStream.range(0, 3).mapToObj(this::writeCell).toList();
    List<Path> models =
        counts.cells().stream().map(cell -> simulation.writeModel(cell, Simulation.READ)).toList();

    simulation.run("--paths", files, "--fraglen", models, "--threads", 3).succeeded();

    assertThat(simulation.rows()).hasSize(120).isEqualTo(together);
  }

  @Test
  void usesEachCellsOwnLengthsOnRequest() {
    List<Path> files = List.of(writeCell(0), writeCell(1));
    Path shortReads = simulation.writeModel("c0", 40);

    simulation
        .run(
            "--paths",
            files,
            "--own-fraglen",
            "--fraglen",
            simulation.writeModel("c1", 80),
            shortReads)
        .succeeded();

    // A core of c bases reaches the exon from 99 + c places, and crosses a junction from c - 1.
    assertThat(simulation.rows().get(10).lengthShare()).isCloseTo(125.0 / 150, within(1e-4));
    assertThat(simulation.rows().get(11).lengthShare()).isCloseTo(165.0 / 230, within(1e-4));
    simulation
        .run("--paths", files, "--own-fraglen", "--fraglen", shortReads)
        .refusedInput("'c1' has no file in --fraglen");
  }

  @Test
  void infersTheReadLengthWithoutAFragmentModel() {
    simulation.run("--paths", folder.resolve("all.paths")).succeeded();

    assertThat(simulation.rows().get(10).lengthShare()).isCloseTo(145.0 / 190, within(0.015));
  }

  @Test
  void refusesFilesOfDifferentOverhangRules() {
    Path strict = writeCounts("all", 12);
    Path model = folder.resolve("all.fraglen");

    simulation
        .run("--paths", strict, "--fraglen", model)
        .refusedInput("all.fraglen", "--min-overhang 8", "12");
    simulation
        .run("--paths", strict, "--fraglen", model, "--own-fraglen")
        .refusedInput("all.fraglen", "--min-overhang 8", "12");
    simulation
        .run("--paths", strict, writeCounts("other", 8))
        .refusedInput("other.paths", "--min-overhang 8", "12");
  }

  @Test
  void infersTheReadLengthUnderTheOverhangRuleOfTheCounts() {
    simulation.overhang = 20;
    counts = simulation.count(3, (event, cell) -> 0, (event, cell) -> 500);

    ToolRun run = simulation.run("--paths", writeCounts("all", 20)).succeeded();

    assertThat(run.err()).containsPattern("reads of (5[7-9]|6[0-3]) bases");
  }

  @Test
  void namesCellsByTheirLibraryWhenBarcodesRepeat() {
    Path other = writeCounts("other", 8);

    simulation.fit("--paths", other).succeeded();

    assertThat(simulation.rows())
        .extracting(BrieRow::cell)
        .startsWith("all:c0", "all:c1", "all:c2", "other:c0");
    simulation.fit("--paths", other, other).refusedInput("'other' is also in");
  }

  @Test
  void keepsOnlyMeasuredValuesInTheMatrices() throws IOException {
    simulation.fit("--measured-only").succeeded();

    List<BrieRow> rows = simulation.rows();
    try (InputStream in = Inputs.open(simulation.output("matrix/psi.mtx.gz"))) {
      assertThat(new String(in.readAllBytes(), UTF_8).lines())
          .hasSize(2 + rows.size())
          .startsWith(
              "%%MatrixMarket matrix coordinate real general",
              "40 3 117", "1 2 " + Numbers.format(rows.get(0).psi()));
    }
    assertThat(MatrixFolder.CellRow.TABLE.read(simulation.output("matrix/cells.tsv")))
        .allMatch(cell -> cell.events() == 39);
  }

  @Test
  void refusesAFeatureTableThatIsOfNoUse() {
    String id = simulation.ids.get(5);

    fitWith("event_id,x\nexon7,1\n")
        .refusedInput("bad.csv", "matches no event", "'exon7'", "G0;SE");
    fitWith("event_id,x\n" + id + ",high\n").refusedInput("line 2", "'high' in column 'x'");
    fitWith("event_id,x\n" + id + ",1\n" + id + ",2\n").refusedInput("line 3", "twice");
    fitWith("event_id\n" + id + "\n").refusedInput("0 columns of features");
  }

  @Test
  void refusesCountsThatSayNothing() {
    simulation.fit("--types", "RI").refusedInput("no event of the types RI");
    simulation.count(2, (event, cell) -> 0, (event, cell) -> 0);

    simulation
        .run("--paths", folder.resolve("all.paths"))
        .refusedInput("all.paths", "no cell has a fragment");
  }

  @Test
  void refusesCountsThatAreCutShort() throws IOException {
    List<String> lines = Files.readAllLines(folder.resolve("all.paths"));
    Files.write(folder.resolve("all.paths"), lines.subList(0, lines.size() - 1));

    simulation.fit().refusedInput("truncated");
  }

  private ToolRun fitWith(String features) {
    return simulation.fit("--features", simulation.write("bad.csv", features));
  }

  private Path writeCounts(String sample, int overhang) {
    Path file = folder.resolve(sample + ".paths");
    new CellPaths(
            new Stamp(sample, simulation.graph.digest(), overhang),
            counts.cells(),
            counts.islands())
        .write(Output.direct(file));
    return file;
  }

  private Path writeCell(int cell) {
    List<IslandCounts> islands = new ArrayList<>();
    for (List<CellPath> island : counts.islands()) {
      List<PathCount> paths = new ArrayList<>();
      for (CellPath path : island) {
        int entry = Arrays.binarySearch(path.cells(), cell);
        if (entry >= 0) {
          paths.add(new PathCount(path.path(), path.fragments()[entry]));
        }
      }
      islands.add(new IslandCounts(paths, List.of()));
    }
    Path file = folder.resolve(cell + ".paths");
    PathsFile.write(
        Output.direct(file),
        new PathCounts(new Stamp("c" + cell, simulation.graph.digest()), islands));
    return file;
  }

  @Test
  void quotesTheNamesThatSeuratWouldTakeForAQuoteOrAComment() throws IOException {
    new CellPaths(counts.stamp(), List.of("beta'COP", "well#3", "plain"), counts.islands())
        .write(Output.direct(folder.resolve("all.paths")));

    simulation.fit().succeeded();

    Path cells = simulation.output("matrix/cells.tsv");
    assertThat(
            Files.readAllLines(cells).stream().map(line -> line.substring(0, line.indexOf('\t'))))
        .containsExactly("cell", "\"beta'COP\"", "\"well#3\"", "plain");
    assertThat(MatrixFolder.CellRow.TABLE.read(cells).get(0).cell()).isEqualTo("beta'COP");
  }
}
