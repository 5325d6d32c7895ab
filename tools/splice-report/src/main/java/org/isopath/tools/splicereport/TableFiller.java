package org.isopath.tools.splicereport;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.isopath.graph.Site;

/** Copies into the details what result tables have of them, so that plots and tables agree. */
final class TableFiller {
  /** Tables print three decimals at least. */
  private static final double SAME_COUNT = 2e-3;

  private final Study study;
  private final Details details;
  private final Set<String> withPaths;

  TableFiller(Study study, Details details) {
    this.study = study;
    this.details = details;
    this.withPaths = study.files().bySample(Kind.PATHS).keySet();
  }

  /** Takes a row of a table of {@code scope}. */
  void add(Scope scope, String unit, Cursor row) {
    Detail detail = details.of(scope.subjectOf(row)).orElse(null);
    if (detail != null) {
      switch (scope) {
        case EVENTS -> addEvent(detail, unit, row);
        case CELLS -> addCell(detail, unit, row);
        case ISOFORMS ->
            row.psi()
                .ifPresent(
                    psi -> reading(detail, unit).psi().put(row.name(Field.TRANSCRIPT.name()), psi));
      }
    }
  }

  void addCurves() {
    addCurves(
        Kind.TIME_CURVES,
        Cursor::psi,
        (detail, row) ->
            detail
                .curves()
                .computeIfAbsent(row.name(Field.TRANSCRIPT.name()), id -> new ArrayList<>()));
    addCurves(
        Kind.SPLICED_CURVES,
        row -> row.estimate("spliced_fraction", "spliced_low", "spliced_high"),
        (detail, row) -> detail.spliced());
  }

  private void addCurves(
      Kind kind,
      Function<Cursor, Optional<Estimate>> estimateOf,
      BiFunction<Detail, Cursor, List<Detail.Moment>> curveOf) {
    for (ResultFile file : study.files().of(kind)) {
      Cursor.forEach(
          file,
          row -> {
            Detail detail = details.of(Subject.gene(row.name(Field.GENE_ID.name()))).orElse(null);
            if (detail != null) {
              estimateOf
                  .apply(row)
                  .map(psi -> new Detail.Moment(row.number("time"), psi, row.number("samples") > 0))
                  .ifPresent(moment -> curveOf.apply(detail, row).add(moment));
            }
          });
    }
  }

  private void addEvent(Detail detail, String sample, Cursor row) {
    Detail.Reading reading = reading(detail, sample);
    row.psi().ifPresent(psi -> reading.psi().put(Site.INCLUSION, psi));
    boolean byJunctions = true;
    for (String form : List.of(Site.INCLUSION, Site.SKIPPING)) {
      double count = row.number(form + "_count");
      if (Double.isFinite(count)) {
        reading.unique().put(form, count);
      }
      double mean = Arrays.stream(row.numbers(form + "_junctions")).average().orElse(Double.NaN);
      byJunctions &= Math.abs(mean - count) < SAME_COUNT;
    }
    // A junction model of estimate-psi counts a form by the mean of its junctions.
    if (byJunctions || !withPaths.contains(sample)) {
      detail.region().ifPresent(region -> addArcs(detail, region, sample, row));
    }
  }

  private void addArcs(Detail detail, Region region, String sample, Cursor row) {
    if (row.text("skipping_junctions").isEmpty() || !reading(detail, sample).claimArcs()) {
      return;
    }
    Track track = detail.track(study.cohort().groupOf(sample));
    track.addSample(sample);
    Site site = region.site();
    for (int form = 0; form < site.forms().size(); form++) {
      int[] arcs = region.arcsIn(site.forms().get(form).isoform().segments());
      double[] counts = row.numbers(site.names().get(form) + "_junctions");
      // A retained intron has counts at its two ends, and no arc.
      for (int i = 0; i < Math.min(arcs.length, counts.length); i++) {
        track.addArc(arcs[i], counts[i], counts[i]);
      }
    }
  }

  private static void addCell(Detail detail, String cell, Cursor row) {
    double mean = row.number("prior_mean");
    double sd = row.number("prior_sd");
    Estimate prior = Double.isFinite(mean + sd) ? Estimate.ofLogit(mean, sd) : null;
    double fragments = row.number("fragments");
    row.psi()
        .ifPresent(
            psi ->
                detail.addCell(new Detail.Cell(cell, fragments > 0 ? fragments : 0, psi, prior)));
  }

  private Detail.Reading reading(Detail detail, String sample) {
    return detail.reading(sample, study.cohort().groupOf(sample));
  }
}
