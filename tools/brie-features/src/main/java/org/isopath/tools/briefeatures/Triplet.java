package org.isopath.tools.briefeatures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.isopath.graph.Event;
import org.isopath.graph.Genome;
import org.isopath.graph.Interval;
import org.isopath.graph.Strand;

/**
 * A skipped exon between its flanking exons.
 *
 * @param parts exon C1, intron I1, exon A, intron I2 and exon C2, from 5' to 3'
 */
record Triplet(Event event, List<Interval> parts) {
  static final int C1 = 0;
  static final int I1 = 1;
  static final int A = 2;
  static final int I2 = 3;
  static final int C2 = 4;

  /** The bases at each end of an intron that make a region. */
  private static final int INTRON_END = 300;

  static Triplet of(Event event) {
    List<Interval> exons = event.inclusionExons();
    List<Interval> introns = event.island().introns(event.inclusion().isoform());
    List<Interval> parts =
        new ArrayList<>(
            List.of(exons.get(0), introns.get(0), exons.get(1), introns.get(1), exons.get(2)));
    if (event.strand() == Strand.MINUS) {
      Collections.reverse(parts);
    }
    return new Triplet(event, parts);
  }

  String contig() {
    return event.island().contig();
  }

  int length(int part) {
    return parts.get(part).length();
  }

  Interval region(Region region) {
    return switch (region) {
      case C1 -> parts.get(C1);
      case I1_5SS -> end(parts.get(I1), true);
      case I1_3SS -> end(parts.get(I1), false);
      case A -> parts.get(A);
      case I2_5SS -> end(parts.get(I2), true);
      case I2_3SS -> end(parts.get(I2), false);
      case C2 -> parts.get(C2);
    };
  }

  /** The bases of a region from 5' to 3', given those of the contig. */
  byte[] bases(Region region, byte[] contig) {
    Interval interval = region(region);
    return read(contig, interval.start(), interval.length());
  }

  /**
   * The last {@code before} bases in front of a part and its first {@code after}, from 5' to 3'.
   */
  byte[] basesAtStartOf(int part, int before, int after, byte[] contig) {
    Interval interval = parts.get(part);
    return read(
        contig, isMinus() ? interval.end() - after + 1 : interval.start() - before, before + after);
  }

  /** Bases beyond the ends of the contig are N. */
  private byte[] read(byte[] contig, int start, int length) {
    byte[] bases = new byte[length];
    for (int i = 0; i < length; i++) {
      int index = start - 1 + i;
      bases[i] = index >= 0 && index < contig.length ? contig[index] : (byte) 'N';
    }
    return isMinus() ? Genome.reverseComplement(bases) : bases;
  }

  private Interval end(Interval intron, boolean fivePrime) {
    int length = Math.min(INTRON_END, intron.length());
    return fivePrime != isMinus()
        ? new Interval(intron.start(), intron.start() + length - 1)
        : new Interval(intron.end() - length + 1, intron.end());
  }

  private boolean isMinus() {
    return event.strand() == Strand.MINUS;
  }
}
