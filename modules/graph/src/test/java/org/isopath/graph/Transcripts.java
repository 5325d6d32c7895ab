package org.isopath.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Transcripts for the tests of this module, on which the test kit depends. */
final class Transcripts {
  private Transcripts() {}

  /** A gene G from texts like {@code 1-100 201-300}; its transcripts are T1, T2, ... */
  static List<AnnotatedTranscript> gene(Strand strand, String... transcripts) {
    List<AnnotatedTranscript> gene = new ArrayList<>();
    for (String text : transcripts) {
      List<Interval> exons = new ArrayList<>();
      for (String exon : text.split(" ", -1)) {
        String[] bounds = exon.split("-", -1);
        exons.add(new Interval(Integer.parseInt(bounds[0]), Integer.parseInt(bounds[1])));
      }
      gene.add(new AnnotatedTranscript("T" + (gene.size() + 1), "G", "G", "c", strand, exons));
    }
    return gene;
  }

  /**
   * A gene whose transcripts share many bounds, which are drawn from a few behind {@code offset}.
   */
  static List<AnnotatedTranscript> random(Random random, String id, int offset, Strand strand) {
    List<AnnotatedTranscript> gene = new ArrayList<>();
    for (int count = 2 + random.nextInt(7); gene.size() < count; ) {
      List<Interval> exons = new ArrayList<>();
      for (int slot = random.nextInt(2); slot < 6; slot++) {
        int start = offset + 100 * slot + (random.nextInt(5) == 0 ? 11 : 1);
        slot += random.nextInt(10) == 0 ? 1 : 0;
        if (exons.isEmpty() || random.nextInt(4) > 0) {
          exons.add(new Interval(start, offset + 100 * slot + (random.nextInt(5) == 0 ? 60 : 50)));
        }
      }
      gene.add(new AnnotatedTranscript(id + "." + gene.size(), id, id, "c", strand, exons));
    }
    return gene;
  }
}
