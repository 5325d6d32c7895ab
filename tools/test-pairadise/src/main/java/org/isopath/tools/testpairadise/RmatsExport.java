package org.isopath.tools.testpairadise;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isopath.cohort.internal.rows.PairadiseRow;
import org.isopath.core.InputException;
import org.isopath.core.Log;
import org.isopath.core.Words;
import org.isopath.core.io.Outputs;
import org.isopath.counts.RmatsTables;
import org.isopath.graph.Event;
import org.isopath.graph.Events;
import org.isopath.graph.GraphFile;

/** Joins results to the events of a graph, whose coordinates the tables of rMATS need. */
final class RmatsExport {
  private final Path graphFile;
  private final Map<String, Event> events = new HashMap<>();

  RmatsExport(Path graphFile, Log log) {
    this.graphFile = graphFile;
    Events.of(GraphFile.read(graphFile), log).forEach(event -> events.put(event.id(), event));
  }

  /** Writes one comparison, which has one of {@code results} for each event. */
  void write(Outputs outputs, Comparison comparison, List<PairadiseRow> results) {
    List<RmatsTables.Row> rows = new ArrayList<>();
    for (int i = 0; i < results.size(); i++) {
      PairedEvent paired = comparison.events().get(i);
      PairadiseRow result = results.get(i);
      rows.add(
          new RmatsTables.Row(
              eventOf(paired), paired.reference(), paired.test(), result.pValue(), result.fdr()));
    }
    RmatsTables.write(outputs, comparison.contrast(), rows);
  }

  private Event eventOf(PairedEvent paired) {
    Event event = events.get(paired.id());
    if (event == null) {
      throw InputException.in(
          graphFile,
          "the graph has no event "
              + Words.quoted(paired.id())
              + "; give the one that estimate-psi was given");
    }
    return event;
  }
}
