package org.isopath.model;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Fragments and effective lengths by the set of forms that they fit, while they are summed up. */
final class PatternCounts {
  private final int forms;
  private final Map<FormSet, double[]> counts = new LinkedHashMap<>();

  /** By pattern and form: the fragments that one molecule of the form gives to the pattern. */
  private final Map<FormSet, double[]> weights = new LinkedHashMap<>();

  PatternCounts(int forms) {
    this.forms = forms;
  }

  void count(FormSet pattern, double fragments) {
    counts.computeIfAbsent(pattern, key -> new double[1])[0] += fragments;
  }

  void weigh(FormSet pattern, int form, double fragments) {
    weights.computeIfAbsent(pattern, key -> new double[forms])[form] += fragments;
  }

  /** Sets the fragments that fit only {@code form} to a part of them, each worth less than one. */
  void discount(int form, double part, double worth) {
    FormSet own = FormSet.NONE.with(form);
    counts.getOrDefault(own, new double[1])[0] *= part * worth;
    weights.getOrDefault(own, new double[forms])[form] *= worth;
  }

  boolean isEmpty() {
    return counts.isEmpty();
  }

  /**
   * The sums. A pattern that no form can give is left out.
   *
   * @param reliability gives that of the result from each form's unique fragments
   */
  LocalCounts finish(ToDoubleFunction<double[]> reliability) {
    double[] lengths = new double[forms];
    double[] uniqueLengths = new double[forms];
    double[] uniqueCounts = new double[forms];
    weights.forEach(
        (pattern, ofForms) -> {
          for (int form = 0; form < forms; form++) {
            lengths[form] += ofForms[form];
            if (pattern.size() == 1 && ofForms[form] > 0) {
              uniqueLengths[form] = ofForms[form];
              uniqueCounts[form] = counts.getOrDefault(pattern, new double[1])[0];
            }
          }
        });
    Mixture.Builder mixture = new Mixture.Builder(lengths);
    counts.forEach(
        (pattern, count) -> {
          double[] ofForms = weights.get(pattern);
          if (ofForms != null && count[0] > 0) {
            mixture.add(count[0], ofForms);
          }
        });
    return new LocalCounts(
        mixture.build(), uniqueCounts, uniqueLengths, reliability.applyAsDouble(uniqueCounts));
  }
}
