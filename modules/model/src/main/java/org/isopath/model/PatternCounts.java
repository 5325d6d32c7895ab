package org.isopath.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * Fragments and effective lengths by the set of forms that they fit, while they are summed up: for
 * all fragments, and for those on junctions. All fragments are counted before any length is added,
 * since only the patterns that have fragments need their own lengths.
 */
final class PatternCounts {
  /** The sums of one kind of fragments. */
  static final class Sums {
    private final double[] lengths;
    private final double[] uniqueLengths;
    private final double[] uniqueCounts;
    private final double[] uniqueUnspliced;

    /**
     * For each pattern with fragments: what one molecule of each form gives it, its count, and the
     * fragments that were put down to unspliced RNA.
     */
    private final List<double[]> rows = new ArrayList<>();

    private Sums(int forms) {
      lengths = new double[forms];
      uniqueLengths = new double[forms];
      uniqueCounts = new double[forms];
      uniqueUnspliced = new double[forms];
    }

    /**
     * Sets the fragments that fit only {@code form} to a part of them, each worth less than one.
     */
    void discount(int form, double part, double worth) {
      uniqueCounts[form] *= part * worth;
      lengths[form] -= uniqueLengths[form];
      uniqueLengths[form] *= worth;
      lengths[form] += uniqueLengths[form];
    }

    /**
     * The sums. A pattern that no form can give is left out.
     *
     * @param reliability gives that of the result from each form's unique fragments
     */
    LocalCounts finish(ToDoubleFunction<double[]> reliability) {
      for (int form = 0; form < lengths.length; form++) {
        uniqueCounts[form] = uniqueLengths[form] > 0 ? uniqueCounts[form] : 0;
      }
      return new LocalCounts(
          mixture(uniqueCounts, 0),
          uniqueCounts,
          uniqueLengths,
          reliability.applyAsDouble(uniqueCounts));
    }

    /** The fragments that were put down to unspliced RNA, in the classes that they would fit. */
    Mixture unspliced() {
      return mixture(uniqueUnspliced, 1);
    }

    private Mixture mixture(double[] unique, int column) {
      Mixture.Builder mixture = new Mixture.Builder(lengths);
      for (int form = 0; form < lengths.length; form++) {
        if (unique[form] > 0 && uniqueLengths[form] > 0) {
          mixture.addEntry(form, uniqueLengths[form]).endClass(unique[form]);
        }
      }
      for (double[] row : rows) {
        if (row[lengths.length + column] > 0 && isPossible(row)) {
          mixture.add(row[lengths.length + column], row);
        }
      }
      return mixture.build();
    }

    private boolean isPossible(double[] row) {
      for (int form = 0; form < lengths.length; form++) {
        if (row[form] > 0) {
          return true;
        }
      }
      return false;
    }

    private double[] newRow() {
      double[] row = new double[lengths.length + 2];
      rows.add(row);
      return row;
    }
  }

  private record Rows(double[] all, double[] spliced) {}

  private final int forms;
  private final Sums all;
  private final Sums spliced;

  /** The patterns of two forms or more. */
  private final Map<FormSet, Rows> shared = new HashMap<>();

  private boolean empty = true;

  PatternCounts(int forms) {
    this.forms = forms;
    all = new Sums(forms);
    spliced = new Sums(forms);
  }

  Sums all() {
    return all;
  }

  Sums spliced() {
    return spliced;
  }

  boolean isEmpty() {
    return empty;
  }

  void count(FormSet pattern, boolean hasJunction, double fragments, double unspliced) {
    empty = false;
    double onJunction = hasJunction ? fragments : 0;
    if (pattern.size() == 1) {
      all.uniqueCounts[pattern.first()] += fragments;
      spliced.uniqueCounts[pattern.first()] += onJunction;
      all.uniqueUnspliced[pattern.first()] += unspliced;
      spliced.uniqueUnspliced[pattern.first()] += hasJunction ? unspliced : 0;
      return;
    }
    Rows rows = shared.get(pattern);
    if (rows == null) {
      rows = new Rows(all.newRow(), spliced.newRow());
      shared.put(pattern, rows);
    }
    rows.all[forms] += fragments;
    rows.spliced[forms] += onJunction;
    rows.all[forms + 1] += unspliced;
    rows.spliced[forms + 1] += hasJunction ? unspliced : 0;
  }

  /** Adds fragments that one molecule of {@code form}, which is in the pattern, gives to it. */
  void weigh(FormSet pattern, int form, double fragments, double onJunction) {
    all.lengths[form] += fragments;
    spliced.lengths[form] += onJunction;
    if (pattern.size() == 1) {
      all.uniqueLengths[form] += fragments;
      spliced.uniqueLengths[form] += onJunction;
      return;
    }
    Rows rows = shared.get(pattern);
    if (rows != null) {
      rows.all[form] += fragments;
      rows.spliced[form] += onJunction;
    }
  }
}
