package org.isopath.tools.briefit;

import java.util.List;
import org.isopath.graph.Event;

/**
 * The evidence of all cells on all events.
 *
 * @param evidence by event
 */
record Experiment(List<String> cells, List<Event> events, List<EventCells> evidence) {
  /** The number of pairs of a cell and an event that have fragments. */
  long measured() {
    return evidence.stream().mapToLong(EventCells::size).sum();
  }
}
