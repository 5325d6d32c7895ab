package org.isopath.tools.splicereport.internal.plot;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.isopath.core.Parallel;
import org.isopath.core.io.Stamp;
import org.isopath.counts.CellPath;
import org.isopath.counts.CellPaths;
import org.isopath.counts.ExonPath;
import org.isopath.counts.IslandCounts;
import org.isopath.counts.PathCount;
import org.isopath.counts.PathCounts;
import org.isopath.counts.PathsFile;
import org.isopath.graph.Island;
import org.isopath.graph.Site;
import org.isopath.graph.SpliceGraph;
import org.isopath.model.FragmentModel;
import org.isopath.model.LocalCounts;
import org.isopath.model.LocalModel;
import org.isopath.model.internal.library.LibraryModel;
import org.isopath.tools.splicereport.internal.input.Estimate;
import org.isopath.tools.splicereport.internal.input.FragmentModels;
import org.isopath.tools.splicereport.internal.input.SampleGroups;
import org.isopath.tools.splicereport.internal.input.Study;
import org.isopath.tools.splicereport.internal.sashimi.Region;
import org.isopath.tools.splicereport.internal.sashimi.Track;

/**
 * Counts the paths of the samples for the plots, one file at a time. It counts with {@link
 * LocalModel}, as estimate-psi, test-rmatsiso and brie-fit do, so the arcs are what they tested.
 */
public final class PathCounter {
  /**
   * The fragments that one group has on each path of an island.
   *
   * @param cells how many cells they come from; 0 if they are of one sample
   */
  private record Part(String group, int cells, double[] fragments) {}

  /** The paths of one file in one island, with their counts by group. */
  private record Counts(IslandCounts all, List<Part> parts) {
    List<PathCount> paths() {
      return all.paths();
    }
  }

  private final SampleGroups sampleGroups;
  private final SpliceGraph graph;
  private final boolean genesAreEvents;
  private final FragmentModels models;
  private final List<List<PlotData>> islands;
  private final Parallel parallel;

  public PathCounter(Study study, SpliceGraph graph, PlotSelection plots, Parallel parallel) {
    this.sampleGroups = study.sampleGroups();
    this.graph = graph;
    this.genesAreEvents = graph.genesAreEvents();
    this.models = study.models();
    this.islands = plots.byIsland(false);
    this.parallel = parallel;
  }

  /** Adds a file of one sample, which may be a single cell. */
  public void addSample(Path file, boolean isCell) {
    PathCounts counts = PathsFile.read(file, graph);
    String group = sampleGroups.groupOf(counts.stamp().sample());
    add(
        counts.stamp(),
        island -> {
          List<PathCount> paths = counts.in(island).paths();
          double[] fragments = paths.stream().mapToDouble(PathCount::fragments).toArray();
          return new Counts(counts.in(island), List.of(new Part(group, isCell ? 1 : 0, fragments)));
        });
  }

  /** Adds a file of many cells. */
  public void addCells(Path file) {
    CellPaths counts = CellPaths.read(file, graph);
    List<String> groupOfCell = counts.cells().stream().map(sampleGroups::groupOf).toList();
    Map<String, Long> sizes =
        groupOfCell.stream().collect(Collectors.groupingBy(group -> group, Collectors.counting()));
    add(
        counts.stamp(),
        island -> {
          List<CellPath> paths = counts.islands().get(island.index());
          Map<String, Part> parts = new TreeMap<>();
          sizes.forEach(
              (group, size) ->
                  parts.put(group, new Part(group, size.intValue(), new double[paths.size()])));
          for (int i = 0; i < paths.size(); i++) {
            CellPath path = paths.get(i);
            for (int at = 0; at < path.cells().length; at++) {
              Part part = Objects.requireNonNull(parts.get(groupOfCell.get(path.cells()[at])));
              part.fragments()[i] += path.fragments()[at];
            }
          }
          return new Counts(
              new IslandCounts(counts.pooled(island), List.of()), List.copyOf(parts.values()));
        });
  }

  private void add(Stamp stamp, Function<Island, Counts> countsIn) {
    FragmentModel fragments = models.of(stamp);
    LibraryModel model = LibraryModel.of(fragments);
    Track.ReadSize reads = Track.ReadSize.of(fragments.reads());
    parallel.forEach(
        islands.size(),
        index -> {
          Island island = islands.get(index).get(0).region().orElseThrow().island();
          Counts counts = countsIn.apply(island);
          LocalModel local = new LocalModel(model, island, counts.all(), genesAreEvents);
          for (PlotData plot : islands.get(index)) {
            add(plot, stamp.sample(), counts, local, reads);
          }
        });
  }

  private void add(
      PlotData plot, String sample, Counts counts, LocalModel model, Track.ReadSize reads) {
    Region region = plot.region().orElseThrow();
    Site site = region.site();
    boolean byForms = plot.key().byForms() && site.isCountable();
    double[] shares =
        byForms && !site.isWholeGene()
            ? new double[counts.paths().size()]
            : following(site, counts);
    LocalCounts local =
        byForms && !counts.paths().isEmpty()
            ? model.counts(site.gene(), site.forms(), (path, fits, share) -> shares[path] = share)
            : null;
    for (Part part : counts.parts()) {
      Track track = plot.track(part.group());
      boolean withArcs = true;
      if (part.cells() > 0) {
        track.addCells(part.cells());
      } else {
        track.addSample(sample);
        PlotData.SampleValues valuesOf = plot.valuesOf(sample, part.group());
        withArcs = valuesOf.claimArcs();
        if (local != null) {
          read(valuesOf, site, local, models.has(sample));
        }
      }
      for (int i = 0; i < shares.length; i++) {
        ExonPath path = counts.paths().get(i).path();
        track.addDepth(path, part.fragments()[i], reads);
        if (withArcs) {
          track.addArcs(path, part.fragments()[i], shares[i]);
        }
      }
    }
  }

  /** For each path, 1 if it follows one of the forms. */
  private static double[] following(Site site, Counts counts) {
    return counts.paths().stream()
        .mapToDouble(
            count ->
                site.forms().stream().anyMatch(form -> count.path().follows(form.isoform()))
                    ? 1
                    : 0)
        .toArray();
  }

  /** Adds the counts and ψ, unless a result table has already given them. */
  private static void read(
      PlotData.SampleValues valuesOf, Site site, LocalCounts local, boolean withPsi) {
    for (int form = 0; form < site.forms().size(); form++) {
      valuesOf.unique().putIfAbsent(site.names().get(form), local.uniqueCounts()[form]);
    }
    if (withPsi && valuesOf.psi().isEmpty() && local.mixture().total() > 0) {
      List<Estimate> shares = Shares.of(local.likelihood());
      for (int form = 0; form < shares.size(); form++) {
        valuesOf.psi().put(site.names().get(form), shares.get(form));
      }
    }
  }
}
