package org.isopath.tools.clusterjunctions;

import java.util.List;
import java.util.Optional;
import org.isopath.core.Log;
import org.isopath.core.UsageException;
import org.isopath.core.cli.Context;
import org.isopath.core.cli.Launcher;
import org.isopath.core.cli.Tool;
import org.isopath.graph.SpliceGraph;
import org.isopath.graph.internal.OptionalGraphOption;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code cluster-junctions}. */
@Command(
    name = "cluster-junctions",
    header =
        "Clusters the junctions of a cohort into a table of counts; it needs no BAM and no annotation.",
    description = {
      "Example:",
      "  cluster-junctions --junctions star/*SJ.out.tab --prefix results/study",
      "",
      "Writes P.counts.tsv.gz, for the --counts of test-rmatsiso, find-outliers and export-qtl. With"
          + " --graph, P.clusters.tsv and P.cluster-introns.tsv also have genes, events and what is novel."
    })
public final class ClusterJunctions extends Tool {
  @Mixin private InputOptions input;
  @Mixin private OptionalGraphOption graphOption;

  @Option(
      names = "--min-reads",
      paramLabel = "N",
      description = "The reads that a junction needs, over all samples.")
  private int minReads = 5;

  @Option(
      names = "--min-share",
      paramLabel = "X",
      description =
          "Its least reads, as a share of those of the commonest junction at either of its ends.")
  private double minShare = 0.001;

  @Option(
      names = "--min-sample-share",
      paramLabel = "X",
      description = "A junction also stays if it has --min-reads and this share in any one sample.")
  private double minSampleShare = 0.05;

  @Option(
      names = "--min-cluster-reads",
      paramLabel = "N",
      description = "The reads that a cluster needs, over all samples.")
  private int minClusterReads = 30;

  @Option(
      names = "--max-intron",
      paramLabel = "N",
      description = "The longest intron, unless the graph has it.")
  private int maxIntron = 500_000;

  @Option(
      names = "--keep-single",
      description =
          "Also keep the junctions that share no splice site, as a reference of find-outliers needs.")
  private boolean keepSingle;

  @Option(
      names = "--skip-checks",
      description =
          "Do not check that the files and the graph are of one assembly and convention, and of distinct samples.")
  private boolean skipChecks;

  public static void main(String[] args) {
    Launcher.launch(new ClusterJunctions(), args);
  }

  @Override
  protected void validate() {
    input.validate();
    UsageException.require(minReads >= 1, "--min-reads must be at least 1");
    UsageException.require(minClusterReads >= 0, "--min-cluster-reads must not be negative");
    UsageException.require(maxIntron >= 1, "--max-intron must be at least 1");
    UsageException.requireRange("--min-share", minShare, 0, 1);
    UsageException.requireRange("--min-sample-share", minSampleShare, 0, 1);
  }

  @Override
  protected void execute(Context context) {
    Log log = context.log();
    Optional<SpliceGraph> graph = graphOption.read();
    KnownIntrons known = new KnownIntrons(graph, log);
    JunctionCohort cohort = input.read(log).withOneSpellingOfContigs();
    if (!skipChecks) {
      CohortChecks.run(cohort, log);
      if (graph.isPresent()) {
        cohort = CohortChecks.fitted(cohort, known, graphOption.file().orElseThrow(), log);
      }
    }
    cohort = Strands.resolve(cohort, known);
    Filters filters =
        new Filters(minReads, minShare, minSampleShare, minClusterReads, maxIntron, keepSingle);
    List<Cluster> clusters = new Clusterer(cohort, known, filters).run(log);
    new ClusterTables(cohort, clusters, known).write(context);
  }
}
