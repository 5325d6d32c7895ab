package org.isopath.tools.testrmatsiso;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.isopath.cohort.internal.input.Cohort;
import org.isopath.cohort.internal.input.CountTable;
import org.isopath.cohort.internal.input.PathInput;
import org.isopath.core.InputException;
import org.isopath.core.UsageException;
import org.isopath.core.Words;
import org.isopath.core.cli.Context;
import org.isopath.core.sample.SampleSheet;
import org.isopath.graph.Event;
import org.isopath.graph.Events;
import org.isopath.graph.GraphFile;
import org.isopath.graph.Site;
import org.isopath.graph.SpliceGraph;
import org.isopath.graph.SpliceModules;
import org.isopath.model.SampleFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Option;

/** The options that say where the fragments come from. */
final class InputOptions {
  private enum UnitKind {
    MODULES,
    EVENTS,
    GENES
  }

  /** The fragments, and the rMATS tables if they were asked for. */
  record Input(Cohort cohort, Optional<RmatsExport> rmats) {}

  @Option(
      names = "--graph",
      paramLabel = "FILE",
      description = "The graph from build-splice-graph.")
  private @Nullable Path graphFile;

  @Option(
      names = "--paths",
      arity = "1..*",
      paramLabel = "FILE",
      showDefaultValue = Visibility.NEVER,
      description = "Each sample's path counts from count-exon-paths, in any order.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--fraglen",
      arity = "1..*",
      paramLabel = "FILE",
      showDefaultValue = Visibility.NEVER,
      description = "Each sample's fragment model from estimate-fraglen, in any order.")
  private List<Path> fraglens = new ArrayList<>();

  @Option(
      names = "--unit",
      paramLabel = "NAME",
      description =
          "What to test in the graph: modules (the default), events, or genes with their whole transcripts.",
      showDefaultValue = Visibility.NEVER)
  private UnitKind unit = UnitKind.MODULES;

  @Option(
      names = "--write-rmats",
      description =
          "With --unit events, also write each contrast as the tables of rMATS, in P.rmats/.")
  private boolean writeRmats;

  @Option(
      names = "--counts",
      paramLabel = "FILE",
      description =
          "In place of a graph: a table of module_id, isoform_id and a column of unambiguous counts"
              + " per sample. It may also have gene_id, gene_name and effective_length.")
  private @Nullable Path counts;

  @Option(
      names = "--iso-exon",
      paramLabel = "FILE",
      description = "In place of a graph: the .IsoExon file of the original rMATS-Iso.")
  private @Nullable Path isoExon;

  @Option(
      names = "--iso-matrix",
      arity = "1..*",
      paramLabel = "FILE",
      showDefaultValue = Visibility.NEVER,
      description =
          "Its .IsoMatrix files, one per sample: named SAMPLE.*, or else in the sheet's order.")
  private List<Path> isoMatrices = new ArrayList<>();

  void validate() {
    boolean graph = graphFile != null;
    UsageException.require(
        graph != paths.isEmpty() && graph != fraglens.isEmpty(),
        "--graph, --paths and --fraglen go together");
    UsageException.require(
        (isoExon == null) == isoMatrices.isEmpty(), "--iso-exon and --iso-matrix go together");
    UsageException.require(
        Stream.of(graphFile, counts, isoExon).filter(Objects::nonNull).count() == 1,
        "give one input: --graph with --paths and --fraglen, --counts, or --iso-exon with --iso-matrix");
    UsageException.require(graph || unit == UnitKind.MODULES, "--unit needs --graph");
    UsageException.require(
        !writeRmats || unit == UnitKind.EVENTS, "--write-rmats needs --graph and --unit events");
  }

  Input read(SampleSheet sheet, Context context) {
    if (graphFile != null) {
      return readPaths(graphFile, sheet, context);
    }
    Cohort cohort =
        isoExon != null
            ? IsoFiles.read(isoExon, isoMatrices, sheet, context.log())
            : new CountTable(Objects.requireNonNull(counts), sheet);
    return new Input(cohort, Optional.empty());
  }

  private Input readPaths(Path file, SampleSheet sheet, Context context) {
    SpliceGraph graph = GraphFile.read(file);
    List<SampleFiles> files = SampleFiles.match(sheet, graph, paths, fraglens);
    List<Event> events = unit == UnitKind.EVENTS ? Events.of(graph, context.log()) : List.of();
    List<Site> sites =
        switch (unit) {
          case MODULES -> SpliceModules.of(graph).stream().map(Site::of).toList();
          case EVENTS -> events.stream().map(Site::of).toList();
          case GENES ->
              graph.islands().stream()
                  .flatMap(island -> island.genes().stream().map(gene -> Site.of(island, gene)))
                  .toList();
        };
    if (sites.isEmpty()) {
      throw InputException.in(
          file,
          "the graph has no %s; build it from genes with several transcripts, or with --junctions"
              .formatted(Words.hyphenated(unit)));
    }
    RmatsExport rmats = writeRmats ? new RmatsExport(events, files.size()) : null;
    PathInput input =
        new PathInput(graph, sites, rmats != null ? rmats : (sample, site, local) -> {});
    return new Input(input.read(files, context), Optional.ofNullable(rmats));
  }
}
