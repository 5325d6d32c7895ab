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
import org.isopath.model.Mixture;
import org.isopath.tools.splicereport.internal.input.Estimate;
import org.isopath.tools.splicereport.internal.input.SampleGroups;
import org.isopath.tools.splicereport.internal.sashimi.Region;
import org.isopath.tools.splicereport.internal.sashimi.Track;
import org.isopath.tools.splicereport.internal.table.PlotKey;
import org.jspecify.annotations.Nullable;

/** The counts and estimates that the plots of one event, module or gene show. */
public final class PlotData {
  /** The group of the samples that an outlier is compared with. */
  static final String OTHERS = "other samples";

  /** The name of the ψ of an intron, whose only drawn form is the spliced one. */
  static final String RETAINED = "retained";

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

    /**
     * Adds counts and ψ, unless a result table has already given them.
     *
     * @param counts by form; empty if there are none
     * @param likelihood none if ψ cannot be worked out
     */
    void addMissing(List<String> forms, double[] counts, @Nullable Mixture likelihood) {
      for (int form = 0; form < counts.length; form++) {
        unique.putIfAbsent(forms.get(form), counts[form]);
      }
      if (psi.isEmpty() && likelihood != null && likelihood.total() > 0) {
        List<Estimate> shares = Shares.of(likelihood);
        for (int form = 0; form < shares.size(); form++) {
          psi.put(forms.get(form), shares.get(form));
        }
      }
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
  private final @Nullable GraphRegion inGraph;
  private final SampleGroups sampleGroups;
  private final boolean showsSamples;
  private final Map<String, Track> sampleTracks = new HashMap<>();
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
  private @Nullable Region region;
  private PlotView.@Nullable Outlier outlier;

  /** With {@code showsSamples}, each sample gets a track of its own besides that of its group. */
  PlotData(
      PlotKey key, @Nullable GraphRegion inGraph, SampleGroups sampleGroups, boolean showsSamples) {
    this.key = key;
    this.inGraph = inGraph;
    this.sampleGroups = sampleGroups;
    this.showsSamples = showsSamples;
    this.region = inGraph == null ? null : inGraph.region();
  }

  public PlotKey key() {
    return key;
  }

  /** Empty if there is no graph, or the id is not in it. */
  Optional<GraphRegion> inGraph() {
    return Optional.ofNullable(inGraph);
  }

  /** Empty if neither the graph nor the names of the isoforms tell where it lies. */
  Optional<Region> region() {
    return Optional.ofNullable(region);
  }

  void setRegion(Region region) {
    this.region = region;
  }

  /** The group of a sample in this plot. An outlier is a group of its own, against all others. */
  String groupOf(String sample) {
    if (key.sample().isEmpty()) {
      return sampleGroups.groupOf(sample);
    }
    return key.sample().equals(sample) ? sample : OTHERS;
  }

  /** The tracks to which a sample's counts are added, which from now on include it. */
  List<Track> tracksOf(String sample) {
    List<Track> both = new ArrayList<>(List.of(track(groupOf(sample))));
    if (showsSamples) {
      both.add(sampleTracks.computeIfAbsent(sample, name -> newTrack()));
    }
    both.forEach(track -> track.addSample(sample));
    return both;
  }

  Track track(String group) {
    return tracks.computeIfAbsent(group, name -> newTrack());
  }

  private Track newTrack() {
    return new Track(region().orElseThrow(), inGraph == null ? List.of() : inGraph.bins());
  }

  Map<String, Track> sampleTracks() {
    return sampleTracks;
  }

  Map<String, Track> tracks() {
    return tracks;
  }

  SampleValues valuesOf(String sample) {
    return valuesOf(sample, groupOf(sample));
  }

  SampleValues valuesOf(String sample, String group) {
    return sampleValues.computeIfAbsent(new SampleKey(sample, group), name -> new SampleValues());
  }

  Map<SampleKey, SampleValues> sampleValues() {
    return sampleValues;
  }

  Optional<PlotView.Outlier> outlier() {
    return Optional.ofNullable(outlier);
  }

  void setOutlier(PlotView.Outlier outlier) {
    this.outlier = outlier;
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
    return region == null
        && sampleValues.isEmpty()
        && curves.isEmpty()
        && cells.isEmpty()
        && outlier == null;
  }
}
