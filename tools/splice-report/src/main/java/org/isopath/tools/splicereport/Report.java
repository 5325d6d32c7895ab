package org.isopath.tools.splicereport;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.isopath.core.Parallel;
import org.isopath.core.Progress;
import org.isopath.core.cli.Context;
import org.isopath.graph.SpliceGraph;

/**
 * All that a page shows.
 *
 * @param cells how many cells the tables of brie-fit have
 * @param views the plots of the best subjects, best first
 * @param drawings the SVG of each gene that was asked for, by the name of its file
 */
record Report(
    Cohort cohort,
    int samples,
    int cells,
    List<Listing> listings,
    List<String> warnings,
    List<String> gaps,
    Quality quality,
    List<Pca.Plot> components,
    List<Weights.Weight> weights,
    Map<Subject, View> views,
    Map<String, String> drawings) {

  /** Reads the tables to find the best subjects, and then all files for the plots of those. */
  static Report read(Study study, double fdr, Context context) {
    List<Scope> scopes =
        Arrays.stream(Scope.values()).filter(scope -> study.files().has(scope.kind())).toList();
    List<Survey> surveys = context.parallel().map(scopes, scope -> new Survey(scope, study));
    surveys.forEach(survey -> survey.geneNames().forEach(study.catalog()::learn));
    List<Listing> listings = listings(study, surveys, fdr, context.parallel());
    Set<String> cells = units(surveys, true);
    Set<String> samples = new HashSet<>(study.files().samples());
    if (samples.isEmpty()) {
      samples.addAll(units(surveys, false));
    }
    samples.removeAll(cells);

    int sources = Math.max(samples.size(), study.files().of(Kind.PATHS).size());
    Details details = new Details(listings, study.catalog(), sources);
    List<Pca.Plot> components = readTables(study, surveys, details);
    study.catalog().graph().ifPresent(graph -> readCounts(study, graph, details, cells, context));
    ModuleShares.fill(study, details);
    Quality quality = Quality.read(study, context.parallel());
    return new Report(
        study.cohort(),
        samples.size(),
        cells.size(),
        listings,
        Warnings.of(study, quality, listings, cells),
        Gaps.of(study),
        quality.shown(),
        components,
        Weights.read(study.files()),
        views(study, details, context.parallel()),
        drawings(study, details));
  }

  private static List<Listing> listings(
      Study study, List<Survey> surveys, double fdr, Parallel parallel) {
    List<Listing> listings = new ArrayList<>();
    parallel
        .map(Analysis.tests(fdr), analysis -> AnalysisReader.read(analysis, study))
        .forEach(listings::addAll);
    if (!study.files().has(Kind.TIME_TESTS)) {
      listings.addAll(CurveListing.read(study));
    }
    listings.addAll(parallel.map(surveys, Survey::listing));
    listings.addAll(AnalysisReader.read(Analysis.depth(), study));
    return listings.isEmpty() ? AnalysisReader.read(Analysis.events(), study) : listings;
  }

  private static Set<String> units(List<Survey> surveys, boolean ofCells) {
    return surveys.stream()
        .filter(survey -> (survey.scope() == Scope.CELLS) == ofCells)
        .flatMap(survey -> survey.units().stream())
        .collect(Collectors.toSet());
  }

  /** The second pass over the tables of ψ, which also gives their principal components. */
  private static List<Pca.Plot> readTables(Study study, List<Survey> surveys, Details details) {
    TableFiller filler = new TableFiller(study, details);
    List<Pca.Plot> plots = new ArrayList<>();
    for (Survey survey : surveys) {
      Scope scope = survey.scope();
      Pca pca = new Pca(survey, study.cohort());
      scope.forEach(
          study,
          (unit, row) -> {
            filler.add(scope, unit, row);
            pca.add(unit, row);
          });
      if (scope != Scope.ISOFORMS || plots.isEmpty()) {
        pca.plot().ifPresent(plots::add);
      }
    }
    filler.addCurves();
    return plots;
  }

  private static void readCounts(
      Study study, SpliceGraph graph, Details details, Set<String> cells, Context context) {
    PathFiller paths = new PathFiller(study, graph, details, context.parallel());
    AlleleFiller alleles = new AlleleFiller(study, graph, details);
    List<ResultFile> files = study.files().of(Kind.PATHS, Kind.CELL_PATHS, Kind.ALLELES);
    try (Progress progress = context.log().progress("counting for the plots", files.size())) {
      for (ResultFile file : files) {
        switch (file.kind()) {
          case CELL_PATHS -> paths.addCells(file.path());
          case ALLELES -> alleles.add(file.path());
          default -> paths.addSample(file.path(), cells.contains(file.sample()));
        }
        progress.advance(1);
      }
    }
  }

  private static Map<Subject, View> views(Study study, Details details, Parallel parallel) {
    List<Detail> filled = details.all().stream().filter(detail -> !detail.isEmpty()).toList();
    List<View> views = parallel.map(filled, detail -> new Viewer(detail, study).view());
    Map<Subject, View> bySubject = new LinkedHashMap<>();
    for (int i = 0; i < views.size(); i++) {
      bySubject.put(filled.get(i).subject(), views.get(i));
    }
    return bySubject;
  }

  private static Map<String, String> drawings(Study study, Details details) {
    Map<String, String> drawings = new TreeMap<>();
    study
        .catalog()
        .chosen()
        .forEach(
            (id, file) ->
                drawings.put(
                    file, new Viewer(details.of(Subject.gene(id)).orElseThrow(), study).sashimi()));
    return drawings;
  }
}
