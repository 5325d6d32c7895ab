package org.isopath.tools.quantify;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.isopath.cohort.internal.rows.IsoformRow;
import org.isopath.core.InputException;
import org.isopath.core.Log;
import org.isopath.core.Numbers;
import org.isopath.core.UsageException;
import org.isopath.core.cli.Context;
import org.isopath.core.cli.Launcher;
import org.isopath.core.cli.Tool;
import org.isopath.counts.PathCounts;
import org.isopath.counts.PathsFile;
import org.isopath.graph.SpliceGraph;
import org.isopath.graph.internal.GraphOption;
import org.isopath.model.FragmentModel;
import org.isopath.model.PathModel;
import org.isopath.model.internal.library.LibraryModel;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code quantify}. */
@Command(
    name = "quantify",
    header = "Estimates each isoform's abundance and share of its gene, with a 95%% interval.",
    description = {
      "Example:",
      "  quantify --graph genes.graph.json.gz --paths out/liver.paths.tsv.gz \\",
      "    --fraglen out/liver.fraglen.json --prefix out/liver",
      "",
      "Writes P.isoforms.tsv, P.genes.tsv, and P.salmon/ for tximport."
    })
public final class Quantify extends Tool {
  private static final int MAX_DRAWS = 1000;
  private static final int MAX_ITERATIONS = 100_000;
  private static final double PAPER_PRIOR = 2;

  /** The prior and the estimate. */
  enum Model {
    DEFAULT,
    CASPER
  }

  @Mixin private GraphOption graphOption;

  @Option(
      names = "--paths",
      required = true,
      paramLabel = "FILE",
      description = "The path counts from count-exon-paths.")
  private Path pathsFile;

  @Option(
      names = "--fraglen",
      required = true,
      paramLabel = "FILE",
      description = "The fragment model from estimate-fraglen.")
  private Path fraglenFile;

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description =
          "default: the posterior mean under a prior learned from the sample. casper: the"
              + " posterior mode of Rossell et al. (2014).")
  private Model model = Model.DEFAULT;

  @Option(
      names = "--concentration",
      paramLabel = "A",
      description = "The default model's prior on a gene's shares, in place of a learned one.")
  private @Nullable Double concentration;

  @Option(
      names = "--prior-q",
      paramLabel = "Q",
      description = "The casper model's prior: 2 unless given, and 1 is maximum likelihood.")
  private @Nullable Double priorQ;

  @Option(
      names = "--draws",
      paramLabel = "N",
      description = "Posterior draws to write into P.salmon/, where tximport reads them.")
  private int draws;

  @Option(
      names = "--sampler",
      paramLabel = "SAMPLER",
      description =
          "gibbs or mh. The default model always uses gibbs. The casper model has asymptotic"
              + " intervals unless this or --draws is given, and then uses mh by default.")
  private @Nullable Sampler sampler;

  @Option(
      names = "--iterations",
      paramLabel = "N",
      description = "The least length of each chain; by default 10,000 for mh and 200 for gibbs.")
  private @Nullable Integer iterations;

  @Option(
      names = "--fasta",
      paramLabel = "FILE",
      description =
          "The genome, to correct GC and priming bias in counts that were made without it.")
  private @Nullable Path fasta;

  public static void main(String[] args) {
    Launcher.launch(new Quantify(), args);
  }

  @Override
  protected void validate() {
    boolean casper = model == Model.CASPER;
    UsageException.require(priorQ == null || casper, "--prior-q needs --model casper");
    UsageException.require(
        priorQ == null || priorQ >= 1, "--prior-q must be 1 or more, or there is no mode");
    UsageException.require(sampler != Sampler.MH || casper, "--sampler mh needs --model casper");
    UsageException.require(
        concentration == null || !casper,
        "--concentration is for the default model; use --prior-q");
    UsageException.requireRange(
        "--concentration", concentration, Concentration.LEAST, Concentration.MOST);
    UsageException.requireRange("--draws", draws, 0, MAX_DRAWS);
    UsageException.requireRange(
        "--iterations", iterations, Sampling.MIN_ITERATIONS, MAX_ITERATIONS);
  }

  @Override
  protected void execute(Context context) {
    SpliceGraph graph = graphOption.read();
    List<PathCounts> counts = new ArrayList<>();
    FragmentModel fragments =
        context
            .parallel()
            .beside(
                () -> FragmentModel.read(fraglenFile),
                () -> counts.add(PathsFile.read(pathsFile, graph)));
    List<IslandData> islands = load(graph, counts.remove(0), fragments, context);
    Estimator estimator = estimator(islands, context);
    List<IslandEstimate> estimates =
        estimator.estimateAll(islands, context.parallel(), context.seed(), context.log());
    Results results = new Results(fragments.sample(), islands, estimates);
    report(results, context.log());
    context
        .parallel()
        .run(
            () -> IsoformRow.TABLE.write(context.outputs(), results.isoforms()),
            () -> GeneRow.TABLE.write(context.outputs(), results.genes()),
            () -> SalmonFolder.write(context.outputs().get("salmon"), results, draws));
  }

  private List<IslandData> load(
      SpliceGraph graph, PathCounts counts, FragmentModel fragments, Context context) {
    fragments.stamp().requireSame(fraglenFile, counts.stamp());
    boolean published = model == Model.CASPER;
    if (published && fragments.longReads().share() > 0) {
      throw InputException.in(
          pathsFile,
          "this sample has long reads, and casper is a model of short ones; leave out --model casper");
    }
    if (!published) {
      counts.noteOfWhatIsMissing().ifPresent(context.log()::note);
    }
    CorrectedSample sample = CorrectedSample.of(graph, counts, fragments, fasta, context);
    LibraryModel paths =
        published ? PathModel.published(fragments) : LibraryModel.of(sample.fragments());
    List<IslandData> islands =
        context
            .parallel()
            .map(
                graph.islands(),
                island -> IslandData.of(island, sample.counts().in(island), paths));
    if (islands.stream().allMatch(island -> island.mixture().classCount() == 0)) {
      throw InputException.in(
          pathsFile,
          "no fragment fits a transcript at the fragment lengths of "
              + fraglenFile
              + "; check them");
    }
    return published && fasta != null
        ? context.parallel().map(islands, sample::withSequenceLengths)
        : islands;
  }

  private Estimator estimator(List<IslandData> islands, Context context) {
    if (model == Model.CASPER) {
      double q = priorQ == null ? PAPER_PRIOR : priorQ;
      Sampler chosen = sampler == null ? Sampler.MH : sampler;
      return sampler == null && draws == 0 && iterations == null
          ? new CasperEstimator(q)
          : new CasperEstimator(q, chosen, sampling(chosen));
    }
    double prior =
        concentration != null
            ? concentration
            : Concentration.learn(islands, context.parallel(), context.seed());
    context.log().note("the prior on a gene's shares has concentration " + Numbers.fixed(prior, 3));
    return new DefaultEstimator(prior, sampling(Sampler.GIBBS));
  }

  private Sampling sampling(Sampler chosen) {
    return new Sampling(iterations == null ? chosen.defaultIterations() : iterations, draws);
  }

  private static void report(Results results, Log log) {
    long expressed = results.genes().stream().filter(gene -> gene.fragments() > 0).count();
    long unsettled =
        results.genes().stream().filter(gene -> gene.status() == Status.NOT_CONVERGED).count();
    log.note(
        "%s fragments in %s of %s genes; %s of all are unexplained"
            .formatted(
                Numbers.grouped(Math.round(results.fragments())),
                Numbers.grouped(expressed),
                Numbers.grouped(results.genes().size()),
                Numbers.percent(results.unexplainedShare())));
    if (unsettled > 0) {
      log.warn(
          "the chains of "
              + Numbers.grouped(unsettled)
              + " genes did not converge and have that status; raise --iterations if they matter");
    }
  }
}
