package org.isopath.tools.briediff;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.isopath.model.CellEvidence;
import org.isopath.model.LogitNormal;
import org.isopath.stats.Rng;

/** The cells of one group that have fragments of one event. Equal cells are kept once. */
final class Group {
  private final Map<Observation, Integer> cells = new LinkedHashMap<>();

  private final Set<String> flags = new LinkedHashSet<>();

  /** The flags of the cells' rows; callers add to it. */
  Set<String> flags() {
    return flags;
  }

  void add(Observation observation) {
    cells.merge(observation, 1, Integer::sum);
  }

  int size() {
    return cells.values().stream().mapToInt(Integer::intValue).sum();
  }

  double fragments() {
    return sum(cell -> cell.evidence().fragments());
  }

  /**
   * Each distinct observation with its number of cells; {@code most} at random if there are more.
   */
  List<Map.Entry<Observation, Integer>> distinct(int most, Rng rng) {
    List<Map.Entry<Observation, Integer>> all = new ArrayList<>(cells.entrySet());
    if (all.size() <= most) {
      return all;
    }
    for (int i = 0; i < most; i++) {
      Collections.swap(all, i, i + rng.nextInt(all.size() - i));
    }
    return all.subList(0, most);
  }

  /**
   * The cells as one, with a common psi: their likelihoods multiply (Huang's thesis, section
   * 5.2.3). Where their lengths or priors differ, those are averaged.
   */
  Observation pooled() {
    CellEvidence evidence =
        new CellEvidence(
            sum(cell -> cell.evidence().inclusion()),
            sum(cell -> cell.evidence().skipping()),
            sum(cell -> cell.evidence().ambiguous()),
            meanByFragments(CellEvidence::lengthShare),
            meanByFragments(CellEvidence::ambiguousShare),
            meanByFragments(CellEvidence::reliability));
    return new Observation(
        evidence,
        LogitNormal.clamped(
            sum(cell -> cell.prior().mean()) / size(), sum(cell -> cell.prior().sd()) / size()));
  }

  private double meanByFragments(ToDoubleFunction<CellEvidence> value) {
    return sum(cell -> cell.evidence().fragments() * value.applyAsDouble(cell.evidence()))
        / fragments();
  }

  private double sum(ToDoubleFunction<Observation> value) {
    double sum = 0;
    for (Map.Entry<Observation, Integer> kind : cells.entrySet()) {
      sum += kind.getValue() * value.applyAsDouble(kind.getKey());
    }
    return sum;
  }
}
