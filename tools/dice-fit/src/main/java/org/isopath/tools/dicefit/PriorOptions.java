package org.isopath.tools.dicefit;

import java.util.ArrayList;
import java.util.List;
import org.isopath.core.Parallel;
import org.isopath.core.UsageException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that state the prior, or leave parts of it to be learned. */
final class PriorOptions {
  private static final double MIN_THETA1 = 0.01;
  private static final double MAX_THETA1 = 30;
  private static final double MAX_SD = 3;

  /** The form of the prior. */
  enum Model {
    DEFAULT,
    DICESEQ
  }

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description =
          "default: all isoforms alike, with learned scatter about the curve. diceseq: the"
              + " paper's, with the last isoform as reference and no scatter.")
  private Model model = Model.DEFAULT;

  @Option(names = "--separate", description = "Fit each time on its own.")
  private boolean separate;

  @Option(
      names = "--theta1",
      paramLabel = "VARIANCE",
      description = "The prior variance of an isoform's latent value.")
  private double theta1 = 3;

  @Option(
      names = "--theta2",
      paramLabel = "SQUARE",
      description =
          "The square of the time over which shares stay alike, in the sheet's unit; by default"
              + " that of a third of the course.")
  private @Nullable Double theta2;

  @Option(names = "--learn-theta2", description = "Learn one --theta2 for all genes.")
  private boolean learnTheta2;

  @Option(
      names = "--time-sd",
      paramLabel = "SD",
      description = "The scatter of a time about the smooth curve, in place of a learned one.")
  private @Nullable Double timeSd;

  @Option(
      names = "--replicate-sd",
      paramLabel = "SD",
      description = "The scatter of replicates about their time, in place of a learned one.")
  private @Nullable Double replicateSd;

  void validate() {
    UsageException.requireRange("--theta1", theta1, MIN_THETA1, MAX_THETA1);
    UsageException.require(theta2 == null || theta2 > 0, "--theta2 must be above 0");
    UsageException.require(
        theta2 == null || !learnTheta2, "give --theta2 or --learn-theta2, not both");
    UsageException.require(
        !separate || (theta2 == null && !learnTheta2 && timeSd == null),
        "--separate fits no curve, so it takes no --theta2, --learn-theta2 or --time-sd");
    UsageException.requireRange("--time-sd", timeSd, 0, MAX_SD);
    UsageException.requireRange("--replicate-sd", replicateSd, 0, MAX_SD);
  }

  boolean isSeparate() {
    return separate;
  }

  /** The prior, with what was not given learned from {@code genes}. */
  Prior prior(List<GeneCourse> genes, Timeline timeline, Parallel parallel) {
    boolean published = model == Model.DICESEQ;
    double square = theta2 == null ? Math.pow(timeline.span() / 3, 2) : theta2;
    double ofReplicates = replicateSd == null ? 0 : replicateSd;
    Prior given =
        separate
            ? Prior.separate(published, theta1, ofReplicates)
            : new Prior(published, theta1, square, timeSd == null ? 0 : timeSd, ofReplicates);
    List<PriorLearner.Axis> unknown = new ArrayList<>();
    if (learnTheta2) {
      unknown.add(PriorLearner.Axis.theta2(square));
    }
    if (!published && !separate && timeSd == null) {
      unknown.add(PriorLearner.Axis.TIME_SD);
    }
    if (!published && timeline.hasReplicates() && replicateSd == null) {
      unknown.add(PriorLearner.Axis.REPLICATE_SD);
    }
    return new PriorLearner(genes, timeline, parallel).learn(given, unknown);
  }
}
