package org.isopath.tools.splicereport.internal.plot;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.isopath.tools.splicereport.internal.input.Catalog;
import org.isopath.tools.splicereport.internal.table.PageTable;
import org.isopath.tools.splicereport.internal.table.PlotKey;

/** The events, modules and genes that get plots, the most significant first. */
public final class PlotSelection {
  private static final int MAX_DETAILS = 3000;
  private static final int MIN_DETAILS = 100;

  /** A limit on plots times samples, since time and memory grow with that product. */
  private static final int MAX_READINGS = 60_000;

  private record Candidate(int tier, int place, PlotKey key) {}

  private final Map<PlotKey, PlotData> plots = new LinkedHashMap<>();

  /** Takes the chosen genes, then the changes, then the other rows, from each table in turn. */
  public PlotSelection(List<PageTable> tables, Catalog catalog, int samples) {
    List<Candidate> candidates = new ArrayList<>();
    catalog.chosen().keySet().forEach(id -> candidates.add(new Candidate(0, -1, PlotKey.gene(id))));
    for (PageTable table : tables) {
      List<PageTable.Row> rows = table.best(MAX_DETAILS);
      for (int place = 0; place < rows.size(); place++) {
        PageTable.Row row = rows.get(place);
        int tier =
            catalog.isChosen(row.gene()) ? 0 : row.changed() || place < PageTable.TOP_ROWS ? 1 : 2;
        candidates.add(new Candidate(tier, place, row.key()));
      }
    }
    candidates.sort(Comparator.comparingInt(Candidate::tier).thenComparingInt(Candidate::place));
    int limit = Math.max(MIN_DETAILS, Math.min(MAX_DETAILS, MAX_READINGS / Math.max(1, samples)));
    for (Candidate candidate : candidates) {
      if (plots.size() < limit || candidate.tier() == 0) {
        plots.computeIfAbsent(candidate.key(), key -> new PlotData(key, catalog));
      }
    }
  }

  public Collection<PlotData> all() {
    return plots.values();
  }

  public Optional<PlotData> of(PlotKey key) {
    return Optional.ofNullable(plots.get(key));
  }

  /** Those in the graph that compare alleles, or that do not, in a list for each island. */
  List<List<PlotData>> byIsland(boolean ofAlleles) {
    return List.copyOf(
        plots.values().stream()
            .filter(plot -> plot.region().isPresent())
            .filter(plot -> plot.key().snp().isEmpty() != ofAlleles)
            .collect(Collectors.groupingBy(plot -> plot.region().orElseThrow().island().index()))
            .values());
  }
}
