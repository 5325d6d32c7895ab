package org.isopath.tools.splicereport.internal.page;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.isopath.cohort.internal.rows.ResultTable;
import org.isopath.core.Parallel;
import org.isopath.core.Progress;
import org.isopath.core.cli.Context;
import org.isopath.graph.SpliceGraph;
import org.isopath.tools.splicereport.internal.input.FileKind;
import org.isopath.tools.splicereport.internal.input.ResultFile;
import org.isopath.tools.splicereport.internal.input.RowReader;
import org.isopath.tools.splicereport.internal.input.Study;
import org.isopath.tools.splicereport.internal.plot.AlleleCounter;
import org.isopath.tools.splicereport.internal.plot.ModuleMatrices;
import org.isopath.tools.splicereport.internal.plot.PathCounter;
import org.isopath.tools.splicereport.internal.plot.PlotData;
import org.isopath.tools.splicereport.internal.plot.PlotSelection;
import org.isopath.tools.splicereport.internal.plot.PlotView;
import org.isopath.tools.splicereport.internal.plot.PlotViews;
import org.isopath.tools.splicereport.internal.plot.TableValues;
import org.isopath.tools.splicereport.internal.quality.MissingInputs;
import org.isopath.tools.splicereport.internal.quality.Quality;
import org.isopath.tools.splicereport.internal.quality.SwapCheck;
import org.isopath.tools.splicereport.internal.quality.Warnings;
import org.isopath.tools.splicereport.internal.table.CurveTable;
import org.isopath.tools.splicereport.internal.table.PageTable;
import org.isopath.tools.splicereport.internal.table.Pca;
import org.isopath.tools.splicereport.internal.table.PlotKey;
import org.isopath.tools.splicereport.internal.table.PsiSource;
import org.isopath.tools.splicereport.internal.table.PsiSummary;
import org.isopath.tools.splicereport.internal.table.TableReader;
import org.isopath.tools.splicereport.internal.table.Weights;
import org.jspecify.annotations.Nullable;

/**
 * All that a page shows.
 *
 * @param cells how many cells the tables of brie-fit have
 * @param views the plots, the most significant first
 * @param drawings the SVG of each gene that was asked for, by the name of its file
 */
public record Report(
    Study study,
    int samples,
    int cells,
    List<PageTable> tables,
    List<String> warnings,
    List<String> missing,
    Quality quality,
    List<Pca.Plot> components,
    List<Weights.Weight> weights,
    Map<PlotKey, PlotView> views,
    Map<String, String> drawings) {

  /** What compares the samples or cells of one source of ψ. */
  private record SampleChecks(Pca pca, SwapCheck swaps) {}

  /**
   * Reads the tables to choose the rows that get plots, and then all files for those plots.
   *
   * @param replicates whether the drawings have a track for each sample, and not for each group
   */
  public static Report read(Study study, double fdr, boolean replicates, Context context) {
    List<PsiSource> sources =
        Arrays.stream(PsiSource.values())
            .filter(source -> study.files().has(source.kind()))
            .toList();
    List<PsiSummary> summaries =
        context.parallel().map(sources, source -> new PsiSummary(source, study));
    summaries.forEach(summary -> summary.geneNames().forEach(study.catalog()::learn));
    List<PageTable> tables = tables(study, summaries, fdr, context.parallel());
    Set<String> cells = units(summaries, true);
    Set<String> samples = new HashSet<>(study.files().samples());
    if (samples.isEmpty()) {
      samples.addAll(units(summaries, false));
    }
    samples.removeAll(cells);

    int inMatrices =
        study.files().of(FileKind.MODULE_MATRIX).stream()
            .mapToInt(RowReader::samplesIn)
            .max()
            .orElse(0);
    int sampleCount = samples.isEmpty() ? inMatrices : samples.size();
    int counted = Math.max(sampleCount, study.files().of(FileKind.PATHS).size());
    PlotSelection plots = new PlotSelection(tables, study, counted, replicates);
    List<SampleChecks> checks = readTables(study, summaries, plots, context.parallel());
    study.catalog().graph().ifPresent(graph -> readCounts(study, graph, plots, cells, context));
    ModuleMatrices.addTo(plots, study);
    Quality quality = Quality.read(study, context.parallel());
    return new Report(
        study,
        sampleCount,
        cells.size(),
        tables,
        Warnings.of(
            study,
            quality,
            tables,
            cells,
            checks.stream().flatMap(check -> check.swaps().warnings().stream()).toList()),
        MissingInputs.of(study),
        quality.shown(),
        checks.stream().flatMap(check -> check.pca().plot().stream()).toList(),
        Weights.read(study.files()),
        views(study, plots, context.parallel()),
        drawings(study, plots, replicates));
  }

  private static List<PageTable> tables(
      Study study, List<PsiSummary> summaries, double fdr, Parallel parallel) {
    List<Supplier<List<PageTable>>> parts = new ArrayList<>();
    Arrays.stream(ResultTable.values())
        .filter(ResultTable::isTest)
        .forEach(kind -> parts.add(() -> TableReader.read(kind, study, fdr)));
    if (!study.files().has(ResultTable.TIME_TESTS)) {
      parts.add(() -> CurveTable.read(study));
    }
    summaries.forEach(summary -> parts.add(() -> List.of(summary.table())));
    parts.add(() -> TableReader.read(ResultTable.DEPTH, study, fdr));
    List<PageTable> tables =
        parallel.map(parts, Supplier::get).stream().flatMap(List::stream).toList();
    return tables.isEmpty() ? TableReader.read(ResultTable.EVENTS, study, fdr) : tables;
  }

  private static Set<String> units(List<PsiSummary> summaries, boolean ofCells) {
    return summaries.stream()
        .filter(summary -> (summary.source() == PsiSource.CELLS) == ofCells)
        .flatMap(summary -> summary.units().stream())
        .collect(Collectors.toSet());
  }

  /**
   * The second pass over the tables of ψ. It also compares the cells, and the samples in the first
   * source that suits.
   */
  private static List<SampleChecks> readTables(
      Study study, List<PsiSummary> summaries, PlotSelection plots, Parallel parallel) {
    Map<PsiSource, SampleChecks> checks = new EnumMap<>(PsiSource.class);
    for (PsiSummary summary : summaries) {
      if ((checks.isEmpty() || summary.source() == PsiSource.CELLS) && Pca.suits(summary)) {
        checks.put(
            summary.source(),
            new SampleChecks(
                new Pca(summary, study.sampleGroups()),
                new SwapCheck(summary, study.sampleGroups())));
      }
    }
    TableValues values = new TableValues(study, plots);
    // Only sources with the same noun share plots.
    List<List<PsiSource>> tasks =
        List.copyOf(
            summaries.stream()
                .map(PsiSummary::source)
                .collect(Collectors.groupingBy(PsiSource::noun, TreeMap::new, Collectors.toList()))
                .values());
    parallel.forEach(
        tasks.size(),
        task ->
            tasks
                .get(task)
                .forEach(source -> readAgain(source, study, values, checks.get(source))));
    values.addCurvesAndOutliers();
    return List.copyOf(checks.values());
  }

  private static void readAgain(
      PsiSource source, Study study, TableValues values, @Nullable SampleChecks checks) {
    source.forEach(
        study,
        (unit, row) -> {
          String id = row.name(source.key().name());
          values.add(source, unit, id, row);
          if (checks != null) {
            checks.pca().add(unit, id, row);
            checks.swaps().add(unit, id, row);
          }
        });
  }

  private static void readCounts(
      Study study, SpliceGraph graph, PlotSelection plots, Set<String> cells, Context context) {
    PathCounter paths = new PathCounter(study, graph, plots, context.parallel());
    List<Path> samples = study.files().of(FileKind.PATHS).stream().map(ResultFile::path).toList();
    try (Progress progress = context.log().progress("counting for the plots", samples.size())) {
      int threads = context.parallel().threads();
      for (int from = 0; from < samples.size(); from += threads) {
        List<Path> batch = samples.subList(from, Math.min(samples.size(), from + threads));
        paths.addSamples(batch, cells).forEach(context.log()::note);
        progress.advance(batch.size());
      }
    }
    study.files().of(FileKind.CELL_PATHS).forEach(file -> paths.addCells(file.path()));
    AlleleCounter alleles = new AlleleCounter(study, graph, plots);
    study.files().of(FileKind.ALLELES).forEach(file -> alleles.add(file.path()));
  }

  private static Map<PlotKey, PlotView> views(Study study, PlotSelection plots, Parallel parallel) {
    List<PlotData> filled = plots.all().stream().filter(plot -> !plot.isEmpty()).toList();
    List<PlotView> views = parallel.map(filled, plot -> new PlotViews(plot, study).view());
    Map<PlotKey, PlotView> byKey = new LinkedHashMap<>();
    for (int i = 0; i < views.size(); i++) {
      byKey.put(filled.get(i).key(), views.get(i));
    }
    return byKey;
  }

  private static Map<String, String> drawings(
      Study study, PlotSelection plots, boolean replicates) {
    Map<String, String> drawings = new TreeMap<>();
    study
        .catalog()
        .chosen()
        .forEach(
            (id, file) ->
                drawings.put(
                    file,
                    new PlotViews(plots.of(PlotKey.gene(id)).get(0), study).sashimi(replicates)));
    return drawings;
  }
}
