package org.isopath.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.stream.IntStream;
import org.isopath.core.Log;
import org.isopath.graph.Transcript.Origin;
import org.junit.jupiter.api.Test;

class EventTest {
  @Test
  void aNovelTerminalExonIsAGuessAndAnInnerOneIsNot() {
    SpliceGraph graph =
        new GraphBuilder()
            .add(List.of(transcript("known", 101, 200, 901, 1000, 1501, 1600)), Origin.ANNOTATED)
            .add(List.of(transcript("first", 501, 600, 901, 1000, 1501, 1600)), Origin.NOVEL)
            .add(
                List.of(transcript("inner", 101, 200, 901, 1000, 1201, 1300, 1501, 1600)),
                Origin.NOVEL)
            .build();

    assertThat(Events.of(graph, Log.silent()))
        .extracting(event -> event.type().toString(), Event::hasGuessedEnd)
        .containsExactlyInAnyOrder(tuple("AF", true), tuple("SE", false));
  }

  private static AnnotatedTranscript transcript(String id, int... bounds) {
    List<Interval> exons =
        IntStream.range(0, bounds.length / 2)
            .mapToObj(i -> new Interval(bounds[2 * i], bounds[2 * i + 1]))
            .toList();
    return new AnnotatedTranscript(id, "G", "G", "1", Strand.PLUS, exons);
  }
}
