package org.isopath.tools.testpairadise.internal.input;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isopath.cohort.internal.output.RmatsExport;
import org.isopath.cohort.internal.rows.PairadiseRow;
import org.isopath.core.InputException;
import org.isopath.core.Log;
import org.isopath.core.Words;
import org.isopath.core.cli.Context;
import org.isopath.counts.RmatsTables;
import org.isopath.graph.Event;
import org.isopath.graph.Events;
import org.isopath.graph.GraphFile;

/** Joins results to the events of a graph, whose coordinates the tables of rMATS need. */
public final class PairedRmatsTables {
  private final Path graphFile;
  private final Map<String, Event> byId = new HashMap<>();

  PairedRmatsTables(Path graphFile, Log log) {
    this.graphFile = graphFile;
    Events.of(GraphFile.read(graphFile), log).forEach(event -> byId.put(event.id(), event));
  }

  /** Writes one contrast. If the input has only one kind of counts, both tables get those. */
  public void write(PairedEvents paired, List<PairadiseRow> results, Context context) {
    List<Event> events = results.stream().map(result -> eventOf(result.eventId())).toList();
    RmatsExport.write(
        context,
        paired.contrast(),
        events,
        (i, evidence) -> {
          PairedEvent counts = paired.get(i, evidence).orElseGet(() -> paired.get(i));
          return new RmatsTables.Row(
              events.get(i),
              counts.reference(),
              counts.test(),
              results.get(i).pValue(),
              results.get(i).fdr());
        });
  }

  private Event eventOf(String id) {
    Event event = byId.get(id);
    if (event == null) {
      throw InputException.in(
          graphFile,
          "the graph has no event "
              + Words.quoted(id)
              + "; give the one that estimate-psi was given");
    }
    return event;
  }
}
