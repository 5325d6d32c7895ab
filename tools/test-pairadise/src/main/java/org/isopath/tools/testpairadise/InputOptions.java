package org.isopath.tools.testpairadise;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.isopath.core.Log;
import org.isopath.core.Parallel;
import org.isopath.core.UsageException;
import org.isopath.core.Words;
import org.isopath.core.sample.ContrastOptions;
import org.isopath.core.sample.SampleSheet;
import org.isopath.graph.GraphFile;
import org.isopath.graph.SpliceGraph;
import org.isopath.graph.internal.EventVersions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The three kinds of input, of which a run has one. */
final class InputOptions {
  private final EventVersions versions = new EventVersions();

  @Option(
      names = "--samples",
      paramLabel = "FILE",
      description = "The sample sheet, with the columns sample, condition and subject.")
  private @Nullable Path samples;

  @Option(
      names = "--psi",
      arity = "1..*",
      paramLabel = "FILE",
      showDefaultValue = Visibility.NEVER,
      description = "The samples' tables from estimate-psi, in any order.")
  private List<Path> psi = new ArrayList<>();

  @Mixin private ContrastOptions contrasts;

  @Option(
      names = "--counts",
      paramLabel = "FILE",
      description =
          "In their place, counts that are paired by order: PAIRADISE's table, or an rMATS"
              + " *.MATS.JC.txt. Group 1 is the reference.")
  private @Nullable Path counts;

  @Option(
      names = "--alleles",
      arity = "1..*",
      paramLabel = "FILE",
      showDefaultValue = Visibility.NEVER,
      description = "Or test alleles: each sample's P.alleles.tsv.gz from count-exon-paths --vcf.")
  private List<Path> alleles = new ArrayList<>();

  @Option(
      names = "--fraglen",
      arity = "1..*",
      paramLabel = "FILE",
      showDefaultValue = Visibility.NEVER,
      description = "With --alleles: the samples' models from estimate-fraglen, in any order.")
  private List<Path> fraglens = new ArrayList<>();

  @Option(
      names = "--graph",
      paramLabel = "FILE",
      description = "The graph, for --alleles and --write-rmats.")
  private @Nullable Path graph;

  @Option(
      names = "--write-rmats",
      description =
          "With --psi and --graph: also write the tables of rMATS, in P.rmats/<contrast>/.")
  private boolean writeRmats;

  /** The version of the event ids in the input, once it is read. */
  EventVersions versions() {
    return versions;
  }

  void validate() {
    UsageException.require(
        Stream.of(!psi.isEmpty(), counts != null, isAlleles()).filter(given -> given).count() == 1,
        "give one input: --samples with --psi, or --counts, or --alleles");
    UsageException.require((samples == null) == psi.isEmpty(), "--samples and --psi go together");
    UsageException.require(
        samples != null || !contrasts.given(), "a contrast needs --samples and --psi");
    UsageException.require(
        isAlleles() != fraglens.isEmpty(), "--alleles and --fraglen go together");
    UsageException.require(graph != null || !isAlleles(), "--alleles needs --graph");
    UsageException.require(
        !writeRmats || (graph != null && samples != null), "--write-rmats needs --psi and --graph");
  }

  boolean isAlleles() {
    return !alleles.isEmpty();
  }

  /** The files that hold the counts, for a message. */
  String describe() {
    return Words.some(counts != null ? List.of(counts) : isAlleles() ? alleles : psi);
  }

  List<Comparison> read(Parallel parallel, Log log) {
    if (counts != null) {
      log.note("comparing group 2 with group 1, the reference");
      return List.of(CountTable.read(counts));
    }
    if (samples != null) {
      SampleSheet sheet = SampleSheet.read(samples, SampleSheet.CONDITION, SampleSheet.SUBJECT);
      return PsiTables.read(sheet, contrasts.resolve(sheet, log), psi, versions, log);
    }
    SpliceGraph spliceGraph = GraphFile.read(Objects.requireNonNull(graph));
    return List.of(
        AllelePairs.read(
            spliceGraph, AlleleFiles.match(spliceGraph, alleles, fraglens), parallel, log));
  }

  /** The writer of the tables of rMATS, if they are wanted. */
  Optional<RmatsExport> rmatsExport(Log log) {
    return Optional.ofNullable(writeRmats ? graph : null).map(file -> new RmatsExport(file, log));
  }
}
