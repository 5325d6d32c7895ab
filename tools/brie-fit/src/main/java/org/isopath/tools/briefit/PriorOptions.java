package org.isopath.tools.briefit;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.isopath.core.Parallel;
import org.isopath.core.UsageException;
import org.isopath.core.cli.Context;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where the prior comes from. */
final class PriorOptions {
  private static final double MIN_LAMBDA = 1e-4;

  /** Which cells a prior is learned from. */
  enum Sharing {
    SHARED,
    PER_CELL
  }

  /**
   * The priors of an experiment.
   *
   * @param priors one that all cells share, or one for each cell
   */
  record Fit(List<Prior> priors, SavedModel model) {}

  @Option(
      names = "--prior",
      paramLabel = "P",
      description = "shared (one prior is learned from all cells) or per-cell.")
  private Sharing sharing = Sharing.SHARED;

  @Option(
      names = "--event-means",
      description =
          "Also learn a mean for each event over the cells, beside any features. Best for cells of one kind.")
  private boolean eventMeans;

  @Option(
      names = "--lambda",
      paramLabel = "X",
      description =
          "The prior precision of the weights; by default it is learned. The thesis has 0.1.")
  private @Nullable Double lambda;

  @Option(
      names = "--model",
      paramLabel = "FILE",
      description =
          "Learn nothing, and take the prior from this P.brie-model.json, as of bulk data.")
  private @Nullable Path modelFile;

  void validate() {
    UsageException.require(
        lambda == null || lambda >= MIN_LAMBDA, "--lambda must be 0.0001 or more");
    UsageException.require(
        !eventMeans || sharing == Sharing.SHARED, "--event-means needs --prior shared");
    UsageException.require(
        modelFile == null || (sharing == Sharing.SHARED && !eventMeans && lambda == null),
        "--model gives the whole prior; leave out --prior, --event-means and --lambda");
  }

  /**
   * The saved model, if there is one. It is read before the counts, so that a fault shows early.
   */
  Optional<Fit> saved(FeatureTable features) {
    return Optional.ofNullable(modelFile)
        .map(file -> SavedModel.read(file, features))
        .map(model -> new Fit(List.of(model.applyTo(features)), model));
  }

  Fit learn(Experiment experiment, FeatureTable features, Context context) {
    UsageException.require(
        !eventMeans || experiment.cells().size() > 1, "--event-means needs two cells or more");
    List<Scale> scales = Scale.of(features);
    double[][] design = Scale.design(features, scales);
    RowSpace space = new RowSpace(design);
    PriorLearner.Rules rules = new PriorLearner.Rules(lambda, eventMeans);
    List<Prior> priors =
        sharing == Sharing.SHARED
            ? List.of(
                PriorLearner.learn(
                    "", experiment.evidence(), space, rules, context.parallel(), context.log()))
            : learnEach(experiment, space, rules, context);
    return new Fit(priors, SavedModel.of(scales, priors, experiment.events(), design));
  }

  private static List<Prior> learnEach(
      Experiment experiment, RowSpace space, PriorLearner.Rules rules, Context context) {
    List<String> cells = experiment.cells();
    IntFunction<Prior> task =
        cell -> {
          List<EventCells> own =
              experiment.evidence().stream().map(event -> event.only(cell)).toList();
          return PriorLearner.learn(
              cells.get(cell), own, space, rules, new Parallel(1), context.log());
        };
    return context.parallel().map(context.log(), "learning priors", cells.size(), task);
  }
}
