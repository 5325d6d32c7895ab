package org.isopath.graph.internal.event;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.isopath.graph.Island;
import org.isopath.graph.Isoform;
import org.isopath.graph.Transcript;
import org.isopath.graph.internal.Multimaps;

/** The exons and junctions of a locus, by segment, each with the transcripts that have it. */
final class ExonIndex {
  /** Two segments: the first and last of an exon, or the two that a junction joins. */
  record Span(int left, int right) implements Comparable<Span> {
    /** The junction from this exon to a higher one. */
    Span gapTo(Span exon) {
      return new Span(/* left= */ right, /* right= */ exon.left);
    }

    @Override
    public int compareTo(Span other) {
      return left != other.left ? left - other.left : right - other.right;
    }
  }

  /** One transcript's use of a junction, between two of its exons. */
  record Use(Transcript transcript, Span before, Span after) {}

  private final Map<Span, List<Transcript>> exons = new TreeMap<>();
  private final Map<Span, List<Use>> junctions = new TreeMap<>();
  private final Map<Integer, List<Span>> junctionsFrom = new HashMap<>();
  private final Map<Integer, List<Span>> junctionsTo = new HashMap<>();
  private final Map<Span, Map<Span, List<Transcript>>> cassettes = new TreeMap<>();
  private final Map<Integer, Map<Span, List<Transcript>>> lowestExons = new TreeMap<>();
  private final Map<Integer, Map<Span, List<Transcript>>> highestExons = new TreeMap<>();

  ExonIndex(Locus locus) {
    for (Transcript transcript : locus.transcripts()) {
      add(
          transcript,
          exonsOf(locus.island(), transcript.isoform()),
          !locus.details().isPartial(transcript));
    }
    for (Span junction : junctions.keySet()) {
      Multimaps.put(junctionsFrom, junction.left(), junction);
      Multimaps.put(junctionsTo, junction.right(), junction);
    }
  }

  Map<Span, List<Transcript>> exons() {
    return exons;
  }

  Map<Span, List<Use>> junctions() {
    return junctions;
  }

  List<Span> junctionsFrom(int segment) {
    return junctionsFrom.getOrDefault(segment, List.of());
  }

  List<Span> junctionsTo(int segment) {
    return junctionsTo.getOrDefault(segment, List.of());
  }

  /** The inner exons, by the two segments that they are joined to. */
  Map<Span, Map<Span, List<Transcript>>> cassettes() {
    return cassettes;
  }

  /** The exons that are first in genomic order, by the segment that they are joined to. */
  Map<Integer, Map<Span, List<Transcript>>> lowestExons() {
    return lowestExons;
  }

  /** The exons that are last in genomic order, by the segment that they are joined to. */
  Map<Integer, Map<Span, List<Transcript>>> highestExons() {
    return highestExons;
  }

  private void add(Transcript transcript, List<Span> chain, boolean realEnds) {
    int last = chain.size() - 1;
    for (int i = 0; i <= last; i++) {
      Span exon = chain.get(i);
      Multimaps.put(exons, exon, transcript);
      if (i < last) {
        Span next = chain.get(i + 1);
        Multimaps.put(junctions, exon.gapTo(next), new Use(transcript, exon, next));
        if (i == 0 && realEnds) {
          Multimaps.put(group(lowestExons, next.left()), exon, transcript);
        } else if (i > 0) {
          Multimaps.put(group(cassettes, chain.get(i - 1).gapTo(next)), exon, transcript);
        }
      } else if (i > 0 && realEnds) {
        Multimaps.put(group(highestExons, chain.get(i - 1).right()), exon, transcript);
      }
    }
  }

  private static <K> Map<Span, List<Transcript>> group(
      Map<K, Map<Span, List<Transcript>>> groups, K key) {
    return groups.computeIfAbsent(key, absent -> new TreeMap<>());
  }

  private static List<Span> exonsOf(Island island, Isoform isoform) {
    List<Span> exons = new ArrayList<>();
    int first = 0;
    for (int i = 1; i <= isoform.size(); i++) {
      if (i == isoform.size() || !island.touch(isoform.segment(i - 1), isoform.segment(i))) {
        exons.add(new Span(isoform.segment(first), isoform.segment(i - 1)));
        first = i;
      }
    }
    return exons;
  }
}
