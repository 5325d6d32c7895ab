package org.isopath.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Tells apart the copies of one transcript id on one contig and strand, by their own lines. */
final class Copies {
  private record Name(String id, String contig, Strand strand) {}

  private final Map<Name, List<Interval>> spans = new HashMap<>();

  /** Takes note of a transcript line. */
  void add(FeatureLine line) {
    String id = line.firstOf(Attribute.TRANSCRIPT_ID, Attribute.ID);
    Lists.put(
        spans, new Name(id, line.contig(), line.strand()), new Interval(line.start(), line.end()));
  }

  /** Ascending {@code exons}, cut at each intron that none of several lines of their id spans. */
  List<List<Interval>> split(Draft.Key key, List<Interval> exons) {
    List<Interval> lines =
        spans.getOrDefault(new Name(key.id(), key.contig(), key.strand()), List.of());
    if (lines.size() < 2) {
      return List.of(exons);
    }
    List<List<Interval>> copies = new ArrayList<>();
    int from = 0;
    for (int i = 1; i < exons.size(); i++) {
      int left = exons.get(i - 1).end();
      int right = exons.get(i).start();
      if (lines.stream().noneMatch(line -> line.start() <= left && line.end() >= right)) {
        copies.add(exons.subList(from, i));
        from = i;
      }
    }
    copies.add(exons.subList(from, exons.size()));
    return copies;
  }
}
