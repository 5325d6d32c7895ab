package org.isopath.counts.internal.junctions;

import java.util.Comparator;
import org.isopath.graph.Strand;

/**
 * An intron, by its first and last base.
 *
 * @param strand as a file gives it; often unknown
 */
public record Intron(String contig, int start, int end, Strand strand)
    implements Comparable<Intron> {
  private static final Comparator<Intron> ORDER =
      Comparator.comparing(Intron::contig)
          .thenComparingInt(Intron::start)
          .thenComparingInt(Intron::end)
          .thenComparing(Intron::strand);

  /** The id that tables have, such as {@code chr1:201-300:+}. */
  public String id() {
    return locus() + ":" + strand;
  }

  /** Its place for a genome browser, such as {@code chr1:201-300}. */
  public String locus() {
    return contig + ":" + start + "-" + end;
  }

  public Intron on(Strand other) {
    return new Intron(contig, start, end, other);
  }

  @Override
  public int compareTo(Intron other) {
    return ORDER.compare(this, other);
  }
}
