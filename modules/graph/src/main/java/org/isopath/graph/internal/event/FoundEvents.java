package org.isopath.graph.internal.event;

import java.util.ArrayList;
import java.util.List;
import org.isopath.graph.Event;

/**
 * The events of some islands.
 *
 * @param genesOverLimit the ids of the genes that have more events than are kept
 */
public record FoundEvents(List<Event> events, List<String> genesOverLimit) {
  /** The events of all {@code parts} in turn. */
  static FoundEvents join(List<FoundEvents> parts) {
    FoundEvents all = new FoundEvents(new ArrayList<>(), new ArrayList<>());
    for (FoundEvents part : parts) {
      all.events.addAll(part.events);
      all.genesOverLimit.addAll(part.genesOverLimit);
    }
    return all;
  }
}
