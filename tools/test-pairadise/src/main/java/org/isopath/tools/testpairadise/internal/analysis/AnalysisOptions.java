package org.isopath.tools.testpairadise.internal.analysis;

import java.util.Objects;
import java.util.Optional;
import org.isopath.core.UsageException;
import org.isopath.core.Words;
import org.isopath.tools.testpairadise.internal.published.CovarianceForm;
import org.isopath.tools.testpairadise.internal.published.PublishedModel;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Option;

/** The options that say how events are tested. */
public final class AnalysisOptions {
  // The filters of allele-specific tests are the published ones (Demirdjian 2018, section 2.11.7).
  private static final double ALLELE_MIN_MEAN_READS = 10;
  private static final double ALLELE_MIN_PSI = 0.05;

  /** The statistical method. */
  public enum Method {
    MODERATED,
    PAIRADISE,
    RMATS_PAIRED;

    @Override
    public String toString() {
      return Words.hyphenated(this);
    }
  }

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description =
          "moderated learns the variances from all events; pairadise and rmats-paired are the"
              + " published likelihood ratio tests.")
  private Method method = Method.MODERATED;

  @Option(
      names = "--alternative",
      paramLabel = "SIDE",
      description = "two-sided, or greater or less: psi of the test group against the reference's.")
  private Alternative alternative = Alternative.TWO_SIDED;

  @Option(
      names = "--min-delta-psi",
      paramLabel = "X",
      description = "Test whether psi differs by more than this.")
  private double minDeltaPsi;

  @Option(
      names = "--pseudocount",
      paramLabel = "X",
      description = "With a published method: add this to each count of the informative pairs.")
  private double pseudocount;

  @Option(
      names = "--equal-variance",
      description = "With --method pairadise: give both groups one variance.")
  private boolean equalVariance;

  @Option(
      names = "--min-pairs",
      paramLabel = "N",
      description =
          "Least number of pairs with reads on both sides; by default 2, or 1 if the design has no more.")
  private @Nullable Integer minPairs;

  @Option(
      names = "--min-reads",
      paramLabel = "X",
      description = "Least reads in each group, over all those pairs.")
  private double minReads = 10;

  @Option(
      names = "--min-mean-reads",
      paramLabel = "X",
      showDefaultValue = Visibility.NEVER,
      description =
          "Least reads per pair in each group; by default 10 for alleles and otherwise 0.")
  private @Nullable Double minMeanReads;

  @Option(
      names = "--min-psi",
      paramLabel = "X",
      showDefaultValue = Visibility.NEVER,
      description =
          "Leave out events whose mean psi is below X in both groups, or above 1 - X in both; by"
              + " default 0.05 for alleles and otherwise 0.")
  private @Nullable Double minPsi;

  public void validate() {
    UsageException.require(
        minDeltaPsi >= 0 && minDeltaPsi < 1, "--min-delta-psi must be at least 0 and less than 1");
    UsageException.require(pseudocount >= 0, "--pseudocount must not be negative");
    UsageException.require(
        pseudocount == 0 || method != Method.MODERATED,
        "--pseudocount needs --method pairadise or rmats-paired");
    UsageException.require(
        !equalVariance || method == Method.PAIRADISE, "--equal-variance needs --method pairadise");
    UsageException.require(minPairs == null || minPairs >= 1, "--min-pairs must be at least 1");
    UsageException.require(minReads >= 0, "--min-reads must not be negative");
    UsageException.require(
        minMeanReads == null || minMeanReads >= 0, "--min-mean-reads must not be negative");
    UsageException.requireRange("--min-psi", minPsi, 0, 0.5);
  }

  /** The analysis of conditions or, if {@code alleles} is set, of alleles. */
  public PairedAnalysis analysis(boolean alleles) {
    PairFilters filters =
        new PairFilters(
            Objects.requireNonNullElse(minPairs, 0),
            minReads,
            Objects.requireNonNullElse(minMeanReads, alleles ? ALLELE_MIN_MEAN_READS : 0),
            Objects.requireNonNullElse(minPsi, alleles ? ALLELE_MIN_PSI : 0));
    return new PairedAnalysis(filters, published(), alternative, minDeltaPsi);
  }

  private Optional<PublishedModel> published() {
    CovarianceForm additive =
        equalVariance ? CovarianceForm.ADDITIVE_EQUAL : CovarianceForm.ADDITIVE;
    return switch (method) {
      case MODERATED -> Optional.empty();
      case PAIRADISE -> Optional.of(new PublishedModel(additive, pseudocount));
      case RMATS_PAIRED -> Optional.of(new PublishedModel(CovarianceForm.FREE, pseudocount));
    };
  }
}
