package org.isopath.tools.splicereport.internal.plot;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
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
import org.isopath.counts.internal.Coverage;
import org.isopath.graph.Island;
import org.isopath.graph.Site;
import org.isopath.graph.SpliceGraph;
import org.isopath.graph.Transcript;
import org.isopath.model.FragmentModel;
import org.isopath.model.LocalCounts;
import org.isopath.model.LocalModel;
import org.isopath.model.internal.library.LibraryModel;
import org.isopath.tools.splicereport.internal.input.FragmentModels;
import org.isopath.tools.splicereport.internal.input.SampleGroups;
import org.isopath.tools.splicereport.internal.input.Study;
import org.isopath.tools.splicereport.internal.sashimi.Track;

/**
 * Counts the paths of the samples for the plots, a few files at a time. It counts with {@link
 * LocalModel}, as estimate-psi, test-rmatsiso and brie-fit do, so the arcs are what they tested.
 */
public final class PathCounter {
  /**
   * The fragments that a sample, or a group of cells, has on each path of an island.
   *
   * @param name that of the sample or the group
   * @param cells how many cells they come from; 0 if they are of one sample
   */
  private record Part(String name, int cells, double[] fragments) {}

  /** The paths of one file in one island, with their counts by part. */
  private record Counts(IslandCounts all, List<ExonPath> paths, List<Part> parts) {
    Counts(IslandCounts all, List<Part> parts) {
      this(all, all.paths().stream().map(PathCount::path).toList(), parts);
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

  /**
   * Adds files of one sample each, which may be one of the {@code cells}. Returns notes of what
   * they lack.
   */
  public List<String> addSamples(List<Path> files, Set<String> cells) {
    BitSet plotted = new BitSet();
    islands.forEach(plots -> plotted.set(islandOf(plots).index()));
    List<PathCounts> samples =
        parallel.map(files, file -> PathsFile.read(file, graph, plotted::get, plotted::get));
    samples.forEach(counts -> addSample(counts, cells.contains(counts.stamp().sample())));
    return samples.stream().flatMap(counts -> counts.noteOfWhatIsMissing().stream()).toList();
  }

  private void addSample(PathCounts counts, boolean isCell) {
    String sample = counts.stamp().sample();
    add(
        counts.stamp(),
        island -> {
          IslandCounts all = counts.in(island);
          double[] fragments = all.paths().stream().mapToDouble(PathCount::fragments).toArray();
          return new Counts(
              all,
              List.of(
                  isCell
                      ? new Part(sampleGroups.groupOf(sample), 1, fragments)
                      : new Part(sample, 0, fragments)));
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
    LibraryModel library = LibraryModel.of(fragments);
    parallel.forEach(
        islands.size(),
        index -> {
          Island island = islandOf(islands.get(index));
          Counts counts = countsIn.apply(island);
          LocalModel local = new LocalModel(library, island, counts.all(), genesAreEvents);
          IslandFit fit = new IslandFit(library, fragments, island, counts.all());
          islands.get(index).forEach(plot -> add(plot, counts, local, fit, fragments));
        });
  }

  private void add(
      PlotData plot, Counts counts, LocalModel model, IslandFit fit, FragmentModel fragments) {
    GraphRegion region = plot.inGraph().orElseThrow();
    Site site = region.site();
    List<ExonPath> paths = counts.paths();
    boolean byForms = plot.key().byForms() && site.isCountable();
    double[] shares =
        byForms && !site.isWholeGene() ? new double[paths.size()] : following(site, paths);
    LocalCounts local =
        byForms && !paths.isEmpty()
            ? model.counts(site.gene(), site.forms(), (path, fits, share) -> shares[path] = share)
            : null;
    Optional<Coverage> coverage = counts.all().coverage();
    for (Part part : counts.parts()) {
      boolean fitted = part.cells() == 0 && models.has(part.name());
      List<Track> tracks =
          part.cells() > 0 ? List.of(plot.track(part.name())) : plot.tracksOf(part.name());
      double[] depth =
          coverage
              .map(region::depth)
              .orElseGet(() -> region.estimatedDepth(paths, part.fragments(), fragments.reads()));
      Optional<double[]> expected =
          fitted
              ? fit.expectedDepth(model).map(all -> region.select(bin -> all[bin]))
              : Optional.empty();
      for (Track track : tracks) {
        track.addCells(part.cells());
        track.addDepth(depth, coverage.isPresent());
        expected.ifPresent(track::addExpected);
      }
      PlotData.SampleValues values = part.cells() > 0 ? null : plot.valuesOf(part.name());
      if (values == null || values.claimArcs()) {
        for (int i = 0; i < shares.length; i++) {
          region.addArcs(tracks, paths.get(i), part.fragments()[i], shares[i]);
        }
      }
      if (values != null && local != null) {
        values.addMissing(site.names(), local.uniqueCounts(), fitted ? local.likelihood() : null);
      } else if (values != null && fitted && site.isWholeGene() && site.isCountable()) {
        values.addMissing(
            site.gene().transcripts().stream().map(Transcript::id).toList(),
            new double[0],
            fit.of(site.gene()));
      }
    }
  }

  private static Island islandOf(List<PlotData> plots) {
    return plots.get(0).inGraph().orElseThrow().site().island();
  }

  /** For each path, 1 if it follows one of the forms. At an intron, every path counts. */
  private static double[] following(Site site, List<ExonPath> paths) {
    return paths.stream()
        .mapToDouble(
            path ->
                (!site.isWholeGene() && site.forms().size() == 1)
                        || site.forms().stream().anyMatch(form -> path.follows(form.isoform()))
                    ? 1
                    : 0)
        .toArray();
  }
}
