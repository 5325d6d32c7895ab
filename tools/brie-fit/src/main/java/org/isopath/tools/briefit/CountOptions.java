package org.isopath.tools.briefit;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import org.isopath.core.InputException;
import org.isopath.core.Numbers;
import org.isopath.core.Parallel;
import org.isopath.core.Progress;
import org.isopath.core.UsageException;
import org.isopath.core.Words;
import org.isopath.core.cli.Context;
import org.isopath.counts.CellPaths;
import org.isopath.graph.Event;
import org.isopath.graph.SpliceGraph;
import org.isopath.model.FragmentModel;
import org.isopath.model.internal.library.LibraryModel;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name the counts and their fragment models, and the reading of those files. */
final class CountOptions {
  @Option(
      names = "--paths",
      required = true,
      arity = "1..*",
      paramLabel = "FILE",
      description = "Path counts from count-exon-paths: files of many cells, or a file per cell.")
  private List<Path> paths;

  @Option(
      names = "--fraglen",
      arity = "1..*",
      paramLabel = "FILE",
      description =
          "Fragment models from estimate-fraglen, which are pooled. Without any, the lengths of reads and fragments are inferred from the paths.")
  private @Nullable List<Path> fraglens;

  @Option(
      names = "--own-fraglen",
      description = "Do not pool: use for each file of --paths the fragment model of its sample.")
  private boolean ownFraglen;

  void validate() {
    UsageException.require(!ownFraglen || fraglens != null, "--own-fraglen needs --fraglen");
  }

  /** Reads the evidence on {@code events}, and fails if there is none. */
  Experiment read(SpliceGraph graph, List<Event> events, Context context) {
    FragmentModels models = new FragmentModels(fraglens == null ? List.of() : fraglens, graph);
    Reducer reducer = new Reducer(events, graph.genesAreEvents(), context.parallel());
    CellNames names = new CellNames();
    if (ownFraglen) {
      forEachFile(
          graph,
          names,
          context,
          (file, counts) -> reducer.add(counts, LibraryModel.of(models.own(file, counts.stamp()))));
    } else {
      CellPaths pool = readPool(graph, events, names, context);
      FragmentModel model =
          models.isEmpty()
              ? FragmentGuess.from(graph, pool, context.log())
              : models.pooled(pool.stamp());
      reducer.add(pool, LibraryModel.of(model));
    }
    Experiment experiment = new Experiment(names.names(context.log()), events, reducer.evidence());
    if (experiment.measured() == 0) {
      throw new InputException(
          "%s: no cell has a fragment that tells the forms of any of the %s events apart; check that the reads cover them"
              .formatted(Words.some(paths), Numbers.grouped(events.size())));
    }
    return experiment;
  }

  private CellPaths readPool(
      SpliceGraph graph, List<Event> events, CellNames names, Context context) {
    if (paths.size() == 1) {
      CellPaths counts = CellPaths.read(paths.get(0), graph);
      names.add(paths.get(0), counts);
      return counts;
    }
    CellPool pool = new CellPool(graph, events);
    forEachFile(graph, names, context, pool::add);
    return pool.finish();
  }

  /** Reads a file on each thread, and hands them over in their order. */
  private void forEachFile(
      SpliceGraph graph, CellNames names, Context context, BiConsumer<Path, CellPaths> action) {
    Parallel parallel = context.parallel();
    try (Progress progress = context.log().progress("reading counts", paths.size())) {
      for (int from = 0; from < paths.size(); from += parallel.threads()) {
        List<Path> files = paths.subList(from, Math.min(paths.size(), from + parallel.threads()));
        List<CellPaths> counts = parallel.map(files, file -> CellPaths.read(file, graph));
        for (int i = 0; i < files.size(); i++) {
          names.add(files.get(i), counts.get(i));
          action.accept(files.get(i), counts.get(i));
        }
        progress.advance(files.size());
      }
    }
  }
}
