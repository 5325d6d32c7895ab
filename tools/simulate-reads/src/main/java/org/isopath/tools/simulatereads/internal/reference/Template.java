package org.isopath.tools.simulatereads.internal.reference;

import java.util.Arrays;
import java.util.List;
import org.isopath.graph.Interval;
import org.isopath.graph.Strand;

/**
 * A kind of molecule that fragments are cut from: a transcript, or the unspliced span of a gene. An
 * offset counts its bases from 0, in genomic order on both strands.
 */
public final class Template {
  private final String id;
  private final int contig;
  private final Strand strand;
  private final int[] exonStarts;

  /** The offset of each exon, and then the length. */
  private final int[] exonOffsets;

  public Template(String id, int contig, Strand strand, List<Interval> exons) {
    this.id = id;
    this.contig = contig;
    this.strand = strand;
    exonStarts = new int[exons.size()];
    exonOffsets = new int[exons.size() + 1];
    for (int i = 0; i < exons.size(); i++) {
      exonStarts[i] = exons.get(i).start();
      exonOffsets[i + 1] = exonOffsets[i] + exons.get(i).length();
    }
  }

  public String id() {
    return id;
  }

  public int contig() {
    return contig;
  }

  public Strand strand() {
    return strand;
  }

  /** A template of unknown strand is taken to be on the plus strand. */
  public boolean isReversed() {
    return strand == Strand.MINUS;
  }

  public int length() {
    return exonOffsets[exonStarts.length];
  }

  public int start() {
    return exonStarts[0];
  }

  public int end() {
    return exonEnd(exonStarts.length - 1);
  }

  public int exonCount() {
    return exonStarts.length;
  }

  public int exonStart(int exon) {
    return exonStarts[exon];
  }

  public int exonEnd(int exon) {
    return exonStarts[exon] + exonOffsets[exon + 1] - exonOffsets[exon] - 1;
  }

  /** The genomic position of the base at {@code offset}. */
  public int position(int offset) {
    int exon = exonAt(offset);
    return exonStarts[exon] + offset - exonOffsets[exon];
  }

  /** The stretches of the genome that make up {@code length} bases from {@code offset} on. */
  public Interval[] blocks(int offset, int length) {
    int first = exonAt(offset);
    Interval[] blocks = new Interval[exonAt(offset + length - 1) - first + 1];
    for (int i = 0; i < blocks.length; i++) {
      int exon = first + i;
      int shift = exonStarts[exon] - exonOffsets[exon];
      blocks[i] =
          new Interval(
              shift + Math.max(offset, exonOffsets[exon]),
              shift + Math.min(offset + length, exonOffsets[exon + 1]) - 1);
    }
    return blocks;
  }

  private int exonAt(int offset) {
    int found = Arrays.binarySearch(exonOffsets, offset);
    return found >= 0 ? found : -found - 2;
  }
}
