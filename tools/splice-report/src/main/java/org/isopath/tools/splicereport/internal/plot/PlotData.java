package org.isopath.tools.splicereport.internal.plot;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import org.isopath.tools.splicereport.internal.input.Catalog;
import org.isopath.tools.splicereport.internal.input.Estimate;
import org.isopath.tools.splicereport.internal.sashimi.Region;
import org.isopath.tools.splicereport.internal.sashimi.Track;
import org.isopath.tools.splicereport.internal.table.PlotKey;
import org.jspecify.annotations.Nullable;

/** The counts and estimates that the plots of one event, module or gene show. */
public final class PlotData {
  /** The most cells of one plot. */
  private static final int MAX_CELLS = 200;

  /** The ψ and count of each form in one sample, or in one allele of it, by the form's name. */
  static final class SampleValues {
    private final Map<String, Estimate> psi = new LinkedHashMap<>();
    private final Map<String, Double> unique = new HashMap<>();
    private boolean hasArcs;

    Map<String, Estimate> psi() {
      return psi;
    }

    /** The fragments that fit only the form. */
    Map<String, Double> unique() {
      return unique;
    }

    /** Returns true only the first time, so that a sample's arcs come from one source. */
    boolean claimArcs() {
      boolean free = !hasArcs;
      hasArcs = true;
      return free;
    }
  }

  /** A sample and its group; the two alleles of a sample are two groups. */
  record SampleKey(String sample, String group) {}

  /** A cell; {@code prior} is none if its table does not have it. */
  record Cell(String name, double fragments, Estimate posterior, @Nullable Estimate prior) {}

  /** A point of a curve over time; one that is not {@code observed} is a prediction. */
  record TimePoint(double time, Estimate estimate, boolean observed) {}

  private final PlotKey key;
  private final @Nullable Region region;
  private final Map<String, Track> tracks = new LinkedHashMap<>();
  private final Map<SampleKey, SampleValues> sampleValues = new LinkedHashMap<>();
  private final Map<String, List<TimePoint>> curves = new LinkedHashMap<>();
  private final List<TimePoint> spliced = new ArrayList<>();
  private final PriorityQueue<Cell> cells =
      new PriorityQueue<>(
          Comparator.comparingDouble(Cell::fragments)
              // Not by name, which would keep the cells of one group.
              .thenComparingInt(cell -> Integer.reverse(cell.name().hashCode()))
              .thenComparing(Cell::name));
  private int allCells;

  PlotData(PlotKey key, Catalog catalog) {
    this.key = key;
    this.region = catalog.site(key.id()).map(Region::new).orElse(null);
  }

  public PlotKey key() {
    return key;
  }

  /** Empty if there is no graph, or the id is not in it. */
  Optional<Region> region() {
    return Optional.ofNullable(region);
  }

  Track track(String group) {
    return tracks.computeIfAbsent(group, name -> new Track(region().orElseThrow()));
  }

  Map<String, Track> tracks() {
    return tracks;
  }

  SampleValues valuesOf(String sample, String group) {
    return sampleValues.computeIfAbsent(new SampleKey(sample, group), reader -> new SampleValues());
  }

  Map<SampleKey, SampleValues> sampleValues() {
    return sampleValues;
  }

  /** The curve of each transcript. */
  Map<String, List<TimePoint>> curves() {
    return curves;
  }

  /** The curve of the share that is not pre-mRNA. */
  List<TimePoint> spliced() {
    return spliced;
  }

  /** Keeps the cells that have the most fragments. */
  void addCell(Cell cell) {
    allCells++;
    cells.add(cell);
    if (cells.size() > MAX_CELLS) {
      cells.remove();
    }
  }

  Collection<Cell> cells() {
    return cells;
  }

  int allCells() {
    return allCells;
  }

  public boolean isEmpty() {
    return region == null && sampleValues.isEmpty() && curves.isEmpty() && cells.isEmpty();
  }
}
