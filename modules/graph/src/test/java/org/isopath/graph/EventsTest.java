package org.isopath.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.isopath.core.Log;
import org.isopath.graph.Transcript.Origin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EventsTest {
  @ParameterizedTest
  @CsvSource({
    "+, 1-10 21-30 41-50, 1-10 41-50,       G;SE:c:10-21:30-41:+",
    "+, 1-15 41-50,       1-10 41-50,       G;A5:c:15-41:10-41:+",
    "-, 1-15 41-50,       1-10 41-50,       G;A3:c:15-41:10-41:-",
    "+, 1-10 35-50,       1-10 41-50,       G;A3:c:10-35:10-41:+",
    "-, 1-10 35-50,       1-10 41-50,       G;A5:c:10-35:10-41:-",
    "-, 1-9 21-29 61-69,  1-9 41-49 61-69,  G;MX:c:9-21:29-61:9-41:49-61:-",
    "+, 1-50,             1-10 41-50,       G;RI:c:1:10-41:50:+",
    "+, 1-10 41-50,       21-30 41-50,      G;AF:c:1:10-41:21:30-41:+",
    "-, 1-10 41-50,       21-30 41-50,      G;AL:c:1:10-41:21:30-41:-",
    "+, 1-10 21-30,       1-10 41-50,       G;AL:c:10-21:30:10-41:50:+",
    "-, 1-10 21-30,       1-10 41-50,       G;AF:c:10-21:30:10-41:50:-"
  })
  void idsAndInclusionFormsAreSuppas(char strand, String inclusion, String skipping, String id) {
    List<Event> events = events(Transcripts.gene(Strand.of(strand), inclusion, skipping));

    assertThat(events).extracting(Event::id).containsExactly(id);
    assertThat(events.get(0).inclusion().transcriptIds()).containsExactly("T1");
    assertThat(events.get(0).skipping().transcriptIds()).containsExactly("T2");
  }

  @Test
  void findsWhatAComparisonOfAllExonsOfAllTranscriptsFinds() {
    for (int seed = 0; seed < 300; seed++) {
      List<AnnotatedTranscript> gene = Transcripts.random(new Random(seed), "G", 0, Strand.PLUS);
      Map<String, Set<String>> found = new TreeMap<>();
      for (Event event : events(gene)) {
        assertThat(found).doesNotContainKey(event.id());
        event
            .inclusion()
            .transcriptIds()
            .forEach(
                in ->
                    event
                        .skipping()
                        .transcriptIds()
                        .forEach(out -> put(found, event.id(), in, out)));
      }

      assertThat(found).isEqualTo(bruteForce(gene));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1-10 21-30, 1-10 30-40, 0",
    "1-10 21-30, 1-10 29-40, 1",
    "10-20 31-40, 1-10 31-40, 0",
    "9-20 31-40, 1-10 31-40, 1"
  })
  void exonsThatShareOnlyTheBaseAtTheSpliceSiteMakeNoEvent(String one, String other, int events) {
    assertThat(events(Transcripts.gene(Strand.PLUS, one, other))).hasSize(events);
  }

  @Test
  void flanksAreWhatAllTranscriptsOfTheEventShare() {
    Event event =
        events(
                Transcripts.gene(
                    Strand.PLUS, "1-100 201-250 301-380", "41-100 301-400", "11-100 301-390"))
            .get(0);

    assertThat(event.inclusionExons()).hasToString("[41-100, 201-250, 301-380]");
    assertThat(event.skippingExons()).hasToString("[41-100, 301-380]");
  }

  @Test
  void everyIntronIsOfferedOnceForRetention() {
    List<AnnotatedTranscript> gene =
        Transcripts.gene(Strand.PLUS, "1-10 21-30 41-50 61-70", "1-30 41-50", "45-90");
    SpliceGraph graph = new GraphBuilder().everyIntron(true).add(gene, Origin.ANNOTATED).build();

    assertThat(Events.of(graph, Log.silent()))
        .extracting(event -> event.id() + event.inclusion().transcriptIds())
        .containsExactly(
            "G;RI:c:1:10-21:30:+[T2]", "G;RI:c:21:30-41:50:+[]", "G;RI:c:45:50-61:70:+[T3]");
  }

  @Test
  void aGeneWithTooManyEventsIsCutShortWithAWarning() {
    String[] starts =
        IntStream.range(1, 300)
            .mapToObj(i -> 10 * i + "-" + (10 * i + 5) + " 9000-9100")
            .toArray(String[]::new);
    StringWriter err = new StringWriter();

    List<Event> events =
        Events.of(
            GraphBuilder.build(Transcripts.gene(Strand.PLUS, starts)),
            new Log("", new PrintWriter(err), false, false));

    assertThat(events).hasSize(Events.MAX_PER_GENE);
    assertThat(err.toString()).contains("warning", "20,000", "of G");
  }

  private static List<Event> events(List<AnnotatedTranscript> gene) {
    return Events.of(GraphBuilder.build(gene), Log.silent());
  }

  /** For each id, the pairs of an inclusion and a skipping transcript. */
  private static Map<String, Set<String>> bruteForce(List<AnnotatedTranscript> gene) {
    Map<String, Set<String>> events = new TreeMap<>();
    for (AnnotatedTranscript in : gene) {
      for (AnnotatedTranscript out : gene) {
        for (int i = 0; i < in.exons().size(); i++) {
          for (int j = 0; j + 1 < out.exons().size(); j++) {
            compare(in.exons(), i, out.exons(), j)
                .forEach(id -> put(events, "G;" + id + ":+", in.id(), out.id()));
          }
        }
      }
    }
    return events;
  }

  private static Set<String> compare(List<Interval> in, int i, List<Interval> out, int j) {
    Set<String> ids = new TreeSet<>();
    Interval a = in.get(i);
    Interval x = out.get(j);
    Interval y = out.get(j + 1);
    String skip = x.end() + "-" + y.start();
    if (a.start() == x.start() && a.end() == y.end()) {
      ids.add("RI:c:" + x.start() + ":" + skip + ":" + y.end());
    }
    if (i + 1 == in.size()) {
      return ids;
    }
    Interval b = in.get(i + 1);
    String join = a.end() + "-" + b.start();
    if (b.start() == y.start() && a.start() < x.end() && x.end() < a.end()) {
      ids.add("A5:c:" + join + ":" + skip);
    }
    if (a.end() == x.end() && b.start() < y.start() && y.start() < b.end()) {
      ids.add("A3:c:" + join + ":" + skip);
    }
    if (i + j == 0 && b.start() == y.start() && a.end() < x.start()) {
      ids.add("AF:c:" + a.start() + ":" + join + ":" + x.start() + ":" + skip);
    }
    if (i + 2 == in.size() && j + 2 == out.size() && a.end() == x.end() && b.end() < y.start()) {
      ids.add("AL:c:" + join + ":" + b.end() + ":" + skip + ":" + y.end());
    }
    if (i + 2 < in.size() && a.end() == x.end()) {
      int exit = in.get(i + 2).start();
      if (y.start() == exit) {
        ids.add("SE:c:" + join + ":" + b.end() + "-" + exit);
      } else if (j + 2 < out.size() && out.get(j + 2).start() == exit && b.end() < y.start()) {
        ids.add(
            "MX:c:" + join + ":" + b.end() + "-" + exit + ":" + skip + ":" + y.end() + "-" + exit);
      }
    }
    return ids;
  }

  private static void put(Map<String, Set<String>> events, String id, String in, String out) {
    events.computeIfAbsent(id, key -> new TreeSet<>()).add(in + "/" + out);
  }
}
