package org.isopath.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.isopath.counts.Fate;
import org.isopath.counts.Library;
import org.isopath.testkit.DataFiles;
import org.isopath.testkit.Genes;
import org.isopath.testkit.RealData;
import org.isopath.testkit.ToolRun;
import org.isopath.tools.simulatereads.SimulateReads;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** From reads to isoforms, against the truth of a simulator that shares no code with the model. */
class IsoformsEndToEndTest {
  private static final int GENES = 60;

  private Workspace work;
  private int fragments = 150_000;

  @BeforeEach
  void makeWorkspace(@TempDir Path folder) {
    work = new Workspace(folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--fragment-shape bimodal --strandedness reverse --strand-leak 0.02",
        "--fragment-mean 130 --fragment-sd 40 --trimmed 0.3 --soft-clipped 0.2",
        "--three-prime-bias 2",
        "--single-end --fragment-mean 200 --strandedness reverse"
      })
  void recoversTheSharesWithHonestIntervals(String library) {
    simulate((Object[]) library.split(" "));

    Path table = work.quantify();

    Map<String, Double> truth = truth("psi");
    Map<String, Double> low = Workspace.column(table, "transcript_id", "psi_low");
    Map<String, Double> high = Workspace.column(table, "transcript_id", "psi_high");
    long covered =
        truth.keySet().stream()
            .filter(id -> id.contains("."))
            .filter(id -> low.get(id) <= truth.get(id) && truth.get(id) <= high.get(id))
            .count();
    assertThat(covered / (3.0 * GENES)).isBetween(0.88, 0.995);
    assertThat(meanError(Workspace.column(table, "transcript_id", "psi"), truth)).isLessThan(0.025);
  }

  @Test
  void sequenceBiasCorrectionBringsAbundancesCloserToTheTruth() {
    // At less depth, chance is most of the error.
    fragments = 400_000;
    simulate("--sequence-bias", 1, "--write-genome");

    double plain =
        meanError(Workspace.column(work.quantify(), "transcript_id", "tpm"), truth("tpm"));
    Path corrected = work.quantify("--fasta", work.file("genome.fa"));

    assertThat(meanError(Workspace.column(corrected, "transcript_id", "tpm"), truth("tpm")))
        .isLessThan(0.9 * plain);
  }

  @RealData
  @ParameterizedTest
  @CsvSource({
    // The fragments are the primary records of read 1, as samtools counts them.
    "sirv/SIRV.true69.gtf, sirv/mix1_1.bam, 61608, REVERSE",
    "airway/Homo_sapiens.GRCh37.75_subset.gtf, airway/SRR1039508_subset.bam, 7099, UNSTRANDED",
    "fly/dm6.small.gtf, fly/sample1.tiny.paired.sorted.bam, 10100, UNSTRANDED",
    "gm12878/ensembl75.chr22_16-18M.gtf, gm12878/rep1.bam, 25877, REVERSE"
  })
  void accountsForEveryFragmentOfRealSamples(
      String gtf, String bam, long records, String strandedness) {
    Path table = work.buildGraph(DataFiles.real(gtf)).count(DataFiles.real(bam)).quantify();

    Library library = Library.read(work.file("library.json"));
    double assigned =
        Workspace.column(table, "transcript_id", "fragments").values().stream()
            .mapToDouble(n -> n)
            .sum();
    assertThat(library.fragments()).isEqualTo(records);
    assertThat(library.strandedness().name()).isEqualTo(strandedness);
    double unspliced =
        Workspace.column(work.file("genes.tsv"), "gene_id", "unspliced_fragments").values().stream()
            .mapToDouble(n -> n)
            .sum();
    assertThat((assigned + unspliced) / library.count(Fate.COUNTED)).isBetween(0.99, 1.00001);
  }

  /** Genes with a skipped exon and a longer last exon, and as many with one isoform. */
  private void simulate(Object... options) {
    Genes.Builder[] genes = new Genes.Builder[2 * GENES];
    for (int i = 0; i < GENES; i++) {
      int at = 10_000 * i;
      int exonEnd = at + 1030 + 5 * i;
      genes[2 * i] =
          (i % 2 == 0 ? Genes.gene("G" + i) : Genes.gene("G" + i).minus())
              .transcript(i + ".1", at + 1, at + 400, at + 1001, exonEnd, at + 2001, at + 2300)
              .transcript(i + ".2", at + 1, at + 400, at + 2001, at + 2300)
              .transcript(i + ".3", at + 1, at + 400, at + 2001, at + 3500);
      genes[2 * i + 1] = Genes.gene("S" + i).transcript("S" + i, at + 5001, at + 5400 + 60 * i);
    }
    Path gtf = Genes.writeGtf(work.file("gtf"), Genes.graph(genes));
    ToolRun.of(
            new SimulateReads(),
            List.of(
                "--gtf",
                gtf,
                "--fragments",
                fragments,
                "--expression-sd",
                0.3,
                "--concentration",
                1),
            List.of("--prefix", work.prefix()),
            List.of(options))
        .succeeded();
    work.buildGraph(gtf).count(work.file("bam"));
  }

  private Map<String, Double> truth(String column) {
    return Workspace.column(work.file("truth.tsv"), "transcript_id", column);
  }

  private static double meanError(Map<String, Double> estimates, Map<String, Double> truth) {
    return truth.keySet().stream()
        .mapToDouble(id -> Math.abs(estimates.get(id) - truth.get(id)))
        .average()
        .orElseThrow();
  }
}
