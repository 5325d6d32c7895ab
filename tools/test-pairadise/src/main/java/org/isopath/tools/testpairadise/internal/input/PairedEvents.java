package org.isopath.tools.testpairadise.internal.input;

import java.util.List;
import java.util.Optional;
import org.isopath.cohort.internal.input.EffectiveCounts;
import org.isopath.core.sample.Contrast;
import org.isopath.model.internal.library.EvidenceOption;

/** The events of one contrast, which are one family of tests. Several threads may read it. */
public interface PairedEvents {
  Contrast contrast();

  int size();

  /** The most pairs of any event. */
  int pairs();

  /** The counts to test. */
  PairedEvent get(int event);

  /** The counts from one kind of evidence, if the input has that kind. */
  default Optional<PairedEvent> get(int event, EvidenceOption.Kind evidence) {
    return Optional.empty();
  }

  /** The negative controls, with their samples in the order of {@link Pairs}. */
  default List<EffectiveCounts> controls() {
    return List.of();
  }

  static PairedEvents of(Contrast contrast, List<PairedEvent> events) {
    int pairs = events.stream().mapToInt(event -> event.reference().size()).max().orElse(1);
    return new Listed(contrast, pairs, events);
  }

  /** Events that are held as they are. */
  record Listed(Contrast contrast, int pairs, List<PairedEvent> events) implements PairedEvents {
    @Override
    public int size() {
      return events.size();
    }

    @Override
    public PairedEvent get(int event) {
      return events.get(event);
    }
  }
}
