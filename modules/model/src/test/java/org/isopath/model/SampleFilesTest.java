package org.isopath.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.isopath.core.io.Output;
import org.isopath.core.io.Stamp;
import org.isopath.core.sample.SampleSheet;
import org.isopath.counts.IslandCounts;
import org.isopath.counts.PathCounts;
import org.isopath.counts.PathsFile;
import org.isopath.counts.Reads;
import org.isopath.graph.SpliceGraph;
import org.isopath.testkit.Genes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SampleFilesTest {
  private static final SpliceGraph GRAPH = Genes.graph(Genes.gene("g").transcript("t", 1, 500));

  @TempDir Path folder;
  private int written;

  @Test
  void filesAreMatchedByTheirStampsAndNotByTheirOrder() throws IOException {
    List<SampleFiles> files = match(List.of(paths("b"), paths("a")));
    assertThat(files)
        .extracting(one -> one.readCounts(GRAPH).stamp().sample())
        .containsExactly("a", "b");
    assertThat(files)
        .extracting(one -> one.readModel().fragments().sample())
        .containsExactly("a", "b");
  }

  @Test
  void aSampleWithoutAFileIsRefusedByItsRow() {
    assertThatThrownBy(() -> match(List.of(paths("a"))))
        .hasMessageContaining("line 3: sample 'b' has no file in --paths");
  }

  @Test
  void aStrayRepeatedOrForeignFileIsRefused() {
    assertThatThrownBy(() -> match(List.of(paths("c"))))
        .hasMessageContaining("'c' is missing from");
    assertThatThrownBy(() -> match(List.of(paths("a"), paths("a"))))
        .hasMessageContaining("'a' is also in");
    assertThatThrownBy(() -> match(List.of(paths(new Stamp("a", "other")))))
        .hasMessageContaining("made with graph other");
  }

  private List<SampleFiles> match(List<Path> paths) throws IOException {
    Path sheet = Files.writeString(folder.resolve("samples.csv"), "sample\na\nb\n");
    return SampleFiles.match(
        SampleSheet.read(sheet), GRAPH, paths, List.of(fraglen("b"), fraglen("a")));
  }

  private Path paths(String sample) {
    return paths(new Stamp(sample, GRAPH.digest()));
  }

  private Path paths(Stamp stamp) {
    Path file = folder.resolve(written++ + ".dat");
    PathsFile.write(Output.direct(file), new PathCounts(stamp, List.of(IslandCounts.EMPTY)));
    return file;
  }

  private Path fraglen(String sample) {
    Path file = folder.resolve(written++ + ".dat");
    FragmentModel.given(
            new Stamp(sample, GRAPH.digest()),
            Reads.paired(40, 4),
            LengthDistribution.normal(90, 10, 40))
        .write(Output.direct(file));
    return file;
  }
}
