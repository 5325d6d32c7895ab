package org.isopath.cohort.internal.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopath.core.Parallel;
import org.isopath.core.cli.Context;
import org.isopath.counts.IslandCounts;
import org.isopath.counts.PathCounts;
import org.isopath.graph.Island;
import org.isopath.graph.Site;
import org.isopath.graph.SpliceGraph;
import org.isopath.model.LocalModel;
import org.isopath.model.SampleFiles;
import org.isopath.model.internal.library.EvidenceOption;
import org.isopath.model.internal.library.LibraryModel;
import org.isopath.model.internal.library.LocalEvidence;

/** Makes a cohort from path counts, with one sample's paths in memory at a time. */
public final class PathInput {
  private final SpliceGraph graph;
  private final boolean genesAreEvents;
  private final List<Unit> units;

  /** The sites of the units, and then those of the negative controls. */
  private final List<Site> sites;

  /** The indices of the sites of each island that has any. */
  private final List<List<Integer>> byIsland;

  public PathInput(SpliceGraph graph, List<Site> tested, List<Site> controls) {
    this.graph = graph;
    genesAreEvents = graph.genesAreEvents();
    units = tested.stream().map(Unit::of).toList();
    sites = Stream.concat(tested.stream(), controls.stream()).toList();
    byIsland =
        List.copyOf(
            IntStream.range(0, sites.size())
                .filter(site -> sites.get(site).isCountable())
                .boxed()
                .collect(Collectors.groupingBy(site -> sites.get(site).island().index()))
                .values());
  }

  public Cohort read(List<SampleFiles> files, EvidenceOption.Kind evidence, Context context) {
    Set<String> notes = new LinkedHashSet<>();
    Cohort cohort =
        SpilledCohort.gather(
            units,
            evidence,
            files.size(),
            sample -> reduce(files.get(sample), notes, context.parallel()),
            context.log());
    notes.forEach(context.log()::note);
    return cohort;
  }

  private List<List<Fragments>> reduce(SampleFiles files, Set<String> notes, Parallel parallel) {
    PathCounts counts = files.readCounts(graph);
    counts.noteOfWhatIsMissing().ifPresent(notes::add);
    LibraryModel model = files.readLibraryModel();
    List<List<Fragments>> fragments = new ArrayList<>(Collections.nCopies(sites.size(), List.of()));
    parallel.forEach(
        byIsland.size(),
        index -> {
          Island island = sites.get(byIsland.get(index).get(0)).island();
          IslandCounts inIsland = counts.in(island);
          if (!inIsland.paths().isEmpty()) {
            LocalModel local = new LocalModel(model, island, inIsland, genesAreEvents);
            for (int site : byIsland.get(index)) {
              LocalEvidence found = local.evidence(sites.get(site).gene(), sites.get(site).forms());
              fragments.set(
                  site,
                  List.of(
                      Fragments.of(found.all(), found.flags()),
                      Fragments.of(found.junctions(), found.flags())));
            }
          }
        });
    return fragments;
  }
}
