package org.isopath.tools.countexonpaths;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.isopath.core.UsageException;
import org.isopath.core.cli.Context;
import org.isopath.core.cli.Launcher;
import org.isopath.core.cli.Tool;
import org.isopath.core.io.JsonFile;
import org.isopath.core.io.Output;
import org.isopath.core.io.Outputs;
import org.isopath.counts.AlleleCounts;
import org.isopath.counts.Fate;
import org.isopath.counts.JunctionsFile;
import org.isopath.counts.Library;
import org.isopath.counts.PathCounts;
import org.isopath.counts.PathsFile;
import org.isopath.graph.SpliceGraph;
import org.isopath.graph.internal.GraphOption;
import org.isopath.model.internal.bias.learn.LearnedSample;
import org.isopath.scan.AlleleOptions;
import org.isopath.scan.AlleleSummary;
import org.isopath.scan.CellRules;
import org.isopath.scan.Scan;
import org.isopath.scan.ScanOptions;
import org.isopath.scan.SnpRow;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code count-exon-paths}. */
@Command(
    name = "count-exon-paths",
    header = "Counts the exon paths and junctions of one sample in one pass over its alignments.",
    description = {
      "Example:",
      "  count-exon-paths --graph genes.graph.json.gz --bam liver.bam --prefix out/liver",
      "",
      "Writes P.paths.tsv.gz, P.junctions.tsv.gz and P.library.json. With --vcf also",
      "P.alleles.tsv.gz for test-pairadise, P.snps.tsv and P.alleles.json.",
      "",
      "Single cells, for brie-fit: give --per-cell with a BAM for each, or a sheet as --samples,",
      "or barcoded reads with --cell-tag CB --umi-tag UB --barcodes barcodes.tsv.gz."
    })
public final class CountExonPaths extends Tool {
  @Mixin private GraphOption graphOption;

  @Option(
      names = "--bam",
      arity = "1..*",
      paramLabel = "FILE",
      description = "BAM, SAM or CRAM in any order, or - for standard input; several are lanes.")
  private @Nullable List<Path> lanes;

  @Mixin private ScanOptions options;
  @Mixin private AlleleOptions alleles;

  @Mixin private CellOptions cells;

  @Option(
      names = "--set-aside",
      description = "Also write P.set-aside.tsv: the fragments that filters took from each gene.")
  private boolean reportSetAside;

  public static void main(String[] args) {
    Launcher.launch(new CountExonPaths(), args);
  }

  @Override
  protected void validate() {
    options.rules();
    cells.validate(bams());
    UsageException.require(
        alleles.rules() == null || !cells.wanted(), "--vcf cannot be used on cells");
  }

  @Override
  protected List<String> optionalKinds() {
    return List.of(
        AlleleCounts.KIND, AlleleSummary.KIND, SnpRow.TABLE.kind(), SetAsideRow.TABLE.kind());
  }

  @Override
  protected void execute(Context context) {
    SpliceGraph graph =
        context.parallel().beside(graphOption::read, () -> JsonFile.prepare(Library.class));
    Scan scan = scan(graph, context);
    Outputs outputs = context.outputs();
    PathCounts paths =
        LearnedSample.withSequence(graph, scan.paths(), scan.library(), options.fasta(), context);
    context
        .parallel()
        .run(
            () -> writePaths(outputs.get(PathsFile.KIND), scan, paths),
            () -> writeLibrary(graph, scan, paths, context),
            () ->
                JunctionsFile.write(
                    outputs.get(JunctionsFile.KIND),
                    paths.stamp(),
                    scan.junctions(),
                    scan.chains()));
    scan.alleles().ifPresent(byAllele -> byAllele.write(outputs));
    if (reportSetAside) {
      SetAsideRow.TABLE.write(outputs, SetAsideRow.of(graph, scan));
    }
  }

  private List<Path> bams() {
    return lanes == null ? List.of() : lanes;
  }

  private Scan scan(SpliceGraph graph, Context context) {
    if (!cells.wanted()) {
      return options.scan(graph, bams(), alleles.rules(), context);
    }
    CellRules rules = cells.rules(bams());
    List<Path> files = lanes == null ? List.copyOf(rules.cellOfFile().keySet()) : lanes;
    return options.scanCells(graph, files, rules, context);
  }

  private static void writeLibrary(
      SpliceGraph graph, Scan scan, PathCounts paths, Context context) {
    Library library =
        LearnedSample.of(graph, paths, scan.library(), scan.binnedEnds(), Optional.empty(), context)
            .library();
    library.write(context.outputs().get(Library.KIND));
    LibraryQc.write(context.outputs(), library);
  }

  private static void writePaths(Output output, Scan scan, PathCounts paths) {
    scan.cells()
        .ifPresentOrElse(
            byCell -> byCell.withCoverage(paths, distinctShare(scan.library())).write(output),
            () -> PathsFile.write(output, paths));
  }

  /** The share of the fragments on paths that are not further copies of a UMI. */
  private static double distinctShare(Library library) {
    double distinct =
        (double) library.count(Fate.COUNTED)
            + library.count(Fate.UNEXPLAINED)
            + library.count(Fate.ANTISENSE);
    return distinct / (distinct + library.count(Fate.UMI_COPY));
  }
}
