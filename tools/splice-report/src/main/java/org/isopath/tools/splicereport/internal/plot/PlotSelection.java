package org.isopath.tools.splicereport.internal.plot;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.isopath.graph.Site;
import org.isopath.tools.splicereport.internal.input.Catalog;
import org.isopath.tools.splicereport.internal.input.Study;
import org.isopath.tools.splicereport.internal.table.PageTable;
import org.isopath.tools.splicereport.internal.table.PlotKey;

/** The events, modules and genes that get plots, the most significant first. */
public final class PlotSelection {
  private static final int MAX_PLOTS = 1500;
  private static final int MIN_PLOTS = 100;

  /** A limit on plots times samples, since time and memory grow with that product. */
  private static final int MAX_SAMPLE_VALUES = 30_000;

  /** This many of the first changes of each table also get the plots of their whole gene. */
  private static final int MAX_GENE_VIEWS = 50;

  /** The plots of a whole gene take about this many times the room of others. */
  private static final int GENE_COST = 5;

  /** The first plots have a track for each sample too, up to this many tracks in all. */
  private static final int MAX_SAMPLE_TRACKS = 1200;

  /** With more samples than this, the page shows none of them singly. */
  private static final int MAX_SINGLE_SAMPLES = 50;

  /** What gets plots first. */
  private enum Priority {
    CHOSEN,
    CHANGED,
    OTHER
  }

  private record Candidate(Priority priority, int place, PlotKey key) {}

  private final CodingRegions coding;
  private final Map<PlotKey, PlotData> plots = new LinkedHashMap<>();
  private final Map<PlotKey, List<PlotData>> bySource = new HashMap<>();

  /** The ids of the plots, by which the millions of rows without one are quickly passed over. */
  private final Set<String> ids = new HashSet<>();

  /**
   * Takes the chosen genes, then the changes, then the other rows, from each table in turn.
   *
   * @param replicates whether the chosen genes need a track for each sample, however many there are
   */
  public PlotSelection(List<PageTable> tables, Study study, int samples, boolean replicates) {
    List<Candidate> candidates = candidates(tables, study.catalog());
    coding =
        new CodingRegions(
            study,
            candidates.stream().map(candidate -> candidate.key().id()).collect(Collectors.toSet()));
    int limit = Math.max(MIN_PLOTS, Math.min(MAX_PLOTS, MAX_SAMPLE_VALUES / Math.max(1, samples)));
    int sampleTracks = 0;
    for (Candidate candidate : candidates) {
      PlotKey key = candidate.key();
      boolean chosen = candidate.priority() == Priority.CHOSEN;
      if ((plots.size() < limit || chosen) && !plots.containsKey(key)) {
        boolean singly =
            (replicates && candidate.place() < 0)
                || (samples <= MAX_SINGLE_SAMPLES
                    && (chosen || sampleTracks + cost(key) * samples <= MAX_SAMPLE_TRACKS));
        sampleTracks += singly ? cost(key) * samples : 0;
        GraphRegion region =
            study.catalog().site(key.id()).map(site -> new GraphRegion(site, coding)).orElse(null);
        PlotData plot = new PlotData(key, region, study.sampleGroups(), singly);
        plots.put(key, plot);
        ids.add(key.id());
        bySource.computeIfAbsent(key.withoutSample(), same -> new ArrayList<>()).add(plot);
      }
    }
  }

  CodingRegions coding() {
    return coding;
  }

  public Collection<PlotData> all() {
    return plots.values();
  }

  /** The plots of {@code key}, and those that set one sample of it against the others. */
  public List<PlotData> of(PlotKey key) {
    return ids.contains(key.id()) ? bySource.getOrDefault(key, List.of()) : List.of();
  }

  /** Those in the graph that compare alleles, or that do not, in a list for each island. */
  List<List<PlotData>> byIsland(boolean ofAlleles) {
    return List.copyOf(
        plots.values().stream()
            .filter(plot -> plot.inGraph().isPresent())
            .filter(plot -> plot.key().snp().isEmpty() != ofAlleles)
            .collect(
                Collectors.groupingBy(plot -> plot.inGraph().orElseThrow().site().island().index()))
            .values());
  }

  private static int cost(PlotKey key) {
    return key.byForms() ? 1 : GENE_COST;
  }

  private static List<Candidate> candidates(List<PageTable> tables, Catalog catalog) {
    List<Candidate> candidates = new ArrayList<>();
    catalog
        .chosen()
        .keySet()
        .forEach(id -> candidates.add(new Candidate(Priority.CHOSEN, -1, PlotKey.gene(id))));
    for (PageTable table : tables) {
      List<PageTable.Row> rows = table.best(MAX_PLOTS);
      for (int place = 0; place < rows.size(); place++) {
        PageTable.Row row = rows.get(place);
        boolean top = row.changed() || place < PageTable.TOP_ROWS;
        Priority priority =
            catalog.isChosen(row.gene())
                ? Priority.CHOSEN
                : top ? Priority.CHANGED : Priority.OTHER;
        candidates.add(
            new Candidate(
                priority, place < PageTable.TOP_ROWS ? place : cost(row.key()) * place, row.key()));
        Site site = catalog.site(row.key().id()).orElse(null);
        if (site != null && place < MAX_GENE_VIEWS) {
          // After the first rows of all tables, whose plots the overview links to.
          candidates.add(
              new Candidate(
                  priority,
                  GENE_COST * place + PageTable.TOP_ROWS,
                  PlotKey.gene(site.gene().id())));
        }
      }
    }
    candidates.sort(Comparator.comparing(Candidate::priority).thenComparingInt(Candidate::place));
    return candidates;
  }
}
