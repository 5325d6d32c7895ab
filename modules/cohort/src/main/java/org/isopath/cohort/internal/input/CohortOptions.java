package org.isopath.cohort.internal.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.isopath.core.InputException;
import org.isopath.core.UsageException;
import org.isopath.core.Words;
import org.isopath.core.cli.Context;
import org.isopath.core.sample.Sample;
import org.isopath.core.sample.SampleSheet;
import org.isopath.core.sample.Strandedness;
import org.isopath.counts.PathsFile;
import org.isopath.graph.Event;
import org.isopath.graph.Events;
import org.isopath.graph.Site;
import org.isopath.graph.SpliceGraph;
import org.isopath.graph.SpliceModules;
import org.isopath.graph.internal.OptionalGraphOption;
import org.isopath.model.SampleFiles;
import org.isopath.model.internal.library.EvidenceOption;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say where a cohort's fragments come from, as a mixin. */
public final class CohortOptions {
  private enum UnitKind {
    MODULES,
    EVENTS,
    GENES
  }

  @Mixin private OptionalGraphOption graphOption;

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

  @Mixin private EvidenceOption evidence;

  @Option(
      names = "--counts",
      paramLabel = "FILE",
      description =
          "In place of a graph: a table of module_id, isoform_id and a column of unambiguous counts"
              + " per sample. It may also have gene_id, gene_name, effective_length and novel.")
  private @Nullable Path counts;

  /** Checks the options, but not that there is exactly one of {@link #inputs}. */
  public void validate() {
    boolean graph = graphOption.isGiven();
    UsageException.require(
        graph != paths.isEmpty() && graph != fraglens.isEmpty(),
        "--graph, --paths and --fraglen go together");
    UsageException.require(graph || unit == UnitKind.MODULES, "--unit needs --graph");
    UsageException.require(
        graph || evidence.kind() == EvidenceOption.Kind.ALL, "--evidence needs --graph");
  }

  /** How many kinds of input are given: path counts, a table of counts, both or neither. */
  public int inputs() {
    return (graphOption.isGiven() ? 1 : 0) + (counts == null ? 0 : 1);
  }

  public boolean isEvents() {
    return unit == UnitKind.EVENTS;
  }

  /**
   * What was read. The caller closes the cohort.
   *
   * @param events the event of each unit; none unless the units are events
   * @param files each sample's files; none for a table of counts
   * @param graph the digest of the graph; empty for a table of counts
   */
  public record Input(Cohort cohort, List<Event> events, List<SampleFiles> files, String graph) {}

  /** The samples that the input names, for a tool that needs no sheet. Each must be there once. */
  public SampleSheet samplesOfInput() {
    List<String> names =
        counts != null
            ? CountReader.samples(counts)
            : paths.stream().map(file -> PathsFile.readStamp(file).sample()).sorted().toList();
    Path source = counts != null ? counts : Path.of("--paths");
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      if (!seen.add(name)) {
        throw InputException.in(
            source, "sample " + Words.quoted(name) + " is given twice; remove one of them");
      }
    }
    return new SampleSheet(
        source,
        List.of(SampleSheet.SAMPLE),
        names.stream()
            .map(name -> new Sample(name, 1, List.of(), Strandedness.AUTO, Map.of()))
            .toList());
  }

  /** Reads the input, and with {@code controls} also the negative controls of path counts. */
  public Input read(SampleSheet sheet, boolean controls, Context context) {
    return read(sheet, controls, false, context);
  }

  /** Reads the input. Modules are joined by the introns that no transcript retains. */
  public Input readWithEveryIntron(SampleSheet sheet, Context context) {
    return read(sheet, false, unit == UnitKind.MODULES, context);
  }

  private Input read(SampleSheet sheet, boolean controls, boolean introns, Context context) {
    if (counts != null) {
      return new Input(new CountTable(counts, sheet), List.of(), List.of(), "");
    }
    SpliceGraph graph = graphOption.readFor("--paths");
    List<SampleFiles> files = SampleFiles.match(sheet, graph, paths, fraglens);
    List<Event> events = isEvents() ? Events.of(graph, context.log()) : List.of();
    List<Site> sites =
        switch (unit) {
          case MODULES -> SpliceModules.of(graph).stream().map(Site::of).toList();
          case EVENTS -> events.stream().map(Site::of).toList();
          case GENES ->
              graph.islands().stream()
                  .flatMap(island -> island.genes().stream().map(gene -> Site.of(island, gene)))
                  .toList();
        };
    if (introns) {
      Stream<Site> retentions =
          Events.of(graph, context.log()).stream()
              .filter(event -> event.inclusion().transcripts().isEmpty())
              .map(Site::of);
      sites = Stream.concat(sites.stream(), retentions).toList();
    }
    if (sites.isEmpty()) {
      throw InputException.in(
          graphOption.file().orElseThrow(),
          "the graph has no %s; build it from genes with several transcripts, or with --junctions"
              .formatted(Words.hyphenated(unit)));
    }
    PathInput input =
        new PathInput(graph, sites, controls ? NegativeControls.of(graph) : List.of());
    return new Input(input.read(files, evidence.kind(), context), events, files, graph.digest());
  }
}
