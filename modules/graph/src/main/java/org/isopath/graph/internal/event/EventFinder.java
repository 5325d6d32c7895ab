package org.isopath.graph.internal.event;

import static org.isopath.graph.Event.Type.ALTERNATIVE_3_SITE;
import static org.isopath.graph.Event.Type.ALTERNATIVE_5_SITE;
import static org.isopath.graph.Event.Type.ALTERNATIVE_FIRST_EXON;
import static org.isopath.graph.Event.Type.ALTERNATIVE_LAST_EXON;
import static org.isopath.graph.Event.Type.MUTUALLY_EXCLUSIVE_EXONS;
import static org.isopath.graph.Event.Type.RETAINED_INTRON;
import static org.isopath.graph.Event.Type.SKIPPED_EXON;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.isopath.graph.Event;
import org.isopath.graph.Form;
import org.isopath.graph.Isoform;
import org.isopath.graph.Transcript;
import org.isopath.graph.internal.Multimaps;
import org.isopath.graph.internal.event.ExonIndex.Span;
import org.isopath.graph.internal.event.ExonIndex.Use;

/** Finds the events of one locus, by comparing the ways in which transcripts use each junction. */
public final class EventFinder {
  private final Locus locus;
  private final ExonIndex index;
  private final int limit;
  private final List<Event> events = new ArrayList<>();

  /** Makes a finder that stops at {@code limit} events. */
  public EventFinder(Locus locus, int limit) {
    this.locus = locus;
    this.index = new ExonIndex(locus);
    this.limit = limit;
  }

  /** The events, with each intron that has no retention event as a candidate if asked. */
  public List<Event> find(boolean everyIntron) {
    index
        .junctions()
        .forEach(
            (junction, uses) -> {
              alternativeSites(junction, uses);
              if (!retainedIntrons(junction, uses) && everyIntron) {
                retentionCandidate(junction);
              }
            });
    index.cassettes().forEach(this::cassettes);
    index.lowestExons().forEach(this::lowestExons);
    index.highestExons().forEach(this::highestExons);
    return events;
  }

  /**
   * Pairs the junction with each longer one that shares one end and leaves from the same exon. As
   * in SUPPA, the two exons must have more than the base at the splice site in common.
   */
  private void alternativeSites(Span junction, List<Use> uses) {
    int left = junction.left();
    int right = junction.right();
    for (Span longer : index.junctionsTo(right)) {
      if (longer.left() < left) {
        add(
            locus.lowEnd(ALTERNATIVE_5_SITE, ALTERNATIVE_3_SITE),
            form(
                users(
                    uses,
                    use ->
                        locus.island().start(use.before().left())
                            < locus.island().end(longer.left())),
                longer.left(),
                left,
                right,
                right),
            spliced(longer));
      }
    }
    for (Span longer : index.junctionsFrom(left)) {
      if (longer.right() > right) {
        add(
            locus.lowEnd(ALTERNATIVE_3_SITE, ALTERNATIVE_5_SITE),
            form(
                users(
                    uses,
                    use ->
                        locus.island().end(use.after().right())
                            > locus.island().start(longer.right())),
                left,
                left,
                right,
                longer.right()),
            spliced(longer));
      }
    }
  }

  /** Adds an event for each exon that has the outer bounds of two exons around the junction. */
  private boolean retainedIntrons(Span junction, List<Use> uses) {
    Map<Span, List<Transcript>> splicing = new TreeMap<>();
    for (Use use : uses) {
      Span whole = new Span(use.before().left(), use.after().right());
      if (index.exons().containsKey(whole)) {
        Multimaps.put(splicing, whole, use.transcript());
      }
    }
    splicing.forEach(
        (whole, transcripts) ->
            add(
                RETAINED_INTRON,
                form(index.exons().getOrDefault(whole, List.of()), whole.left(), whole.right()),
                form(transcripts, whole.left(), junction.left(), junction.right(), whole.right())));
    return !splicing.isEmpty();
  }

  private void retentionCandidate(Span junction) {
    List<Transcript> retaining = new ArrayList<>();
    for (Transcript transcript : locus.transcripts()) {
      int left = transcript.isoform().positionOf(junction.left());
      int right = transcript.isoform().positionOf(junction.right());
      if (left >= 0 && right - left == junction.right() - junction.left()) {
        retaining.add(transcript);
      }
    }
    keep(RETAINED_INTRON, form(retaining, junction.left(), junction.right()), spliced(junction));
  }

  private void cassettes(Span flanks, Map<Span, List<Transcript>> exons) {
    int left = flanks.left();
    int right = flanks.right();
    List<Form> forms = new ArrayList<>();
    exons.forEach(
        (exon, all) -> forms.add(form(all, left, left, exon.left(), exon.right(), right, right)));
    if (index.junctions().containsKey(flanks)) {
      forms.forEach(form -> add(SKIPPED_EXON, form, spliced(flanks)));
    }
    apart(exons, forms, (low, high) -> add(MUTUALLY_EXCLUSIVE_EXONS, low, high));
  }

  private void lowestExons(int flank, Map<Span, List<Transcript>> exons) {
    Event.Type type = locus.lowEnd(ALTERNATIVE_FIRST_EXON, ALTERNATIVE_LAST_EXON);
    List<Form> forms = new ArrayList<>();
    exons.forEach((exon, all) -> forms.add(form(all, exon.left(), exon.right(), flank, flank)));
    apart(exons, forms, (low, high) -> add(type, low, high));
  }

  private void highestExons(int flank, Map<Span, List<Transcript>> exons) {
    Event.Type type = locus.lowEnd(ALTERNATIVE_LAST_EXON, ALTERNATIVE_FIRST_EXON);
    List<Form> forms = new ArrayList<>();
    exons.forEach((exon, all) -> forms.add(form(all, flank, flank, exon.left(), exon.right())));
    apart(exons, forms, (low, high) -> add(type, low, high));
  }

  /** Gives {@code action} the forms of each two exons that do not overlap, the lower one first. */
  private void apart(Map<Span, ?> exons, List<Form> forms, BiConsumer<Form, Form> action) {
    List<Span> spans = new ArrayList<>(exons.keySet());
    for (int low = 0; low < spans.size() && events.size() < limit; low++) {
      for (int high = low + 1; high < spans.size(); high++) {
        if (spans.get(low).right() < spans.get(high).left()) {
          action.accept(forms.get(low), forms.get(high));
        }
      }
    }
  }

  private void add(Event.Type type, Form inclusion, Form skipping) {
    if (!inclusion.transcripts().isEmpty()) {
      keep(type, inclusion, skipping);
    }
  }

  private void keep(Event.Type type, Form inclusion, Form skipping) {
    if (events.size() < limit) {
      List<Form> forms = Flanks.add(locus.island(), List.of(inclusion, skipping));
      events.add(new Event(locus.island(), locus.gene(), type, forms.get(0), forms.get(1)));
    }
  }

  /** The form that is just {@code junction}, with every transcript that has it. */
  private Form spliced(Span junction) {
    List<Transcript> all = users(index.junctions().getOrDefault(junction, List.of()), use -> true);
    return Forms.of(new Isoform(locus.strand(), junction.left(), junction.right()), all);
  }

  /** The form with the exons whose first and last segments are {@code bounds}. */
  private Form form(List<Transcript> transcripts, int... bounds) {
    int size = 0;
    for (int i = 0; i < bounds.length; i += 2) {
      size += bounds[i + 1] - bounds[i] + 1;
    }
    int[] chain = new int[size];
    for (int i = 0, at = 0; i < bounds.length; i += 2) {
      for (int segment = bounds[i]; segment <= bounds[i + 1]; segment++) {
        chain[at++] = segment;
      }
    }
    return Forms.of(new Isoform(locus.strand(), chain), transcripts);
  }

  private static List<Transcript> users(List<Use> uses, Predicate<Use> wanted) {
    List<Transcript> transcripts = new ArrayList<>();
    for (Use use : uses) {
      if (wanted.test(use)) {
        transcripts.add(use.transcript());
      }
    }
    return transcripts;
  }
}
