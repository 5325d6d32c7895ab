package org.isopath.tools.splicereport.internal.plot;

import java.util.LinkedHashMap;
import java.util.Map;
import org.isopath.cohort.internal.rows.ResultTable;
import org.isopath.tools.splicereport.internal.input.Estimate;
import org.isopath.tools.splicereport.internal.input.FileKind;
import org.isopath.tools.splicereport.internal.input.ResultFile;
import org.isopath.tools.splicereport.internal.input.RowReader;
import org.isopath.tools.splicereport.internal.input.Study;
import org.isopath.tools.splicereport.internal.table.Field;
import org.isopath.tools.splicereport.internal.table.PlotKey;

/**
 * Puts the ψ of P.rmatsiso.psi.tsv into the plots. That table has no intervals, so each keeps the
 * one that was worked out from the paths, widened if need be to hold the table's value.
 */
public final class ModuleShares {
  private static final double TOLERANCE = 1e-3;

  private record Place(PlotData plot, String sample) {}

  private final Study study;
  private final PlotSelection plots;
  private final boolean hasEventTables;
  private final Map<Place, Map<String, Double>> shares = new LinkedHashMap<>();

  private ModuleShares(Study study, PlotSelection plots) {
    this.study = study;
    this.plots = plots;
    this.hasEventTables = study.files().has(ResultTable.PSI);
  }

  public static void fill(Study study, PlotSelection plots) {
    for (ResultFile file : study.files().of(FileKind.MODULE_PSI)) {
      ModuleShares table = new ModuleShares(study, plots);
      RowReader.forEach(file, table::read);
      table.shares.forEach(table::put);
    }
  }

  private void read(RowReader row) {
    String id = row.name(Field.MODULE.name());
    if (hasEventTables && study.catalog().isEvent(id)) {
      return;
    }
    PlotData plot = plots.of(PlotKey.tested(id)).orElse(null);
    if (plot != null) {
      String isoform = row.name(Field.ISOFORM.name());
      row.forEachNumberBehind(
          Field.ISOFORM.name(),
          (sample, psi) ->
              shares
                  .computeIfAbsent(new Place(plot, sample), place -> new LinkedHashMap<>())
                  .put(isoform, psi));
    }
  }

  /** A table of counts for test-rmatsiso has the same header, but they do not sum to 1. */
  private void put(Place place, Map<String, Double> byIsoform) {
    double sum = byIsoform.values().stream().mapToDouble(Double::doubleValue).sum();
    if (Math.abs(sum - 1) < TOLERANCE) {
      String group = study.sampleGroups().groupOf(place.sample());
      Map<String, Estimate> estimates = place.plot().valuesOf(place.sample(), group).psi();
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
