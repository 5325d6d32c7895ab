package org.isopath.cohort.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopath.cohort.internal.design.Hypothesis.Group;
import org.isopath.core.InputException;
import org.isopath.core.Words;
import org.isopath.core.sample.Contrast;
import org.isopath.core.sample.Design;
import org.isopath.core.sample.Sample;
import org.isopath.core.sample.SampleSheet;
import org.isopath.core.sample.Term;
import org.isopath.stats.Vectors;

/**
 * Makes the hypotheses about one sheet, all adjusted for the same covariates.
 *
 * @param withSubjects whether the samples of one subject share a random effect
 */
public record Hypotheses(SampleSheet sheet, List<Term> covariates, boolean withSubjects) {
  /** The most columns of a design. A fit takes time in proportion to their square. */
  private static final int MAX_COLUMNS = 50;

  /** Two conditions against each other. The samples of others help with spread and covariates. */
  public Hypothesis contrast(Contrast contrast) {
    List<String> compared = List.of(contrast.reference(), contrast.test());
    return amongLevels(
        contrast.name(), Term.factor(sheet, SampleSheet.CONDITION, compared), compared, 1);
  }

  /** Any difference among all conditions. */
  public Hypothesis overall() {
    Term condition = Term.factor(sheet, SampleSheet.CONDITION, List.of());
    return amongLevels("overall", condition, condition.levels(), condition.width());
  }

  /** A trend along a column of numbers. Its groups are the samples on each side of the mean. */
  public Hypothesis trend(String column) {
    Term predictor = Term.continuous(sheet, column);
    double[][] codes = predictor.codes();
    double[][] rows = rows(List.of(predictor));
    Comparator<double[]> byValue = Comparator.comparingDouble(code -> code[0]);
    double[] least = Arrays.stream(codes).min(byValue).orElseThrow();
    double[] greatest = Arrays.stream(codes).max(byValue).orElseThrow();
    List<Group> ends =
        List.of(
            new Group("lowest", samples(i -> codes[i][0] < 0), withMeanCovariates(rows, least)),
            new Group(
                "highest", samples(i -> codes[i][0] >= 0), withMeanCovariates(rows, greatest)));
    return checked(new Hypothesis(column, rows, subjects(), 1, ends, false), column);
  }

  /**
   * Whether the contrast differs between the first level of {@code column} and each other level.
   */
  public List<Hypothesis> interactions(Contrast contrast, String column) {
    List<String> levels = Term.factor(sheet, column, List.of()).levels();
    // The interaction brings the column's own effect with it.
    List<Term> others =
        covariates.stream()
            .filter(term -> !Words.normalised(term.column()).equals(Words.normalised(column)))
            .toList();
    Hypotheses without = new Hypotheses(sheet, others, withSubjects);
    return levels.stream()
        .skip(1)
        .map(level -> without.interaction(contrast, column, List.of(levels.get(0), level)))
        .toList();
  }

  /** The last column of each factor compares its two leading levels, so their product is tested. */
  private Hypothesis interaction(Contrast contrast, String column, List<String> levels) {
    List<String> conditions = List.of(contrast.reference(), contrast.test());
    Term condition = Term.factor(sheet, SampleSheet.CONDITION, conditions);
    Term factor = Term.factor(sheet, column, levels);
    for (String level : factor.levels()) {
      condition.levels().forEach(one -> cell(one, column, level));
    }
    double[][] products = new double[factor.codes().length][condition.width() * factor.width()];
    for (int i = 0; i < products.length; i++) {
      double[] left = condition.codes()[i];
      double[] right = factor.codes()[i];
      Arrays.setAll(products[i], j -> left[j / right.length] * right[j % right.length]);
    }
    double[][] rows =
        rows(List.of(factor, condition, new Term("condition by " + column, List.of(), products)));
    List<Group> groups = new ArrayList<>();
    for (String level : levels) {
      for (String one : conditions) {
        groups.add(group(one + " in " + level, cell(one, column, level), rows));
      }
    }
    String name = "%s_in_%s_vs_%s".formatted(contrast.name(), levels.get(1), levels.get(0));
    return checked(new Hypothesis(name, rows, subjects(), 1, groups, true), SampleSheet.CONDITION);
  }

  private int[] cell(String condition, String column, String level) {
    int[] members = samples(i -> has(i, SampleSheet.CONDITION, condition) && has(i, column, level));
    if (members.length == 0) {
      throw InputException.in(
          sheet.file(),
          "no sample has the condition %s and the %s %s; an interaction needs every combination"
              .formatted(Words.quoted(condition), column, Words.quoted(level)));
    }
    return members;
  }

  private Hypothesis amongLevels(String name, Term condition, List<String> levels, int tested) {
    double[][] rows = rows(List.of(condition));
    List<Group> groups =
        levels.stream()
            .map(level -> group(level, samples(i -> has(i, condition.column(), level)), rows))
            .toList();
    return checked(
        new Hypothesis(name, rows, subjects(), tested, groups, false), condition.column());
  }

  private Group group(String name, int[] members, double[][] rows) {
    double[] row = rows[members[0]];
    int own = 1 + covariates.stream().mapToInt(Term::width).sum();
    return new Group(
        name, members, withMeanCovariates(rows, Arrays.copyOfRange(row, own, row.length)));
  }

  /** The mean row of the design, with {@code code} in its last columns. */
  private static double[] withMeanCovariates(double[][] rows, double[] code) {
    double[] mean = new double[rows[0].length];
    for (double[] row : rows) {
      mean = Vectors.plus(mean, 1.0 / rows.length, row);
    }
    System.arraycopy(code, 0, mean, mean.length - code.length, code.length);
    return mean;
  }

  private double[][] rows(List<Term> last) {
    Design design = Design.of(sheet, Stream.concat(covariates.stream(), last.stream()).toList());
    if (design.width() > MAX_COLUMNS) {
      throw InputException.in(
          sheet.file(),
          "the model has %s columns, and the limit is %s; use fewer conditions or covariates"
              .formatted(design.width(), MAX_COLUMNS));
    }
    double[][] rows = new double[design.samples()][design.width()];
    for (int i = 0; i < rows.length; i++) {
      int sample = i;
      Arrays.setAll(rows[i], column -> design.value(sample, column));
    }
    return rows;
  }

  private int[] subjects() {
    List<String> names = withSubjects ? sheet.levels(SampleSheet.SUBJECT) : List.of();
    return sheet.samples().stream()
        .filter(sample -> withSubjects)
        .mapToInt(sample -> names.indexOf(sheet.text(sample, SampleSheet.SUBJECT)))
        .toArray();
  }

  /** Refuses a missing partner among paired samples, and groups that are one subject each. */
  private Hypothesis checked(Hypothesis hypothesis, String tested) {
    int[] subjects = hypothesis.subjects();
    int[] compared = hypothesis.compared();
    if (hypothesis.isWithinSubjects()) {
      for (int i : compared) {
        if (samples(other -> subjects[other] == subjects[i]).length == 1) {
          Sample sample = sheet.samples().get(i);
          throw sheet.error(
              sample,
              "is the only one of subject %s; add its partner, or remove the row or the subject column"
                  .formatted(Words.quoted(sheet.text(sample, SampleSheet.SUBJECT))));
        }
      }
    } else if (withSubjects
        && compared.length > hypothesis.groups().size()
        && Arrays.stream(compared).map(i -> subjects[i]).distinct().count()
            == hypothesis.groups().size()) {
      throw InputException.in(
          sheet.file(),
          ("the columns 'subject' and %s are confounded: each group is one subject; add subjects,"
                  + " or compare just these with --unpaired")
              .formatted(Words.quoted(tested)));
    }
    return hypothesis;
  }

  private boolean has(int sample, String column, String value) {
    return sheet.text(sheet.samples().get(sample), column).equals(value);
  }

  private int[] samples(IntPredicate member) {
    return IntStream.range(0, sheet.samples().size()).filter(member).toArray();
  }
}
