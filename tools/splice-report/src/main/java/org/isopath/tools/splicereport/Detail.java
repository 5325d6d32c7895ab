package org.isopath.tools.splicereport;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** Gathers what the plots of one subject show, from the files that have any of it. */
final class Detail {
  /** The most cells of one plot. */
  private static final int MAX_CELLS = 200;

  /** What one sample, or one allele of it, has of each form, by the form's name. */
  static final class Reading {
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

    /** Returns whether the sample's arcs are still to be added, and takes them as added. */
    boolean claimArcs() {
      boolean free = !hasArcs;
      hasArcs = true;
      return free;
    }
  }

  /** Whose {@link Reading} it is. */
  record Reader(String sample, String group) {}

  /** A cell; {@code prior} is none if its table does not have it. */
  record Cell(String name, double fragments, Estimate posterior, @Nullable Estimate prior) {}

  /** A point of a curve over time; one that is not {@code observed} is a prediction. */
  record Moment(double time, Estimate estimate, boolean observed) {}

  private final Subject subject;
  private final @Nullable Region region;
  private final Map<String, Track> tracks = new LinkedHashMap<>();
  private final Map<Reader, Reading> readings = new LinkedHashMap<>();
  private final Map<String, List<Moment>> curves = new LinkedHashMap<>();
  private final List<Moment> spliced = new ArrayList<>();
  private final PriorityQueue<Cell> cells =
      new PriorityQueue<>(
          Comparator.comparingDouble(Cell::fragments)
              // Not by name, which would keep the cells of one group.
              .thenComparingInt(cell -> Integer.reverse(cell.name().hashCode()))
              .thenComparing(Cell::name));
  private int allCells;

  Detail(Subject subject, Catalog catalog) {
    this.subject = subject;
    this.region = catalog.site(subject.id()).map(Region::new).orElse(null);
  }

  Subject subject() {
    return subject;
  }

  /** Nothing without a graph that has the subject. */
  Optional<Region> region() {
    return Optional.ofNullable(region);
  }

  Track track(String group) {
    return tracks.computeIfAbsent(group, name -> new Track(region().orElseThrow()));
  }

  Map<String, Track> tracks() {
    return tracks;
  }

  Reading reading(String sample, String group) {
    return readings.computeIfAbsent(new Reader(sample, group), reader -> new Reading());
  }

  Map<Reader, Reading> readings() {
    return readings;
  }

  /** The curve of each transcript. */
  Map<String, List<Moment>> curves() {
    return curves;
  }

  /** The curve of the share that is not pre-mRNA. */
  List<Moment> spliced() {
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

  boolean isEmpty() {
    return region == null && readings.isEmpty() && curves.isEmpty() && cells.isEmpty();
  }
}
