package org.isopath.tools.plandepth;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import org.isopath.cohort.internal.rows.DepthRow;
import org.isopath.cohort.internal.rows.DepthStatus;
import org.isopath.core.Log;
import org.isopath.core.Numbers;
import org.isopath.core.UsageException;
import org.isopath.core.cli.Context;
import org.isopath.core.cli.Launcher;
import org.isopath.core.cli.Tool;
import org.isopath.graph.Island;
import org.isopath.graph.SpliceGraph;
import org.isopath.graph.internal.GraphOption;
import org.isopath.model.FragmentModel;
import org.isopath.model.internal.library.LibraryModel;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code plan-depth}. */
@Command(
    name = "plan-depth",
    header =
        "Finds the fragments that each gene needs, and the isoforms that no depth tells apart.",
    description = {
      "Example:",
      "  plan-depth --graph genes.graph.json.gz --read-length 150 --fragment-mean 300 \\",
      "    --precision 0.05 --prefix plan/2x150",
      "",
      "Writes P.depth.tsv, with a row per gene, and P.depth.isoforms.tsv."
    })
public final class PlanDepth extends Tool {
  private static final double FINEST = 0.0001;
  private static final double COARSEST = 0.5;

  @Mixin private GraphOption graphOption;

  @Mixin private LibraryOptions library;

  @Option(
      names = "--precision",
      paramLabel = "HALF_WIDTH",
      description = "The wanted 95%% interval of a share is the estimate plus or minus this.")
  private double halfWidth = 0.05;

  @Option(
      names = "--isoforms",
      paramLabel = "FILE",
      description =
          "P.isoforms.tsv of a pilot sample: plan at its shares and not at equal ones, and give"
              + " the size of the library too.")
  private @Nullable Path isoformsFile;

  public static void main(String[] args) {
    Launcher.launch(new PlanDepth(), args);
  }

  @Override
  protected void validate() {
    library.validate();
    UsageException.requireRange("--precision", halfWidth, FINEST, COARSEST);
  }

  @Override
  protected void execute(Context context) {
    SpliceGraph graph = graphOption.read();
    FragmentModel fragments = library.fragments(graph);
    Pilot pilot =
        isoformsFile == null ? Pilot.NONE : Pilot.read(isoformsFile, graph, context.log());
    context.log().note(describe(fragments));
    List<GeneBound> bounds = bounds(graph, LibraryModel.of(fragments), pilot, context);
    Precision precision = new Precision(halfWidth);
    List<DepthRow> genes = bounds.stream().map(own -> own.row(precision, pilot)).toList();
    report(genes, context.log());
    DepthRow.TABLE.write(context.outputs(), genes);
    IsoformRow.TABLE.write(
        context.outputs(), bounds.stream().flatMap(own -> IsoformRow.of(own, precision)).toList());
  }

  private static List<GeneBound> bounds(
      SpliceGraph graph, LibraryModel model, Pilot pilot, Context context) {
    IntFunction<List<GeneBound>> ofIsland =
        index -> {
          Island island = graph.islands().get(index);
          return island.genes().stream()
              .map(gene -> GeneBound.of(model, island, gene, pilot.shares(gene)))
              .toList();
        };
    List<List<GeneBound>> byIsland =
        context.parallel().map(context.log(), "bounding genes", graph.islands().size(), ofIsland);
    return byIsland.stream().flatMap(List::stream).toList();
  }

  private static String describe(FragmentModel fragments) {
    return "%s reads of %s bases from fragments of %s bases (SD %s)"
        .formatted(
            fragments.reads().pairedShare() < 0.5 ? "single-end" : "paired",
            fragments.reads().lengths().quantile(0.5),
            Math.round(fragments.summary().meanLength()),
            Math.round(fragments.summary().sdLength()));
  }

  private static void report(List<DepthRow> genes, Log log) {
    long several = genes.stream().filter(gene -> gene.isoforms() > 1).count();
    double[] needed =
        genes.stream()
            .filter(gene -> gene.status() == DepthStatus.OK)
            .mapToDouble(DepthRow::fragmentsNeeded)
            .sorted()
            .toArray();
    if (several == 0) {
      log.warn("no gene of the graph has two isoforms, so none needs any depth");
    } else if (needed.length == 0) {
      log.warn("no gene with several isoforms has a bound; see the status column");
    } else {
      log.note(
          "%s of %s genes with several isoforms have a bound; the median one needs %s fragments"
              .formatted(
                  Numbers.grouped(needed.length),
                  Numbers.grouped(several),
                  Numbers.grouped((long) needed[needed.length / 2])));
    }
  }
}
