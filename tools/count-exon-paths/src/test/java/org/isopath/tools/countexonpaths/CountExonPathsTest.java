package org.isopath.tools.countexonpaths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.isopath.testkit.Genes.gene;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.isopath.counts.Fate;
import org.isopath.counts.Library;
import org.isopath.testkit.Genes;
import org.isopath.testkit.Sam;
import org.isopath.testkit.ToolRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CountExonPathsTest {
  @TempDir Path folder;

  private final Sam sam = new Sam().pair(111, "40M", 321, "40M").times(3);

  @Test
  void addsUpLanesOfAnyFormatUnderTheNameOfThePrefix() {
    Path first = sam.writeBam(folder.resolve("first.dat"));
    Path second = new Sam("1").read(111, "60M").write(folder.resolve("second.dat"));

    assertThat(run("--bam", first, second).succeeded().err()).contains("matched '1' to 'chr1'");

    Library library = Library.read(folder.resolve("out/liver.library.json"));
    assertThat(library.sample()).isEqualTo("liver");
    assertThat(library.count(Fate.COUNTED)).isEqualTo(4);
    assertThat(library.reads().lengths().values()).containsExactly(40, 60);
  }

  @Test
  void reportsWhatWasSetAsideInEachGene() {
    sam.read(111, "40M")
        .tag("NH:i:2")
        .times(2)
        .read(2011, "40M")
        .flip(0x400)
        .read(2011, "40M")
        .mapq(5);

    run(
            "--bam",
            sam.write(folder.resolve("a.sam")),
            "--set-aside",
            "--drop-duplicates",
            "--min-mapq",
            10)
        .succeeded();

    assertThat(SetAsideRow.TABLE.read(folder.resolve("out/liver.set-aside.tsv")))
        .containsExactly(
            new SetAsideRow("G", "G", 3, 2, 0, 0), new SetAsideRow("H", "H", 0, 0, 1, 1));
  }

  @Test
  void leavesNoOutputAfterATruncatedFile() throws IOException {
    Path bam = sam.writeBam(folder.resolve("a.bam"));
    byte[] bytes = Files.readAllBytes(bam);
    Files.write(bam, Arrays.copyOf(bytes, bytes.length - 28));

    run("--bam", bam).refusedInput("a.bam", "truncated");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void refusesWhatIsNoSampleOfAlignments() throws IOException {
    Path fastq = Files.writeString(folder.resolve("a.fq"), "@read\nACGT\n+\nIIII\n");
    Path good = sam.write(folder.resolve("a.sam"));

    run("--bam", fastq).refusedInput("a.fq", "not BAM");
    run("--bam", new Sam().write(folder.resolve("b.sam"))).refusedInput("no alignment");
    run("--bam", good, good).refusedUsage("twice");
    run("--bam", good, "--strandedness", "sideways").refusedUsage("sideways");
  }

  private ToolRun run(Object... args) {
    Path graph =
        Genes.writeGraph(
            folder.resolve("graph.json.gz"),
            Genes.graph(
                gene("G").transcript("a", 101, 200, 301, 400),
                gene("H").transcript("b", 2001, 2400)));
    return ToolRun.of(
        new CountExonPaths(),
        "--graph",
        graph,
        "--prefix",
        folder.resolve("out/liver"),
        List.of(args));
  }
}
