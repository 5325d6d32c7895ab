package org.isopath.core.sample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isopath.core.InputException;
import org.isopath.core.Words;

/**
 * The design matrix of a linear model over the samples of a sheet: an intercept, the columns of
 * each {@link Term} in turn, and perhaps an effect per subject. Subjects are kept apart from the
 * matrix, so that a fit can take time in proportion to their number.
 */
public final class Design {
  private final List<Term> terms;
  private final double[][] rows;
  private final int[] subjectOf;
  private final int subjects;

  private Design(List<Term> terms, int[] subjectOf, int subjects) {
    this.terms = List.copyOf(terms);
    this.subjectOf = subjectOf;
    this.subjects = subjects;
    this.rows = IntStream.range(0, subjectOf.length).mapToObj(this::code).toArray(double[][]::new);
  }

  /** A design of independent samples. A confounded one is refused, naming the columns. */
  public static Design of(SampleSheet sheet, List<Term> terms) {
    return new Design(terms, new int[sheet.samples().size()], 0).unconfounded(sheet);
  }

  /** As {@link #of}, with an effect for each subject, who must have two samples or more. */
  public static Design withSubjects(SampleSheet sheet, List<Term> terms) {
    List<String> names = sheet.levels(SampleSheet.SUBJECT);
    List<String> values = Term.valuesOf(sheet, SampleSheet.SUBJECT);
    Map<String, Integer> counts = new HashMap<>();
    values.forEach(value -> counts.merge(value, 1, Integer::sum));
    for (int i = 0; i < values.size(); i++) {
      if (counts.getOrDefault(values.get(i), 0) == 1) {
        throw sheet.error(
            sheet.samples().get(i),
            "is the only one of subject %s; add its partner, or remove the row or the subject column"
                .formatted(Words.quoted(values.get(i))));
      }
    }
    return new Design(terms, values.stream().mapToInt(names::indexOf).toArray(), names.size())
        .unconfounded(sheet);
  }

  public int samples() {
    return rows.length;
  }

  /** The number of columns, with the intercept and without the subjects. */
  public int width() {
    return rows[0].length;
  }

  /** One entry of the matrix; column 0 is the intercept. */
  public double value(int sample, int column) {
    return rows[sample][column];
  }

  /** The number of subject effects, which is 0 for independent samples. */
  public int subjects() {
    return subjects;
  }

  /** The index of the sample's subject. */
  public int subject(int sample) {
    return subjectOf[sample];
  }

  private double[] code(int sample) {
    DoubleStream codes = terms.stream().flatMapToDouble(t -> Arrays.stream(t.codes()[sample]));
    return DoubleStream.concat(DoubleStream.of(1), codes).toArray();
  }

  private boolean isConfounded() {
    int[] all = IntStream.range(0, samples()).toArray();
    return Projection.unweighted(this, all).rank() < Math.max(1, subjects) + width() - 1;
  }

  /** Refuses a confounded design, naming a set of columns of which none can be spared. */
  private Design unconfounded(SampleSheet sheet) {
    if (!isConfounded()) {
      return this;
    }
    Design unpaired = new Design(terms, new int[samples()], 0);
    Design least = unpaired.isConfounded() ? unpaired : this;
    for (Term term : terms) {
      List<Term> others = new ArrayList<>(least.terms);
      others.remove(term);
      Design smaller = new Design(others, least.subjectOf, least.subjects);
      least = smaller.isConfounded() ? smaller : least;
    }
    String columns =
        least.terms.stream()
            .map(term -> Words.quoted(term.column()))
            .collect(Collectors.joining(" and ", least.subjects > 0 ? "'subject' and " : "", ""));
    throw InputException.in(
        sheet.file(),
        "the columns "
            + columns
            + " are confounded: their effects cannot be told apart; leave one out of the model");
  }
}
