package org.isopath.tools.testpairadise.internal.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.isopath.cohort.internal.input.Cohort;
import org.isopath.cohort.internal.input.NegativeControls;
import org.isopath.cohort.internal.input.PathInput;
import org.isopath.cohort.internal.output.SampleChecks;
import org.isopath.core.Log;
import org.isopath.core.UsageException;
import org.isopath.core.Words;
import org.isopath.core.cli.Context;
import org.isopath.core.sample.ContrastOptions;
import org.isopath.core.sample.SampleSheet;
import org.isopath.graph.SpliceGraph;
import org.isopath.graph.internal.EventVersions;
import org.isopath.graph.internal.OptionalGraphOption;
import org.isopath.model.SampleFiles;
import org.isopath.model.internal.library.EvidenceOption;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The three kinds of input, of which a run has one. */
public final class PairedInputOptions {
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

  @Option(
      names = "--paths",
      arity = "1..*",
      paramLabel = "FILE",
      showDefaultValue = Visibility.NEVER,
      description =
          "Beside --psi, with --graph and --fraglen: the samples' path counts. The test then allows"
              + " for technical differences between the groups, and warns of them.")
  private List<Path> paths = new ArrayList<>();

  @Mixin private EvidenceOption evidence;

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
      description =
          "With --alleles or --paths: the samples' models from estimate-fraglen, in any order.")
  private List<Path> fraglens = new ArrayList<>();

  @Mixin private OptionalGraphOption graph;

  @Option(
      names = "--write-rmats",
      description =
          "With --psi and --graph: also write the tables of rMATS, in P.rmats/<contrast>/.")
  private boolean writeRmats;

  /** The version of the event ids in the input, once it is read. */
  public EventVersions versions() {
    return versions;
  }

  public void validate() {
    UsageException.require(
        Stream.of(!psi.isEmpty(), counts != null, isAlleles()).filter(given -> given).count() == 1,
        "give one input: --samples with --psi, or --counts, or --alleles");
    UsageException.require((samples == null) == psi.isEmpty(), "--samples and --psi go together");
    UsageException.require(
        samples != null || !contrasts.given(), "a contrast needs --samples and --psi");
    UsageException.require(
        (isAlleles() || !paths.isEmpty()) != fraglens.isEmpty(),
        "--fraglen and either --alleles or --paths go together");
    UsageException.require(
        paths.isEmpty() || (graph.isGiven() && samples != null), "--paths needs --psi and --graph");
    UsageException.require(
        samples != null || evidence.kind() == EvidenceOption.Kind.ALL, "--evidence needs --psi");
    UsageException.require(graph.isGiven() || !isAlleles(), "--alleles needs --graph");
    UsageException.require(
        !writeRmats || (graph.isGiven() && samples != null),
        "--write-rmats needs --psi and --graph");
  }

  public boolean isAlleles() {
    return !alleles.isEmpty();
  }

  /** The files that hold the counts, for a message. */
  public String describe() {
    return Words.some(counts != null ? List.of(counts) : isAlleles() ? alleles : psi);
  }

  /** The events of each contrast. */
  public List<PairedEvents> read(Context context) {
    Log log = context.log();
    if (counts != null) {
      log.note("comparing group 2 with group 1, the reference");
      return List.of(PairedCountsFile.read(counts));
    }
    if (samples != null) {
      return readSamples(
          SampleSheet.read(samples, SampleSheet.CONDITION, SampleSheet.SUBJECT), context);
    }
    SpliceGraph spliceGraph = graph.readFor("--alleles");
    return List.of(
        AllelePairs.read(
            spliceGraph,
            AlleleFiles.match(spliceGraph, alleles, fraglens),
            context.parallel(),
            log));
  }

  /** The writer of the tables of rMATS, if they are wanted. */
  public Optional<PairedRmatsTables> rmatsTables(Log log) {
    return graph.file().filter(file -> writeRmats).map(file -> new PairedRmatsTables(file, log));
  }

  private List<PairedEvents> readSamples(SampleSheet sheet, Context context) {
    Log log = context.log();
    List<Pairing> pairings =
        contrasts.resolve(sheet, log).stream()
            .map(contrast -> Pairing.of(sheet, contrast))
            .toList();
    PsiTables tables = new PsiTables(sheet, psi, evidence.kind(), versions, log);
    tables.check(pairings, log);
    SampleChecks checks = new SampleChecks(sheet.samples());
    tables.showTo(checks);
    checks.reportMisplaced(log);
    if (paths.isEmpty()) {
      log.note(
          "technical differences between the groups are not checked; --graph, --paths and --fraglen allow that");
      return pairings.stream().map(pairing -> tables.paired(pairing, List.of())).toList();
    }
    SpliceGraph spliceGraph = graph.readFor("--paths");
    List<SampleFiles> files = SampleFiles.match(sheet, spliceGraph, paths, fraglens);
    checks.compareLibraries(files, log);
    try (Cohort cohort =
        new PathInput(spliceGraph, List.of(), NegativeControls.of(spliceGraph))
            .read(files, evidence.kind(), context)) {
      return pairings.stream()
          .map(
              pairing ->
                  tables.paired(
                      pairing,
                      NegativeControls.counts(cohort, pairing.indices(sheet), context.parallel())))
          .toList();
    }
  }
}
