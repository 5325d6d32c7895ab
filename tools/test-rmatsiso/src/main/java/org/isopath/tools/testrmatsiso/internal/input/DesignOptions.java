package org.isopath.tools.testrmatsiso.internal.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.isopath.cohort.internal.design.Hypotheses;
import org.isopath.cohort.internal.design.Hypothesis;
import org.isopath.core.Log;
import org.isopath.core.UsageException;
import org.isopath.core.Words;
import org.isopath.core.sample.Contrast;
import org.isopath.core.sample.ContrastOptions;
import org.isopath.core.sample.SampleSheet;
import org.isopath.core.sample.Term;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say what is tested and what is adjusted for. */
public final class DesignOptions {
  /** Columns of a sheet that are no covariates. */
  private static final List<String> TECHNICAL =
      List.of(
          SampleSheet.STRANDEDNESS, SampleSheet.VCF, SampleSheet.VCF_SAMPLE, SampleSheet.SUBJECT);

  @Option(
      names = "--samples",
      required = true,
      paramLabel = "FILE",
      description =
          "The sample sheet: sample, condition, and any covariates. If it has a subject column,"
              + " the samples of one subject share a random effect.")
  private Path file;

  @Mixin private ContrastOptions contrasts;

  @Option(
      names = "--overall",
      description =
          "Beside the named contrasts, test for any difference among all conditions. Three or more"
              + " conditions without a contrast get this test anyway.")
  private boolean overall;

  @Option(
      names = "--predictor",
      paramLabel = "COLUMN",
      description =
          "Test for a trend along this column of numbers, such as a genotype's dosage, and not the conditions.")
  private @Nullable String predictor;

  @Option(
      names = "--interaction",
      paramLabel = "COLUMN",
      description =
          "Test whether each contrast differs between the levels of this column, such as genotype,"
              + " and not the contrast itself. Each level is compared with the first in the sheet.")
  private @Nullable String interaction;

  @Option(
      names = "--covariates",
      arity = "1..*",
      split = ",",
      paramLabel = "COLUMN",
      showDefaultValue = Visibility.NEVER,
      description =
          "Columns of the sheet to adjust for. Numbers are continuous, and words a factor.")
  private List<String> covariates = new ArrayList<>();

  @Option(
      names = "--factors",
      arity = "1..*",
      split = ",",
      paramLabel = "COLUMN",
      showDefaultValue = Visibility.NEVER,
      description = "Columns to adjust for as factors even if they hold numbers, such as batches.")
  private List<String> factors = new ArrayList<>();

  @Option(names = "--unpaired", description = "Ignore the sheet's subject column.")
  private boolean unpaired;

  /**
   * Checks the options.
   *
   * @param plain whether the method can only compare two groups of independent samples
   */
  public void validate(boolean plain) {
    UsageException.require(
        predictor == null || !(overall || contrasts.given()),
        "--predictor takes the place of --contrast, --contrasts and --overall");
    UsageException.require(
        interaction == null || (predictor == null && !overall),
        "--interaction needs a contrast, and not --predictor or --overall");
    UsageException.require(
        !interacting().equals(tested()), "--interaction needs a column other than " + tested());
    UsageException.require(
        !plain || (predictor == null && !overall && interaction == null && adjusted().isEmpty()),
        "--method rmatsiso only compares two conditions; --covariates, --factors, --predictor,"
            + " --interaction and --overall need --method moderated");
    UsageException.require(
        !adjusted().contains(tested()),
        Words.quoted(tested()) + " is tested, so it cannot be a covariate");
  }

  public SampleSheet readSheet() {
    return SampleSheet.read(file, tested());
  }

  /** The hypotheses to test, each noted in the log with its model. */
  public List<Hypothesis> hypotheses(SampleSheet sheet, boolean plain, Log log) {
    boolean subjects = !unpaired && sheet.has(SampleSheet.SUBJECT);
    if (subjects && plain) {
      log.warn("--method rmatsiso ignores the subjects; --method moderated compares within them");
    }
    Hypotheses maker = new Hypotheses(sheet, terms(sheet, subjects), subjects && !plain);
    List<Hypothesis> hypotheses = new ArrayList<>();
    if (predictor != null) {
      log.note("testing for a trend along " + Words.quoted(predictor));
      hypotheses.add(maker.trend(predictor));
    } else {
      List<String> conditions = sheet.levels(SampleSheet.CONDITION);
      boolean onlyOverall =
          !plain && interaction == null && !contrasts.given() && conditions.size() > 2;
      if (overall || onlyOverall) {
        log.note("testing for any difference among " + Words.some(conditions));
        hypotheses.add(maker.overall());
      }
      if (!onlyOverall) {
        for (Contrast contrast : contrasts.resolve(sheet, log)) {
          hypotheses.addAll(
              interaction == null
                  ? List.of(maker.contrast(contrast))
                  : maker.interactions(contrast, interacting()));
        }
      }
    }
    noteModel(maker, hypotheses, log);
    return hypotheses;
  }

  /** The covariates. A subject that is named among them is in the model already if paired. */
  private List<Term> terms(SampleSheet sheet, boolean paired) {
    List<String> asFactors = factors.stream().map(Words::normalised).toList();
    return adjusted().stream()
        .filter(column -> !(paired && column.equals(SampleSheet.SUBJECT)))
        .map(
            column ->
                asFactors.contains(column)
                    ? Term.factor(sheet, column, List.of())
                    : Term.of(sheet, column))
        .toList();
  }

  private void noteModel(Hypotheses maker, List<Hypothesis> hypotheses, Log log) {
    SampleSheet sheet = maker.sheet();
    for (Hypothesis hypothesis : hypotheses) {
      long subjects =
          Arrays.stream(hypothesis.compared()).map(hypothesis::subject).distinct().count();
      if (hypothesis.hasSubjects()) {
        String kind =
            hypothesis.isWithinSubjects() ? "paired: comparing within" : "comparing between";
        log.note("%s: %s %s subjects".formatted(hypothesis.name(), kind, subjects));
      }
    }
    for (Term term : maker.covariates()) {
      String kind =
          term.levels().isEmpty() ? "a number" : "a factor of " + Words.some(term.levels());
      log.note("adjusting for " + Words.quoted(term.column()) + " as " + kind);
    }
    List<String> unused =
        sheet.columns().stream()
            .filter(column -> sheet.levels(column).size() > 1 && !column.equals(tested()))
            .filter(column -> !TECHNICAL.contains(column) && !adjusted().contains(column))
            .filter(column -> !column.equals(interacting()))
            .toList();
    if (!unused.isEmpty()) {
      log.note("not in the model: " + Words.some(unused) + "; --covariates adjusts for a column");
    }
  }

  private String interacting() {
    return interaction == null ? "" : Words.normalised(interaction);
  }

  private String tested() {
    return predictor == null ? SampleSheet.CONDITION : Words.normalised(predictor);
  }

  private List<String> adjusted() {
    return Stream.concat(covariates.stream(), factors.stream())
        .map(Words::normalised)
        .distinct()
        .toList();
  }
}
