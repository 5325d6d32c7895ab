package org.isopath.tools.simulatereads;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.isopath.tools.simulatereads.Simulation.GENES;
import static org.isopath.tools.simulatereads.TruthTest.manyGenes;

import htsjdk.samtools.SAMRecord;
import htsjdk.variant.variantcontext.VariantContext;
import htsjdk.variant.vcf.VCFFileReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.isopath.core.sample.Sample;
import org.isopath.core.sample.SampleSheet;
import org.isopath.tools.simulatereads.internal.design.ChangeRow;
import org.isopath.tools.simulatereads.internal.design.TruthRow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DesignTest {
  @TempDir Path folder;

  @Test
  void theSheetNamesABamForEachSampleOfEachGroup() throws IOException {
    Simulation simulation =
        Simulation.of(folder, GENES, "--fragments 100 --groups 3 --replicates 2 --subjects");

    SampleSheet sheet =
        SampleSheet.read(simulation.file("samples.csv"), "bam", "condition", "subject");
    assertThat(sheet.levels("condition")).containsExactly("group1", "group2", "group3");
    assertThat(sheet.levels("subject")).containsExactly("subject1", "subject2");
    assertThat(sheet.samples()).hasSize(6);
    for (Sample sample : sheet.samples()) {
      assertThat(Simulation.reads(sample.bams().get(0))).hasSize(200);
    }
  }

  @Test
  void withoutVariationGroupsHaveTheSharesOfTheTableOfChanges() throws IOException {
    Simulation simulation =
        Simulation.of(folder, manyGenes(500), "--fragments 1 --groups 2 --replicate-sd 0");

    List<ChangeRow> changes = ChangeRow.TABLE.read(simulation.file("changes.tsv"));
    assertThat(psi(simulation, "group1_1"))
        .containsExactly(
            changes.stream().mapToDouble(ChangeRow::psiReference).toArray(), within(1e-6));
    assertThat(psi(simulation, "group2_1"))
        .containsExactly(changes.stream().mapToDouble(ChangeRow::psiTest).toArray(), within(1e-6));
    assertThat(changes).allMatch(row -> Math.abs(row.deltaPsi()) == (row.geneChanged() ? 0.3 : 0));
    assertThat(changes.stream().filter(ChangeRow::geneChanged).count()).isBetween(160L, 240L);
  }

  @Test
  void aSubjectsEffectCancelsWithinItsPairOnly() throws IOException {
    String options =
        "--fragments 1 --groups 2 --replicates 2 --subjects --changed 0 --concentration 5"
            + " --replicate-sd 0.3 --subject-sd 1";
    Simulation simulation = Simulation.of(folder, manyGenes(1500), options);

    assertThat(logitVariance(simulation, "group1_1", "group2_1"))
        .isCloseTo(2 * 0.09, withinPercentage(12));
    assertThat(logitVariance(simulation, "group1_1", "group1_2"))
        .isCloseTo(2 * 1.09, withinPercentage(12));
  }

  @Test
  void sharesFollowFirstOrderDynamicsAtUnevenTimes() throws IOException {
    String options =
        "--fragments 1 --times 0,2,12 --dynamics first-order --changed 1 --replicate-sd 0";
    Simulation simulation = Simulation.of(folder, manyGenes(1), options);

    double start = psi(simulation, "time0_1")[0];
    assertThat((psi(simulation, "time2_1")[0] - start) / (psi(simulation, "time12_1")[0] - start))
        .isCloseTo((1 - Math.exp(-2 / 4.0)) / (1 - Math.exp(-12 / 4.0)), within(1e-4));
    assertThat(SampleSheet.read(simulation.file("samples.csv")).levels("time"))
        .containsExactly("0", "2", "12");
  }

  @Test
  void readsWithTheAlternativeAlleleHaveTheTestShares() throws IOException {
    String options = "--fragments 60000 --alleles --changed 1 --snp-spacing 20 --error-rate 0";
    Simulation simulation =
        Simulation.of(folder, manyGenes(1), options + " --replicate-sd 0 --subject-sd 0");
    List<SAMRecord> reads = Simulation.reads(simulation.file("bams/group1_1.bam"));
    ChangeRow included = ChangeRow.TABLE.read(simulation.file("changes.tsv")).get(0);

    VariantContext snp;
    try (VCFFileReader vcf = new VCFFileReader(simulation.file("vcf"), false)) {
      snp =
          vcf.iterator().stream()
              .filter(site -> site.getStart() > 330 && site.getGenotype("subject1").isHet())
              .findFirst()
              .orElseThrow();
    }
    Map<String, List<SAMRecord>> byAllele =
        reads.stream()
            .filter(
                read -> read.getCigarString().contains("N") && read.getStart() <= snp.getStart())
            .collect(groupingBy(read -> baseAt(read, snp.getStart())));
    assertThat(byAllele).hasSize(2);
    assertThat(inclusion(byAllele.get(snp.getReference().getBaseString())))
        .isCloseTo(included.psiReference(), within(0.03));
    assertThat(inclusion(byAllele.get(snp.getAlternateAllele(0).getBaseString())))
        .isCloseTo(included.psiTest(), within(0.03));
  }

  @Test
  void taggedCellsHaveOneUmiPerFragmentAndNoneInGenesThatDropOut() throws IOException {
    String options =
        "--fragments 200 --cells 30 --cell-tags --dropout 0.4 --stacks 0.3 --stack-height 3";
    Simulation simulation = Simulation.of(folder, manyGenes(40), options);

    Map<String, List<SAMRecord>> cells =
        simulation.reads().stream().collect(groupingBy(read -> read.getStringAttribute("CB")));
    assertThat(cells.keySet())
        .hasSize(30)
        .hasSameElementsAs(Files.readAllLines(simulation.file("barcodes.tsv")));
    for (List<SAMRecord> reads : cells.values()) {
      assertThat(reads).hasSizeGreaterThan(400);
      assertThat(reads.stream().map(read -> read.getAttribute("UB")).distinct()).hasSize(200);
    }
    List<TruthRow> lost = simulation.truth().stream().filter(row -> row.tpm() == 0).toList();
    assertThat(lost.size() / 2400.0).isCloseTo(0.4, within(0.05));
    assertThat(lost).allMatch(row -> row.fragments() == 0 && row.psi() >= 0);
  }

  @Test
  void designsThatDoNotCombineAreRefused() throws IOException {
    Simulation.attempt(folder, GENES, "--groups 2 --alleles").run().refusedUsage("only one of");
    Simulation.attempt(folder, GENES, "--times 3,1").run().refusedUsage("--times must ascend");
    Simulation.attempt(folder, GENES, "--subjects").run().refusedUsage("--subjects needs");
  }

  private static String baseAt(SAMRecord read, int position) {
    int at = read.getReadPositionAtReferencePosition(position);
    return read.getReadString().substring(at - 1, at);
  }

  private static double inclusion(List<SAMRecord> reads) {
    return (double) reads.stream().filter(read -> read.getCigarString().contains("200N")).count()
        / reads.size();
  }

  private static double[] psi(Simulation simulation, String sample) {
    return simulation.truth().stream()
        .filter(row -> row.sample().equals(sample))
        .mapToDouble(TruthRow::psi)
        .toArray();
  }

  private static double logitVariance(Simulation simulation, String one, String other) {
    double[] a = psi(simulation, one);
    double[] b = psi(simulation, other);
    return IntStream.range(0, a.length)
        .mapToDouble(i -> Math.pow(Math.log(a[i] / (1 - a[i]) * (1 - b[i]) / b[i]), 2))
        .average()
        .orElseThrow();
  }
}
