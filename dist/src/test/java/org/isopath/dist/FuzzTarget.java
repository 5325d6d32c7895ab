package org.isopath.dist;

import htsjdk.samtools.util.BlockCompressedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.isopath.testkit.ToolRun;

/** A file of the {@link Study}, and the steps that parse it and use what they parsed. */
enum FuzzTarget {
  BAM("reads.bam", "bam count-exon-paths", "bam estimate-fraglen") {
    /** Packs the bytes anew, so that checksums do not hide the records' parser. */
    @Override
    OutputStream open(Path file) throws IOException {
      return new BlockCompressedOutputStream(Files.newOutputStream(file), (Path) null, 0);
    }
  },
  SAM("reads.sam", "masked count-exon-paths", "cells count-exon-paths"),
  CRAM("reads.cram", "cram count-exon-paths"),
  VCF("snps.vcf", "masked count-exon-paths"),
  MASK("mask.bed", "masked count-exon-paths"),
  BARCODES("barcodes.tsv", "cells count-exon-paths"),
  GTF("genes.gtf", "novel build-splice-graph"),
  GFF3("small.gff3", "gff build-splice-graph", "gff plan-depth", "gff simulate-reads"),
  STAR("star.tab", "novel build-splice-graph"),
  BED("regtools.bed", "novel build-splice-graph"),
  JUNCTION_TABLE("junction-table.tsv", "matrix cluster-junctions"),
  LEAFCUTTER("leafcutter.txt", "leafcutter cluster-junctions"),
  QTL_COUNTS("people-counts.tsv", "qtl export-qtl"),
  POSITIONS("positions.bed", "qtl export-qtl"),
  FASTA("genome.fa", "exons brie-features"),
  BIGWIG("scores.bw", "bigwig brie-features"),
  BEDGRAPH("scores.bedgraph", "exons brie-features"),
  SHEET("samples.csv", "checked check-samples", "table test-rmatsiso", "course dice-fit"),
  CONTRASTS("contrasts.csv", "pairs test-pairadise"),
  PAIRED_COUNTS("pairs.tsv", "table test-pairadise"),
  MODULE_COUNTS("modules.tsv", "table test-rmatsiso"),
  COHORT_COUNTS("cohort.tsv", "cohort find-outliers"),
  GENE_LISTS("candidates.tsv", "cohort find-outliers"),
  OUTLIER_REFERENCE("cohort.reference.tsv.gz", "patient find-outliers"),
  ISO_EXON("modules.IsoExon", "iso test-rmatsiso"),
  ISO_MATRIX("early.IsoMatrix", "iso test-rmatsiso"),
  FEATURES("features.tsv", "bulk brie-fit"),
  ABUNDANCES("abundances.tsv", "drawn simulate-reads"),
  GRAPH("genes.graph.json.gz", "s1 estimate-psi"),
  PATHS(
      "s1.paths.tsv.gz",
      "s1 quantify",
      "s1 estimate-psi",
      "groups test-rmatsiso",
      "course dice-fit",
      "bulk brie-fit",
      "report splice-report"),
  CELL_PATHS("cells.paths.tsv.gz", "cells brie-fit"),
  JUNCTIONS(
      "s1.junctions.tsv.gz",
      "s1 estimate-psi",
      "bootstrap estimate-psi",
      "novel build-splice-graph"),
  ALLELES("s1.alleles.tsv.gz", "alleles test-pairadise", "report splice-report"),
  LIBRARY("s1.library.json", "s1 estimate-fraglen", "s1 quantify", "report splice-report"),
  FRAGLEN(
      "s1.fraglen.json",
      "s1 quantify",
      "bootstrap estimate-psi",
      "depth plan-depth",
      "groups test-rmatsiso",
      "bulk brie-fit",
      "report splice-report"),
  BRIE_MODEL("bulk.brie-model.json", "cells brie-fit"),
  PSI("s1.psi.tsv", "pairs test-pairadise", "merged merge-samples", "report splice-report"),
  ISOFORMS("s1.isoforms.tsv", "depth plan-depth", "report splice-report"),
  BRIE("bulk.brie.tsv.gz", "bulk brie-diff", "report splice-report"),
  PAIRADISE("pairs.pairadise.tsv", "report splice-report"),
  RMATSISO("groups.rmatsiso.isoforms.tsv", "report splice-report"),
  DICE("course.dice.tsv", "report splice-report");

  private static final Pattern CRASH = Pattern.compile("error: (internal fault|out of memory)");

  private final String file;

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<String> steps;

  FuzzTarget(String file, String... steps) {
    this.file = file;
    this.steps = List.of(steps);
  }

  /** The file as it should be, inflated. */
  byte[] seed() throws IOException {
    return Study.content(file);
  }

  /** Runs the steps with {@code content} for the file, and returns the first that fails. */
  Optional<ToolRun> firstFailure(byte[] content, Path folder, Object... options)
      throws IOException {
    try (OutputStream out = open(Study.emptied(folder).resolve(file))) {
      out.write(content);
    }
    return steps.stream()
        .map(step -> Study.step(step).run(folder, options))
        .filter(run -> run.status() != 0)
        .findFirst();
  }

  /** The log of a step that neither succeeds nor blames its input, with the stack trace. */
  Optional<String> fault(byte[] content, Path folder) throws IOException {
    return firstFailure(content, folder, "--threads", 1, "--verbose")
        .filter(run -> run.status() != 1 || CRASH.matcher(run.err()).find())
        .map(ToolRun::err);
  }

  OutputStream open(Path file) throws IOException {
    return Files.newOutputStream(file);
  }
}
