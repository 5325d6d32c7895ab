package org.isopath.cohort.internal.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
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
import org.jspecify.annotations.Nullable;

/** Makes a cohort from path counts, with the paths of two samples in memory at most. */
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
    Reader reader = new Reader(files);
    Cohort cohort =
        SpilledCohort.gather(
            units,
            evidence,
            files.size(),
            sample -> reduce(reader, notes, context.parallel()),
            context.log());
    notes.forEach(context.log()::note);
    return cohort;
  }

  private record Sample(PathCounts counts, LibraryModel model) {}

  /** Reads the samples in turn, each while the one before it is reduced. */
  private final class Reader {
    private final Iterator<SampleFiles> files;
    private @Nullable Sample ahead;

    Reader(List<SampleFiles> files) {
      this.files = files.iterator();
    }

    Sample next() {
      readAhead();
      Sample sample = Objects.requireNonNull(ahead);
      ahead = null;
      return sample;
    }

    void readAhead() {
      if (ahead == null && files.hasNext()) {
        SampleFiles sample = files.next();
        ahead = new Sample(sample.readCounts(graph), sample.readLibraryModel());
      }
    }
  }

  private List<List<Fragments>> reduce(Reader reader, Set<String> notes, Parallel parallel) {
    Sample sample = reader.next();
    sample.counts.noteOfWhatIsMissing().ifPresent(notes::add);
    List<List<Fragments>> fragments = new ArrayList<>(Collections.nCopies(sites.size(), List.of()));
    parallel.forEach(
        byIsland.size() + 1,
        task -> {
          if (task == 0) {
            reader.readAhead();
          } else {
            reduce(sample, byIsland.get(task - 1), fragments);
          }
        });
    return fragments;
  }

  /** Sets the fragments of the sites of one island. */
  private void reduce(Sample sample, List<Integer> inIsland, List<List<Fragments>> fragments) {
    Island island = sites.get(inIsland.get(0)).island();
    IslandCounts counts = sample.counts.in(island);
    if (counts.paths().isEmpty()) {
      return;
    }
    LocalModel local = new LocalModel(sample.model, island, counts, genesAreEvents);
    for (int site : inIsland) {
      LocalEvidence found = local.evidence(sites.get(site).gene(), sites.get(site).forms());
      fragments.set(
          site,
          List.of(
              Fragments.of(found.all(), found.unspliced(), found.flags()),
              Fragments.of(found.junctions(), found.unsplicedOnJunctions(), found.flags())));
    }
  }
}
