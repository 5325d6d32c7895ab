package org.isopath.tools.testrmatsiso;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.isopath.core.Log;
import org.isopath.core.UsageException;
import org.isopath.core.Words;
import org.isopath.core.sample.ContrastOptions;
import org.isopath.core.sample.SampleSheet;
import org.isopath.core.sample.Term;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say what is tested and what is adjusted for. */
final class DesignOptions {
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
              + " samples are compared within subjects.")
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
  void validate(boolean plain) {
    UsageException.require(
        predictor == null || !(overall || contrasts.given()),
        "--predictor takes the place of --contrast, --contrasts and --overall");
    UsageException.require(
        !plain || (predictor == null && !overall && adjusted().isEmpty()),
        "--method rmatsiso only compares two conditions; --covariates, --factors, --predictor and"
            + " --overall need --method moderated");
    UsageException.require(
        !adjusted().contains(tested()),
        Words.quoted(tested()) + " is tested, so it cannot be a covariate");
  }

  SampleSheet readSheet() {
    return SampleSheet.read(file, tested());
  }

  /** The hypotheses to test, each noted in the log with its model. */
  List<Hypothesis> hypotheses(SampleSheet sheet, boolean plain, Log log) {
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
      boolean onlyOverall = !plain && !contrasts.given() && conditions.size() > 2;
      if (overall || onlyOverall) {
        log.note("testing for any difference among " + Words.some(conditions));
        hypotheses.add(maker.overall());
      }
      if (!onlyOverall) {
        contrasts.resolve(sheet, log).forEach(contrast -> hypotheses.add(maker.contrast(contrast)));
      }
    }
    noteModel(maker, log);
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

  private void noteModel(Hypotheses maker, Log log) {
    SampleSheet sheet = maker.sheet();
    if (maker.paired()) {
      log.note(
          "paired: comparing within " + sheet.levels(SampleSheet.SUBJECT).size() + " subjects");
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
            .toList();
    if (!unused.isEmpty()) {
      log.note("not in the model: " + Words.some(unused) + "; --covariates adjusts for a column");
    }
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
