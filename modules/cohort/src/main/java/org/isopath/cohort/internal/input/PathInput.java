package org.isopath.cohort.internal.input;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isopath.core.Parallel;
import org.isopath.core.cli.Context;
import org.isopath.counts.IslandCounts;
import org.isopath.counts.PathCounts;
import org.isopath.graph.Island;
import org.isopath.graph.Site;
import org.isopath.graph.SpliceGraph;
import org.isopath.model.LocalCounts;
import org.isopath.model.LocalModel;
import org.isopath.model.Mixture;
import org.isopath.model.PathModel;
import org.isopath.model.SampleFiles;

/** Makes a cohort from path counts, with one sample's paths in memory at a time. */
public final class PathInput {
  /** Is shown each sample's counts at each site, from any thread. */
  public interface Observer {
    void see(int sample, int site, LocalCounts counts);
  }

  private final SpliceGraph graph;
  private final List<Site> sites;
  private final Observer observer;

  /** The indices of the sites of each island that has any. */
  private final List<List<Integer>> byIsland;

  public PathInput(SpliceGraph graph, List<Site> sites, Observer observer) {
    this.graph = graph;
    this.sites = sites;
    this.observer = observer;
    byIsland =
        List.copyOf(
            IntStream.range(0, sites.size())
                .filter(site -> sites.get(site).isCountable())
                .boxed()
                .collect(Collectors.groupingBy(site -> sites.get(site).island().index()))
                .values());
  }

  public Cohort read(List<SampleFiles> files, Context context) {
    return SpilledCohort.gather(
        sites.stream().map(Unit::of).toList(),
        files.size(),
        sample -> reduce(sample, files.get(sample), context.parallel()),
        context.log());
  }

  private List<Fragments> reduce(int sample, SampleFiles files, Parallel parallel) {
    PathCounts counts = files.readCounts(graph);
    boolean genesAreEvents = graph.genesAreEvents();
    PathModel model = files.readModel();
    Fragments[] fragments = new Fragments[sites.size()];
    Arrays.setAll(fragments, site -> Fragments.none(sites.get(site).forms().size()));
    parallel.forEach(
        byIsland.size(),
        index -> {
          Island island = sites.get(byIsland.get(index).get(0)).island();
          IslandCounts inIsland = counts.in(island);
          if (!inIsland.paths().isEmpty()) {
            LocalModel local = new LocalModel(model, island, inIsland, genesAreEvents);
            for (int site : byIsland.get(index)) {
              LocalCounts reduced = local.counts(sites.get(site).gene(), sites.get(site).forms());
              observer.see(sample, site, reduced);
              fragments[site] = dense(reduced);
            }
          }
        });
    return List.of(fragments);
  }

  /** Scaling the counts by their reliability raises the likelihood to that power. */
  private static Fragments dense(LocalCounts local) {
    Mixture mixture = local.mixture();
    double[] counts = new double[mixture.classCount()];
    double[][] weights = new double[counts.length][mixture.isoformCount()];
    for (int c = 0; c < counts.length; c++) {
      counts[c] = local.reliability() * mixture.count(c);
      for (int entry = mixture.from(c); entry < mixture.to(c); entry++) {
        weights[c][mixture.isoform(entry)] = mixture.weight(entry);
      }
    }
    return Fragments.seen(counts, weights, mixture.effectiveLengths());
  }
}
