package org.isopath.tools.splicereport.internal.plot;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isopath.cohort.internal.rows.ResultTable;
import org.isopath.graph.SpliceModule;
import org.isopath.model.Mixture;
import org.isopath.tools.splicereport.internal.input.Estimate;
import org.isopath.tools.splicereport.internal.input.FileKind;
import org.isopath.tools.splicereport.internal.input.ResultFile;
import org.isopath.tools.splicereport.internal.input.RowReader;
import org.isopath.tools.splicereport.internal.input.Study;
import org.isopath.tools.splicereport.internal.sashimi.Region;
import org.isopath.tools.splicereport.internal.sashimi.Track;
import org.isopath.tools.splicereport.internal.table.Field;
import org.isopath.tools.splicereport.internal.table.PlotKey;

/**
 * Reads the matrices of isoforms by samples for the plots: a table of counts, such as that of
 * cluster-junctions, and the ψ of P.rmatsiso.psi.tsv. The two have the same header, and only ψ sums
 * to 1.
 */
public final class ModuleMatrices {
  private static final double TOLERANCE = 1e-3;

  private record Place(PlotData plot, String sample) {}

  /** The values of one file, by isoform, and its junctions for the plots that the graph lacks. */
  private record Matrix(
      Map<Place, Map<String, Double>> values, Map<PlotData, JunctionCluster> clusters) {
    boolean holdsCounts() {
      return values.values().stream()
          .mapToDouble(byIsoform -> byIsoform.values().stream().mapToDouble(value -> value).sum())
          .anyMatch(sum -> Math.abs(sum - 1) > TOLERANCE);
    }
  }

  private ModuleMatrices() {}

  public static void addTo(PlotSelection plots, Study study) {
    List<Matrix> matrices =
        study.files().of(FileKind.MODULE_MATRIX).stream()
            .map(file -> read(file, plots, study))
            .toList();
    matrices.stream()
        .filter(Matrix::holdsCounts)
        .forEach(
            counts -> {
              counts
                  .clusters()
                  .forEach(
                      (plot, cluster) ->
                          cluster
                              .region(
                                  study.catalog().geneOf(plot.key().id()),
                                  study.catalog(),
                                  plots.coding())
                              .filter(region -> plot.region().isEmpty())
                              .ifPresent(plot::setRegion));
              counts.values().forEach(ModuleMatrices::addCounts);
            });
    matrices.stream()
        .filter(matrix -> !matrix.holdsCounts())
        .forEach(psi -> psi.values().forEach(ModuleMatrices::addPsi));
  }

  private static Matrix read(ResultFile file, PlotSelection plots, Study study) {
    boolean hasEventTables = study.files().has(ResultTable.PSI);
    Map<Place, Map<String, Double>> values = new LinkedHashMap<>();
    Map<PlotData, JunctionCluster> clusters = new LinkedHashMap<>();
    RowReader.forEach(
        file,
        row -> {
          String id = row.name(Field.MODULE.name());
          String isoform = row.name(Field.ISOFORM.name());
          for (PlotData plot :
              hasEventTables && study.catalog().isEvent(id)
                  ? List.<PlotData>of()
                  : plots.of(PlotKey.tested(id))) {
            study.catalog().learn(id, row.text(Field.GENE.name()));
            row.forEachSample(
                (sample, value) ->
                    values
                        .computeIfAbsent(new Place(plot, sample), place -> new LinkedHashMap<>())
                        .put(isoform, value));
            if (plot.inGraph().isEmpty()) {
              JunctionCluster cluster =
                  clusters.computeIfAbsent(
                      plot, key -> new JunctionCluster(row.text(Field.GENE_ID.name())));
              boolean novel = row.text("novel").equalsIgnoreCase("true");
              row.forEachSample((sample, value) -> cluster.add(isoform, novel, value));
            }
          }
        });
    return new Matrix(values, clusters);
  }

  /** A module that the paths have counted keeps those counts. */
  private static void addCounts(Place place, Map<String, Double> byIsoform) {
    PlotData plot = place.plot();
    List<String> names = List.copyOf(byIsoform.keySet());
    double[] counts =
        byIsoform.values().stream().mapToDouble(count -> count > 0 ? count : 0).toArray();
    PlotData.SampleValues values = plot.valuesOf(place.sample());
    values.addMissing(
        names,
        counts,
        counts.length < 2 || counts.length > SpliceModule.MAX_ISOFORMS
            ? null
            : unambiguous(counts));
    Region region = plot.region().orElse(null);
    if (region != null
        && plot.inGraph().isEmpty()
        && region.names().equals(names)
        && values.claimArcs()) {
      for (Track track : plot.tracksOf(place.sample())) {
        for (int form = 0; form < counts.length; form++) {
          track.addArc(
              region.indexOf(region.forms().get(form).arcs().get(0)), counts[form], counts[form]);
        }
      }
    }
  }

  private static Mixture unambiguous(double[] counts) {
    double[] lengths = new double[counts.length];
    Arrays.fill(lengths, 1);
    Mixture.Builder mixture = new Mixture.Builder(lengths);
    for (int isoform = 0; isoform < counts.length; isoform++) {
      if (counts[isoform] > 0) {
        mixture.addEntry(isoform, 1);
        mixture.endClass(counts[isoform]);
      }
    }
    return mixture.build();
  }

  /**
   * The table has no intervals, so each ψ keeps that from the counts, widened if need be to hold
   * it.
   */
  private static void addPsi(Place place, Map<String, Double> byIsoform) {
    byIsoform.forEach(
        (isoform, psi) ->
            Estimate.of(psi, psi, psi)
                .ifPresent(
                    given ->
                        place
                            .plot()
                            .valuesOf(place.sample())
                            .psi()
                            .merge(
                                isoform,
                                given,
                                (own, same) ->
                                    new Estimate(
                                        psi,
                                        Math.min(own.low(), psi),
                                        Math.max(own.high(), psi)))));
  }
}
