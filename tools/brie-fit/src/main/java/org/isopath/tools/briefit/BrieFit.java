package org.isopath.tools.briefit;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.isopath.cohort.internal.rows.CovariateRow;
import org.isopath.core.InputException;
import org.isopath.core.Log;
import org.isopath.core.Numbers;
import org.isopath.core.Progress;
import org.isopath.core.UsageException;
import org.isopath.core.Words;
import org.isopath.core.cli.Context;
import org.isopath.core.cli.Launcher;
import org.isopath.core.cli.Tool;
import org.isopath.core.io.Outputs;
import org.isopath.core.sample.SampleSheet;
import org.isopath.counts.BrieRow;
import org.isopath.graph.Event;
import org.isopath.graph.Events;
import org.isopath.graph.SpliceGraph;
import org.isopath.graph.internal.GraphOption;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code brie-fit}. */
@Command(
    name = "brie-fit",
    header = "Estimates psi in single cells, under a prior that is learned from the cells.",
    description = {
      "Example:",
      "  brie-fit --graph genes.graph.json.gz --paths cells.paths.tsv.gz \\",
      "    --fraglen cells.fraglen.json --features genes.features.tsv.gz --prefix out/cells",
      "",
      "Writes P.brie.tsv.gz, P.brie-model.json, P.brie-weights.tsv, and sparse matrices in",
      "P.matrix. With --samples it also tests covariates of the cells, into P.brie-test.tsv."
    })
public final class BrieFit extends Tool {
  @Mixin private GraphOption graphOption;

  @Mixin private CountOptions counts;

  @Option(
      names = "--features",
      paramLabel = "FILE",
      description =
          "A table of event_id and columns of numbers, as from brie-features. Only its events are fitted.")
  private @Nullable Path featureFile;

  @Option(
      names = "--types",
      arity = "1..*",
      split = ",",
      paramLabel = "TYPE",
      description = "The types of event to fit, of SE, A5, A3, MX, RI, AF and AL; by default all.")
  private @Nullable List<Event.Type> types;

  @Mixin private PriorOptions priors;

  @Option(
      names = "--samples",
      paramLabel = "FILE",
      description = "A sheet with the cells in its column sample, and their covariates.")
  private @Nullable Path sheetFile;

  @Option(
      names = "--covariates",
      arity = "1..*",
      split = ",",
      paramLabel = "COLUMN",
      description =
          "The columns of the sheet to test, each given the others; by default condition.")
  private @Nullable List<String> columns;

  @Option(
      names = "--measured-only",
      description = "Write no row where a cell has no fragment of an event.")
  private boolean measuredOnly;

  public static void main(String[] args) {
    Launcher.launch(new BrieFit(), args);
  }

  @Override
  protected void validate() {
    counts.validate();
    priors.validate();
    UsageException.require(columns == null || sheetFile != null, "--covariates needs --samples");
  }

  @Override
  protected List<String> optionalKinds() {
    return List.of(CovariateRow.TABLE.kind());
  }

  @Override
  protected void execute(Context context) {
    Optional<Covariates> covariates = readCovariates(context.log());
    SpliceGraph graph = graphOption.read();
    FeatureTable features = readFeatures(graph, context.log());
    Optional<PriorOptions.Fit> saved = priors.saved(features);
    Experiment experiment = counts.read(graph, features.events(), context);
    Outputs outputs = context.outputs();
    covariates.ifPresent(
        given -> CovariateRow.TABLE.write(outputs, CovariateTests.run(experiment, given, context)));

    PriorOptions.Fit fit = saved.orElseGet(() -> priors.learn(experiment, features, context));
    report(experiment, fit.priors(), context.log());
    Estimates estimates = new Estimates(experiment, fit.priors(), context.parallel());
    try (Progress progress = context.log().progress("writing", experiment.events().size())) {
      context
          .parallel()
          .run(
              () -> BrieRow.TABLE.write(outputs, estimates.rows(!measuredOnly, progress)),
              () -> MatrixFolder.write(outputs.get(MatrixFolder.KIND), experiment, estimates),
              () -> fit.model().write(outputs));
    }
  }

  private Optional<Covariates> readCovariates(Log log) {
    if (sheetFile == null) {
      return Optional.empty();
    }
    SampleSheet sheet = SampleSheet.read(sheetFile);
    if (columns == null && sheet.levels(SampleSheet.CONDITION).size() < 2) {
      log.warn(
          sheetFile
              + " has fewer than two conditions, so nothing is tested; name columns with --covariates");
      return Optional.empty();
    }
    return Optional.of(
        new Covariates(sheet, columns == null ? List.of(SampleSheet.CONDITION) : columns));
  }

  private FeatureTable readFeatures(SpliceGraph graph, Log log) {
    List<Event> events =
        Events.of(graph, log).stream()
            .filter(event -> types == null || types.contains(event.type()))
            .toList();
    if (events.isEmpty()) {
      throw InputException.in(
          graphOption.file(),
          "the graph has no event%s; use an annotation with alternative transcripts"
              .formatted(types == null ? "" : " of the types " + Words.some(types)));
    }
    return featureFile == null
        ? FeatureTable.empty(events)
        : FeatureTable.read(featureFile, events, log);
  }

  private static void report(Experiment experiment, List<Prior> priors, Log log) {
    long all = (long) experiment.cells().size() * experiment.events().size();
    log.note(
        "%s cells and %s events; %s of their pairs have fragments, and the rest are imputed"
            .formatted(
                Numbers.grouped(experiment.cells().size()),
                Numbers.grouped(experiment.events().size()),
                Numbers.percent((double) experiment.measured() / all)));
    double sigma =
        priors.stream().mapToDouble(prior -> prior.regression().sigma()).average().orElseThrow();
    log.note(
        "the prior has %s features and sigma %s%s"
            .formatted(
                priors.get(0).regression().weights().length,
                Numbers.fixed(sigma, 2),
                priors.size() > 1 ? " in the mean over cells" : ""));
  }
}
