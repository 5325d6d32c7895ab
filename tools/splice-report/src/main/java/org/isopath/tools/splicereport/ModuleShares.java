package org.isopath.tools.splicereport;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Puts the ψ of P.rmatsiso.psi.tsv into the details. That table has no intervals, so each keeps the
 * one that was worked out from the paths, widened if need be to hold the table's value.
 */
final class ModuleShares {
  private static final double TOLERANCE = 1e-3;

  private record Place(Detail detail, String sample) {}

  private final Study study;
  private final Details details;
  private final boolean hasEventTables;
  private final Map<Place, Map<String, Double>> shares = new LinkedHashMap<>();

  private ModuleShares(Study study, Details details) {
    this.study = study;
    this.details = details;
    this.hasEventTables = study.files().has(Kind.PSI);
  }

  static void fill(Study study, Details details) {
    for (ResultFile file : study.files().of(Kind.MODULE_PSI)) {
      ModuleShares table = new ModuleShares(study, details);
      Cursor.forEach(file, table::read);
      table.shares.forEach(table::put);
    }
  }

  private void read(Cursor row) {
    String id = row.name(Field.MODULE.name());
    if (hasEventTables && study.catalog().isEvent(id)) {
      return;
    }
    Detail detail = details.of(Subject.tested(id)).orElse(null);
    if (detail != null) {
      String isoform = row.name(Field.ISOFORM.name());
      row.forEachNumberBehind(
          Field.ISOFORM.name(),
          (sample, psi) ->
              shares
                  .computeIfAbsent(new Place(detail, sample), place -> new LinkedHashMap<>())
                  .put(isoform, psi));
    }
  }

  /** A table of counts for test-rmatsiso has the same header, but they do not sum to 1. */
  private void put(Place place, Map<String, Double> byIsoform) {
    double sum = byIsoform.values().stream().mapToDouble(Double::doubleValue).sum();
    if (Math.abs(sum - 1) < TOLERANCE) {
      String group = study.cohort().groupOf(place.sample());
      Map<String, Estimate> estimates = place.detail().reading(place.sample(), group).psi();
      byIsoform.forEach(
          (isoform, psi) ->
              estimates.merge(
                  isoform,
                  new Estimate(psi, psi, psi),
                  (own, given) ->
                      new Estimate(psi, Math.min(own.low(), psi), Math.max(own.high(), psi))));
    }
  }
}
