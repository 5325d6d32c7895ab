package org.isopath.tools.splicereport.internal.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.isopath.cohort.internal.rows.DiceRow;
import org.isopath.cohort.internal.rows.OutlierRow;
import org.isopath.cohort.internal.rows.ResultTable;
import org.isopath.cohort.internal.rows.SplicedRow;
import org.isopath.graph.Site;
import org.isopath.tools.splicereport.internal.input.Estimate;
import org.isopath.tools.splicereport.internal.input.FileKind;
import org.isopath.tools.splicereport.internal.input.RowReader;
import org.isopath.tools.splicereport.internal.input.Study;
import org.isopath.tools.splicereport.internal.sashimi.DrawnForm;
import org.isopath.tools.splicereport.internal.sashimi.Region;
import org.isopath.tools.splicereport.internal.sashimi.Track;
import org.isopath.tools.splicereport.internal.table.Field;
import org.isopath.tools.splicereport.internal.table.PlotKey;
import org.isopath.tools.splicereport.internal.table.PsiSource;
import org.isopath.tools.splicereport.internal.text.Rounding;

/** Copies values from the result tables into the plots, so that plots and tables agree. */
public final class TableValues {
  /** Tables print three decimals at least. */
  private static final double SAME_COUNT = 2e-3;

  private final Study study;
  private final PlotSelection plots;
  private final Set<String> withPaths;

  public TableValues(Study study, PlotSelection plots) {
    this.study = study;
    this.plots = plots;
    this.withPaths = study.files().bySample(FileKind.PATHS).keySet();
  }

  /** Takes a row of a table of {@code source}. */
  public void add(PsiSource source, String unit, String id, RowReader row) {
    String plotted = source.isPlottedByGene() ? row.name(Field.GENE_ID.name()) : id;
    for (PlotData plot : plots.of(source.plotKeyOf(plotted))) {
      switch (source) {
        case EVENTS -> addEvent(plot, unit, row);
        case INTRONS ->
            row.psi().ifPresent(psi -> plot.valuesOf(unit).psi().put(PlotData.RETAINED, psi));
        case CELLS -> addCell(plot, unit, row);
        case ISOFORMS -> row.psi().ifPresent(psi -> plot.valuesOf(unit).psi().put(id, psi));
      }
    }
  }

  /** Adds the curves over time, and the place of each outlier in its cohort. */
  public void addCurvesAndOutliers() {
    study
        .files()
        .of(ResultTable.OUTLIERS)
        .forEach(file -> file.forEach(OutlierRow.TABLE, this::add));
    study
        .files()
        .of(ResultTable.TIME_CURVES)
        .forEach(file -> file.forEach(DiceRow.TABLE, this::add));
    study
        .files()
        .of(ResultTable.SPLICED_CURVES)
        .forEach(file -> file.forEach(SplicedRow.TABLE, this::add));
  }

  private void add(OutlierRow row) {
    for (PlotData plot : plots.of(PlotKey.tested(row.moduleId()))) {
      if (plot.key().sample().equals(row.sample())
          && Double.isFinite(row.psi() + row.psiExpected())) {
        plot.setOutlier(
            new PlotView.Outlier(
                row.sample(),
                row.isoformId(),
                Rounding.share(row.psi()),
                Rounding.share(row.psiExpected()),
                Arrays.stream(row.cohortPsi())
                    .filter(Double::isFinite)
                    .map(Rounding::share)
                    .toArray()));
      }
    }
  }

  private void add(DiceRow row) {
    for (PlotData plot : plots.of(PlotKey.gene(row.geneId()))) {
      Estimate.of(row.psi(), row.psiLow(), row.psiHigh())
          .map(psi -> new PlotData.TimePoint(row.time(), psi, row.samples() > 0))
          .ifPresent(
              point ->
                  plot.curves()
                      .computeIfAbsent(row.transcriptId(), id -> new ArrayList<>())
                      .add(point));
    }
  }

  private void add(SplicedRow row) {
    for (PlotData plot : plots.of(PlotKey.gene(row.geneId()))) {
      Estimate.of(row.splicedFraction(), row.splicedLow(), row.splicedHigh())
          .ifPresent(psi -> plot.spliced().add(new PlotData.TimePoint(row.time(), psi, false)));
    }
  }

  private void addEvent(PlotData plot, String sample, RowReader row) {
    PlotData.SampleValues values = plot.valuesOf(sample);
    row.psi().ifPresent(psi -> values.psi().put(Site.INCLUSION, psi));
    boolean byJunctions = true;
    for (String form : List.of(Site.INCLUSION, Site.SKIPPING)) {
      double count = row.number(form + "_count");
      if (Double.isFinite(count)) {
        values.unique().put(form, count);
      }
      double mean = Arrays.stream(row.numbers(form + "_junctions")).average().orElse(Double.NaN);
      byJunctions &= Math.abs(mean - count) < SAME_COUNT;
    }
    // A junction model of estimate-psi counts a form by the mean of its junctions.
    if (byJunctions || !withPaths.contains(sample)) {
      plot.region().ifPresent(region -> addArcs(plot, region, sample, row));
    }
  }

  private void addArcs(PlotData plot, Region region, String sample, RowReader row) {
    if (row.text("skipping_junctions").isEmpty() || !plot.valuesOf(sample).claimArcs()) {
      return;
    }
    for (Track track : plot.tracksOf(sample)) {
      for (DrawnForm form : region.forms()) {
        List<Region.Arc> arcs = form.arcs();
        double[] counts = row.numbers(form.name() + "_junctions");
        // A retained intron has counts at its two ends, and no arc.
        for (int i = 0; i < Math.min(arcs.size(), counts.length); i++) {
          track.addArc(region.indexOf(arcs.get(i)), counts[i], counts[i]);
        }
      }
    }
  }

  private static void addCell(PlotData plot, String cell, RowReader row) {
    double mean = row.number("prior_mean");
    double sd = row.number("prior_sd");
    Estimate prior = Double.isFinite(mean + sd) ? Estimate.ofLogit(mean, sd) : null;
    double fragments = row.number("fragments");
    row.psi()
        .ifPresent(
            psi ->
                plot.addCell(new PlotData.Cell(cell, fragments > 0 ? fragments : 0, psi, prior)));
  }
}
