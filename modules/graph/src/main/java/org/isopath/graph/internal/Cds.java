package org.isopath.graph.internal;

import java.util.List;
import org.isopath.graph.Interval;

/**
 * The annotated coding region of a transcript. It includes the stop codon if the annotation has a
 * line for it, or counts it as CDS.
 *
 * @param spans in genomic order, each from one coding base to another with any introns between
 *     them. There is one span, unless the ribosome shifts its frame within the CDS.
 * @param phase the bases before the first whole codon: 0, unless the 5' end is incomplete
 */
public record Cds(List<Interval> spans, int phase) {
  public Cds {
    spans = List.copyOf(spans);
    if (spans.isEmpty() || phase < 0 || phase > 2) {
      throw new IllegalArgumentException("a CDS needs a span, and a phase from 0 to 2");
    }
  }

  /** The CDS from {@code start} to {@code end} that begins with a whole codon. */
  public static Cds of(int start, int end) {
    return new Cds(List.of(new Interval(start, end)), 0);
  }

  /** The first base in genomic order. */
  public int start() {
    return spans.get(0).start();
  }

  /** The last base in genomic order. */
  public int end() {
    return spans.get(spans.size() - 1).end();
  }
}
