package org.isopath.counts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.isopath.testkit.Genes.gene;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.isopath.core.io.Output;
import org.isopath.core.io.Stamp;
import org.isopath.graph.SpliceGraph;
import org.isopath.graph.Strand;
import org.isopath.testkit.Genes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CountFilesTest {
  private static final SpliceGraph GRAPH =
      Genes.graph(gene("G").transcript("a", 1, 9, 21, 29), gene("H").transcript("b", 101, 109));
  private static final Stamp STAMP = new Stamp("liver é", GRAPH.digest());
  private static final PathCounts COUNTS =
      new PathCounts(
          STAMP,
          List.of(
              new IslandCounts(
                  List.of(
                      new PathCount(
                          new ExonPath(Strand.MINUS, new int[] {0, 1}, new int[] {1}), 2.25)),
                  List.of(new PathCount(new ExonPath(Strand.PLUS, new int[] {1}, new int[0]), 7))),
              IslandCounts.EMPTY));

  @TempDir Path folder;

  @Test
  void readsBackThePathsThatItWrote() {
    PathsFile.write(Output.direct(folder.resolve("paths.gz")), COUNTS);

    assertThat(PathsFile.read(folder.resolve("paths.gz"), GRAPH)).isEqualTo(COUNTS);
  }

  @Test
  void readsBackTheJunctionsThatItWrote() {
    Junction junction =
        new Junction("1", 10, 20, Strand.PLUS, true, 9, new int[] {8, 30}, new double[] {0.5, 4});
    JunctionsFile.write(Output.direct(folder.resolve("j.gz")), STAMP, List.of(junction));
    List<Junction> read = new ArrayList<>();

    assertThat(JunctionsFile.read(folder.resolve("j.gz"), read::add)).isEqualTo(STAMP);
    assertThat(read).usingRecursiveFieldByFieldElementComparator().containsExactly(junction);
  }

  @ParameterizedTest
  @CsvSource({
    "'#end\\n', '', truncated",
    "'version\\t2', 'version\t3', update isopath",
    "isopath-paths, isopath-junctions, not an isopath-paths file",
    "'graph\\t', 'graph\tx', does not match",
    "'0,1', '0,2', line 6: a number is out of range",
    "2.25, -1, line 6: '-1' is not a count",
    "'\\t2.25', '', line 6: the row has too few cells"
  })
  void refusesAChangedFile(String pattern, String replacement, String cause) throws IOException {
    Path file = folder.resolve("paths.tsv");
    PathsFile.write(Output.direct(file), COUNTS);
    Files.writeString(file, Files.readString(file).replaceFirst(pattern, replacement));

    assertThatThrownBy(() -> PathsFile.read(file, GRAPH)).hasMessageContaining(cause);
  }
}
