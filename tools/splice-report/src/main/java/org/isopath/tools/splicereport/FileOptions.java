package org.isopath.tools.splicereport;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.isopath.core.InputException;
import org.isopath.core.UsageException;
import org.isopath.graph.SpliceGraph;
import org.isopath.graph.internal.Domains;
import org.isopath.tools.splicereport.internal.input.Catalog;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name files. */
final class FileOptions {
  @Option(
      names = "--results",
      arity = "1..*",
      paramLabel = "PATH",
      description = "Outputs of any of the tools, or folders, which are searched at every depth.")
  private @Nullable List<Path> results;

  @Option(
      names = "--samples",
      paramLabel = "FILE",
      description =
          "The sample sheet, for groups and pairs; by default the pipeline's plan or the only"
              + " sheet among the results.")
  private @Nullable Path sheet;

  @Option(
      names = "--graph",
      paramLabel = "FILE",
      description = "The graph, for sashimi plots, if it is not among the results.")
  private @Nullable Path graph;

  @Option(
      names = "--domains",
      paramLabel = "FILE",
      description =
          "Protein domains as BED, in the coordinates of the genome, to draw beneath the isoforms.")
  private @Nullable Path domains;

  @Option(
      names = {
        "--paths",
        "--junctions",
        "--library",
        "--fraglen",
        "--alleles",
        "--psi",
        "--isoforms",
        "--pairadise",
        "--rmatsiso",
        "--dice",
        "--brie",
        "--brie-diff"
      },
      arity = "1..*",
      paramLabel = "FILE",
      description =
          "Another name for --results. So are --paths, --library, --fraglen, --alleles, --psi,"
              + " --isoforms, --pairadise, --rmatsiso, --dice, --brie and --brie-diff.")
  private @Nullable List<Path> named;

  void validate() {
    UsageException.require(
        !paths().isEmpty(), "give --results with the files or folders to report on");
  }

  Optional<Path> sheet() {
    return Optional.ofNullable(sheet);
  }

  Domains domains(Catalog catalog) {
    if (domains == null) {
      return Domains.NONE;
    }
    SpliceGraph known =
        catalog
            .graph()
            .orElseThrow(
                () ->
                    new InputException(
                        "--domains needs the graph, which is not among the results; add --graph"));
    return Domains.read(domains, known.contigs());
  }

  /** All files and folders but the sheet and the domains. */
  List<Path> paths() {
    List<Path> paths = new ArrayList<>();
    Stream.ofNullable(graph).forEach(paths::add);
    Stream.ofNullable(results).forEach(paths::addAll);
    Stream.ofNullable(named).forEach(paths::addAll);
    return paths;
  }
}
