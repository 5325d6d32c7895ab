package org.isopath.tools.splicereport.internal.sashimi;

import java.util.List;
import java.util.stream.IntStream;
import org.isopath.graph.Interval;
import org.isopath.graph.Strand;
import org.isopath.graph.internal.ExonChain;
import org.jspecify.annotations.Nullable;

/**
 * An isoform, or a form of an event, as it is drawn.
 *
 * @param name as result tables have it
 * @param remarks words that follow the name, such as "novel"
 * @param tooltip such as its transcripts
 * @param exons in genomic order
 * @param coding none if it is not known to be translated
 */
public record DrawnForm(
    String name,
    List<String> remarks,
    String tooltip,
    Strand strand,
    List<Interval> exons,
    @Nullable Coding coding,
    boolean preMrna) {

  /**
   * A coding region, which may reach beyond the form.
   *
   * @param span from its lowest to its highest position in the genome
   * @param hasStop whether it ends in a stop codon, and not at the end of an incomplete transcript
   */
  public record Coding(Interval span, boolean hasStop) {}

  /** Its junctions, in genomic order. */
  public List<Region.Arc> arcs() {
    return IntStream.range(1, exons.size())
        .mapToObj(i -> new Region.Arc(exons.get(i - 1).end(), exons.get(i).start()))
        .toList();
  }

  /** The same form, cut to {@code span}. */
  public DrawnForm within(Interval span) {
    return new DrawnForm(
        name,
        remarks,
        tooltip,
        strand,
        new ExonChain(exons).within(span.start(), span.end()),
        coding,
        preMrna);
  }

  boolean has(int position) {
    return exons.stream().anyMatch(exon -> exon.start() <= position && position <= exon.end());
  }
}
