package org.isopath.graph.internal.event;

import java.util.ArrayList;
import java.util.List;
import org.isopath.core.Parallel;
import org.isopath.graph.Event;
import org.isopath.graph.Events;
import org.isopath.graph.Island;
import org.isopath.graph.SpliceGraph;
import org.isopath.graph.SpliceModule;
import org.isopath.graph.internal.TranscriptDetails;

/** Finds the events and the modules among the transcripts of {@code islands}. */
public record SplicingSearch(List<Island> islands, boolean everyIntron, TranscriptDetails details)
    implements Splicing {
  private static final int ISLANDS_PER_TASK = 256;

  private record Found(FoundEvents allEvents, List<SpliceModule> allModules) implements Splicing {
    @Override
    public FoundEvents events() {
      return FoundEvents.join(List.of(allEvents));
    }

    @Override
    public List<SpliceModule> modules() {
      return new ArrayList<>(allModules);
    }
  }

  /** {@code graph} with its events and modules found now, for a caller that needs them twice. */
  public static SpliceGraph complete(SpliceGraph graph, Parallel parallel) {
    List<Island> islands = graph.islands();
    List<Splicing> parts = new ArrayList<>();
    for (int from = 0; from < islands.size(); from += ISLANDS_PER_TASK) {
      List<Island> some = islands.subList(from, Math.min(islands.size(), from + ISLANDS_PER_TASK));
      parts.add(new SplicingSearch(some, graph.everyIntron(), graph.details()));
    }
    FoundEvents events = FoundEvents.join(parallel.map(parts, Splicing::events));
    List<SpliceModule> modules = new ArrayList<>();
    parallel.map(parts, Splicing::modules).forEach(modules::addAll);
    return new SpliceGraph(
        islands, graph.digest(), graph.everyIntron(), graph.details(), new Found(events, modules));
  }

  @Override
  public FoundEvents events() {
    List<Event> events = new ArrayList<>();
    List<String> overLimit = new ArrayList<>();
    for (Island island : islands) {
      for (Locus locus : Locus.of(island, details)) {
        if (locus.transcripts().size() > 1 || everyIntron) {
          List<Event> found = new EventFinder(locus, Events.MAX_PER_GENE + 1).find(everyIntron);
          if (found.size() > Events.MAX_PER_GENE) {
            overLimit.add(locus.gene().id());
          }
          events.addAll(found.subList(0, Math.min(found.size(), Events.MAX_PER_GENE)));
        }
      }
    }
    return new FoundEvents(events, overLimit);
  }

  @Override
  public List<SpliceModule> modules() {
    List<SpliceModule> modules = new ArrayList<>();
    for (Island island : islands) {
      Locus.of(island, details).forEach(locus -> modules.addAll(ModuleFinder.find(locus)));
    }
    return modules;
  }
}
