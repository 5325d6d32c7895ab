package org.isopath.tools.testrmatsiso;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopath.core.InputException;
import org.isopath.core.sample.Contrast;
import org.isopath.core.sample.Design;
import org.isopath.core.sample.SampleSheet;
import org.isopath.core.sample.Term;
import org.isopath.tools.testrmatsiso.Hypothesis.Group;

/** Makes the hypotheses about one sheet, all adjusted for the same covariates and subjects. */
record Hypotheses(SampleSheet sheet, List<Term> covariates, boolean paired) {
  /** The most columns of a design. A fit takes time in proportion to their cube. */
  private static final int MAX_COLUMNS = 50;

  /** Two conditions against each other. The samples of others help with spread and covariates. */
  Hypothesis contrast(Contrast contrast) {
    List<String> compared = List.of(contrast.reference(), contrast.test());
    Term condition = Term.factor(sheet, SampleSheet.CONDITION, compared);
    return new Hypothesis(contrast.name(), design(condition), 1, groups(condition, compared));
  }

  /** Any difference among all conditions. */
  Hypothesis overall() {
    Term condition = Term.factor(sheet, SampleSheet.CONDITION, List.of());
    return new Hypothesis(
        "overall", design(condition), condition.width(), groups(condition, condition.levels()));
  }

  /** A trend along a column of numbers. Its groups are the samples on each side of the mean. */
  Hypothesis trend(String column) {
    Term predictor = Term.continuous(sheet, column);
    double[][] codes = predictor.codes();
    Comparator<double[]> byValue = Comparator.comparingDouble(code -> code[0]);
    Group lowest =
        new Group(
            "lowest",
            samples(i -> codes[i][0] < 0),
            Arrays.stream(codes).min(byValue).orElseThrow());
    Group highest =
        new Group(
            "highest",
            samples(i -> codes[i][0] >= 0),
            Arrays.stream(codes).max(byValue).orElseThrow());
    return new Hypothesis(column, design(predictor), 1, List.of(lowest, highest));
  }

  private Design design(Term tested) {
    List<Term> terms = Stream.concat(covariates.stream(), Stream.of(tested)).toList();
    Design design = paired ? Design.withSubjects(sheet, terms) : Design.of(sheet, terms);
    if (design.width() > MAX_COLUMNS) {
      throw InputException.in(
          sheet.file(),
          "the model has %s columns, and the limit is %s; use fewer conditions or covariates"
              .formatted(design.width(), MAX_COLUMNS));
    }
    return design;
  }

  private List<Group> groups(Term condition, List<String> levels) {
    return levels.stream()
        .map(
            level -> {
              int[] members =
                  samples(
                      i -> sheet.text(sheet.samples().get(i), condition.column()).equals(level));
              return new Group(level, members, condition.codes()[members[0]]);
            })
        .toList();
  }

  private int[] samples(IntPredicate member) {
    return IntStream.range(0, sheet.samples().size()).filter(member).toArray();
  }
}
