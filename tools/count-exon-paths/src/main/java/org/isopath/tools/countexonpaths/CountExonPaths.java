package org.isopath.tools.countexonpaths;

import java.nio.file.Path;
import java.util.List;
import org.isopath.core.cli.Context;
import org.isopath.core.cli.Launcher;
import org.isopath.core.cli.Tool;
import org.isopath.core.io.Outputs;
import org.isopath.counts.JunctionsFile;
import org.isopath.counts.Library;
import org.isopath.counts.PathsFile;
import org.isopath.graph.GraphFile;
import org.isopath.graph.SpliceGraph;
import org.isopath.scan.AlleleOptions;
import org.isopath.scan.Scan;
import org.isopath.scan.ScanOptions;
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
      "P.alleles.tsv.gz for test-pairadise, P.snps.tsv and P.alleles.json."
    })
public final class CountExonPaths extends Tool {
  @Option(
      names = "--graph",
      required = true,
      paramLabel = "FILE",
      description = "The graph from build-splice-graph.")
  private Path graphFile;

  @Option(
      names = "--bam",
      required = true,
      arity = "1..*",
      paramLabel = "FILE",
      description = "BAM, SAM or CRAM in any order, or - for standard input; several are lanes.")
  private List<Path> lanes;

  @Mixin private ScanOptions options;
  @Mixin private AlleleOptions alleles;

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
    alleles.rules();
  }

  @Override
  protected void execute(Context context) {
    SpliceGraph graph = GraphFile.read(graphFile);
    Scan scan = options.scan(graph, lanes, alleles.rules(), context);
    Outputs outputs = context.outputs();
    Library library = scan.library();
    context
        .parallel()
        .run(
            () ->
                JunctionsFile.write(
                    outputs.get(JunctionsFile.KIND), library.stamp(), scan.junctions()),
            () -> PathsFile.write(outputs.get(PathsFile.KIND), scan.paths()),
            () -> library.write(outputs.get(Library.KIND)));
    scan.alleles().ifPresent(byAllele -> byAllele.write(outputs));
    if (reportSetAside) {
      SetAsideRow.TABLE.write(outputs, SetAsideRow.of(graph, scan));
    }
  }
}
