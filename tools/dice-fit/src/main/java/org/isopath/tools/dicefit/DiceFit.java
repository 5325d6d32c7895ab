package org.isopath.tools.dicefit;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isopath.cohort.internal.rows.DiceGeneRow;
import org.isopath.cohort.internal.rows.DiceRow;
import org.isopath.cohort.internal.rows.DiceStatus;
import org.isopath.cohort.internal.rows.SplicedRow;
import org.isopath.core.Log;
import org.isopath.core.Numbers;
import org.isopath.core.UsageException;
import org.isopath.core.Words;
import org.isopath.core.cli.Context;
import org.isopath.core.cli.Launcher;
import org.isopath.core.cli.Tool;
import org.isopath.core.io.Outputs;
import org.isopath.core.sample.SampleSheet;
import org.isopath.graph.SpliceGraph;
import org.isopath.graph.internal.GraphOption;
import org.isopath.model.SampleFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code dice-fit}. */
@Command(
    name = "dice-fit",
    header = "Estimates each isoform's share of its gene over a time course, all times together.",
    description = {
      "Example:",
      "  dice-fit --samples samples.csv --graph genes.graph.json.gz \\",
      "    --paths out/*.paths.tsv.gz --fraglen out/*.fraglen.json --prefix out/course",
      "",
      "Writes P.dice.tsv, P.dice.genes.tsv, and P.dice.spliced.tsv if the graph has pre-mRNA."
    })
public final class DiceFit extends Tool {
  private static final int DEFAULT_ITERATIONS = 1000;
  private static final int MIN_ITERATIONS = 200;
  private static final int MAX_ITERATIONS = 20_000;

  @Option(
      names = "--samples",
      required = true,
      paramLabel = "FILE",
      description = "The sample sheet, with sample and time. Samples of one time are replicates.")
  private Path samplesFile;

  @Mixin private GraphOption graphOption;

  @Option(
      names = "--paths",
      required = true,
      arity = "1..*",
      paramLabel = "FILE",
      description = "The path counts of each sample, in any order.")
  private List<Path> paths;

  @Option(
      names = "--fraglen",
      required = true,
      arity = "1..*",
      paramLabel = "FILE",
      description = "The fragment model of each sample, in any order.")
  private List<Path> fraglens;

  @Option(
      names = "--predict",
      arity = "1..*",
      split = ",",
      paramLabel = "TIME",
      description = "Further times at which to estimate the shares.")
  private double @Nullable [] predicted;

  @Option(
      names = "--steady-state",
      description =
          "The sheet's last time stands for the steady state: it scales splicing_auc, and is no"
              + " part of that area or of the course's length.")
  private boolean steadyState;

  @Mixin private PriorOptions priorOptions;

  @Option(
      names = "--sampler",
      paramLabel = "SAMPLER",
      description =
          "laplace: the posterior mode and its curvature. mh: the mean and quantiles of a"
              + " Hamiltonian Monte Carlo chain, which is much slower.")
  private Analysis.Sampler sampler = Analysis.Sampler.LAPLACE;

  @Option(
      names = "--iterations",
      paramLabel = "N",
      description = "The least length of each chain of --sampler mh; by default 1,000.")
  private @Nullable Integer iterations;

  public static void main(String[] args) {
    Launcher.launch(new DiceFit(), args);
  }

  @Override
  protected void validate() {
    priorOptions.validate();
    UsageException.require(
        predicted == null || !priorOptions.isSeparate(),
        "--separate fits no curve, so it cannot --predict");
    UsageException.require(
        iterations == null || sampler == Analysis.Sampler.MH, "--iterations needs --sampler mh");
    UsageException.requireRange("--iterations", iterations, MIN_ITERATIONS, MAX_ITERATIONS);
  }

  @Override
  protected List<String> optionalKinds() {
    return List.of(SplicedRow.TABLE.kind());
  }

  @Override
  protected void execute(Context context) {
    SampleSheet sheet = SampleSheet.read(samplesFile, SampleSheet.TIME);
    Timeline timeline =
        Timeline.read(sheet, predicted == null ? new double[0] : predicted, steadyState);
    warnOfConditions(sheet, context.log());
    SpliceGraph graph = graphOption.read();
    List<GeneCourse> genes =
        GeneCourse.read(graph, SampleFiles.match(sheet, graph, paths, fraglens), context);
    Prior prior = priorOptions.prior(genes, timeline, context.parallel());
    context.log().note(describe(prior, timeline));
    int length = iterations == null ? DEFAULT_ITERATIONS : iterations;
    List<GeneResult> results = new Analysis(prior, timeline, sampler, length).fit(genes, context);
    report(results, context.log());
    write(results, context.outputs());
  }

  private static void warnOfConditions(SampleSheet sheet, Log log) {
    List<String> conditions = sheet.levels(SampleSheet.CONDITION);
    long pairs =
        sheet.samples().stream()
            .map(s -> List.of(s.value(SampleSheet.CONDITION), sheet.number(s, SampleSheet.TIME)))
            .distinct()
            .count();
    long times =
        sheet.samples().stream().map(s -> sheet.number(s, SampleSheet.TIME)).distinct().count();
    if (conditions.size() > 1 && pairs > times) {
      log.warn(
          "the conditions %s share times and are fitted as replicates of one course; give each a sheet of its own to keep them apart"
              .formatted(Words.some(conditions)));
    }
  }

  private static String describe(Prior prior, Timeline timeline) {
    String curve =
        prior.isSeparate()
            ? "each time on its own"
            : "theta2 %s, time-sd %s"
                .formatted(Numbers.format(prior.theta2()), Numbers.format(prior.timeSd()));
    return "%s samples at %s times; %s, replicate-sd %s"
        .formatted(
            timeline.sampleCount(),
            timeline.sampled().length,
            curve,
            Numbers.format(prior.replicateSd()));
  }

  private static void report(List<GeneResult> results, Log log) {
    Map<DiceStatus, Long> counts = new TreeMap<>();
    results.forEach(result -> counts.merge(result.status(), 1L, Long::sum));
    String summary =
        counts.entrySet().stream()
            .map(each -> Numbers.grouped(each.getValue()) + " " + Words.underscored(each.getKey()))
            .collect(Collectors.joining(", ", "genes by status: ", ""));
    if (counts.containsKey(DiceStatus.NOT_CONVERGED)
        || counts.containsKey(DiceStatus.TOO_MANY_ISOFORMS)) {
      log.warn(summary);
    } else {
      log.note(summary);
    }
    if (Set.of(DiceStatus.NO_FRAGMENTS, DiceStatus.ONE_ISOFORM).containsAll(counts.keySet())) {
      log.warn(
          "no gene with fragments has two isoforms, so every share is 1; to follow splicing itself,"
              + " build the graph with --pre-mrna and count again");
    }
  }

  private static void write(List<GeneResult> results, Outputs outputs) {
    DiceRow.TABLE.write(outputs, () -> rows(results, GeneResult::diceRows).iterator());
    DiceGeneRow.TABLE.write(outputs, results.stream().map(GeneResult::geneRow).toList());
    if (results.stream().anyMatch(GeneResult::hasPreMrna)) {
      SplicedRow.TABLE.write(outputs, rows(results, GeneResult::splicedRows).toList());
    }
  }

  private static <R> Stream<R> rows(List<GeneResult> results, Function<GeneResult, List<R>> of) {
    return results.stream().map(of).flatMap(List::stream);
  }
}
