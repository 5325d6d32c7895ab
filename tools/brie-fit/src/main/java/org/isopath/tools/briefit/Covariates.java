package org.isopath.tools.briefit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isopath.core.InputException;
import org.isopath.core.Log;
import org.isopath.core.Numbers;
import org.isopath.core.Words;
import org.isopath.core.sample.Design;
import org.isopath.core.sample.SampleSheet;
import org.isopath.core.sample.Term;

/** What a sheet says about the cells, coded for linear models. */
final class Covariates {
  /** Stands for a cell that the sheet lacks. */
  static final int ABSENT = -1;

  /** A design, in which samples with equal rows share one array. */
  record Model(Design design, List<double[]> rows) {
    static Model of(SampleSheet sheet, List<Term> terms) {
      Design design = Design.of(sheet, terms);
      Map<List<Double>, double[]> distinct = new HashMap<>();
      List<double[]> rows = new ArrayList<>();
      while (rows.size() < design.samples()) {
        double[] row = new double[design.width()];
        Arrays.setAll(row, column -> design.value(rows.size(), column));
        rows.add(distinct.computeIfAbsent(Arrays.stream(row).boxed().toList(), key -> row));
      }
      return new Model(design, rows);
    }
  }

  private final SampleSheet sheet;
  private final List<Term> terms;
  private final Model full;
  private final List<Model> reduced = new ArrayList<>();

  /** Refuses columns that are missing, constant or confounded. */
  Covariates(SampleSheet sheet, List<String> columns) {
    this.sheet = sheet;
    terms = columns.stream().distinct().map(column -> term(sheet, column)).toList();
    full = Model.of(sheet, terms);
    for (Term term : terms) {
      reduced.add(
          Model.of(
              sheet,
              terms.stream().filter(other -> !other.column().equals(term.column())).toList()));
    }
  }

  List<Term> terms() {
    return terms;
  }

  Model full() {
    return full;
  }

  /** The model with all terms but one. */
  Model without(int term) {
    return reduced.get(term);
  }

  /** The first column of a term in the full model. */
  int firstColumn(int term) {
    return 1 + terms.stream().limit(term).mapToInt(Term::width).sum();
  }

  /** The index in the sheet of each cell, or {@link #ABSENT}. Fails if the sheet has no cell. */
  int[] match(List<String> cells, Log log) {
    Map<String, Integer> indices = new HashMap<>();
    sheet.samples().forEach(sample -> indices.put(sample.name(), indices.size()));
    List<String> absent = cells.stream().filter(cell -> !indices.containsKey(cell)).toList();
    if (absent.size() == cells.size()) {
      throw InputException.in(
          sheet.file(),
          "no sample is a cell: the sheet has %s, and the counts have %s; name the cells in the column sample"
              .formatted(Words.quoted(sheet.samples().get(0).name()), Words.quoted(cells.get(0))));
    }
    if (!absent.isEmpty()) {
      log.warn(
          "the tests leave out the cells that %s lacks: %s"
              .formatted(sheet.file(), Words.some(absent)));
    }
    int uncounted = indices.size() - (cells.size() - absent.size());
    if (uncounted > 0) {
      log.warn(
          "%s samples of %s have no counts".formatted(Numbers.grouped(uncounted), sheet.file()));
    }
    return cells.stream().mapToInt(cell -> indices.getOrDefault(cell, ABSENT)).toArray();
  }

  /** Conditions are groups, even where they are numbered. */
  private static Term term(SampleSheet sheet, String column) {
    return Words.normalised(column).equals(SampleSheet.CONDITION)
        ? Term.factor(sheet, column, List.of())
        : Term.of(sheet, column);
  }
}
