package org.isopath.tools.simulatereads.internal.reference;

import org.isopath.graph.Interval;

/** The bases of the contigs of a {@link Transcriptome}, packed 32 to a word. */
public interface Genome {
  int BASES_PER_WORD = 32;

  int length(int contig);

  /** The bases at the positions from {@code 32 * index} on, the first in the lowest two bits. */
  long word(int contig, int index);

  /** The bases of {@code blocks}, joined. */
  default byte[] bases(int contig, Interval... blocks) {
    int length = 0;
    for (Interval block : blocks) {
      length += block.length();
    }
    byte[] bases = new byte[length];
    int filled = 0;
    for (Interval block : blocks) {
      int position = block.start();
      while (position <= block.end()) {
        int within = position % BASES_PER_WORD;
        int count = Math.min(BASES_PER_WORD - within, block.end() - position + 1);
        long word = word(contig, position / BASES_PER_WORD) >>> (2 * within);
        for (int i = 0; i < count; i++) {
          bases[filled++] = (byte) ((word >>> (2 * i)) & 3);
        }
        position += count;
      }
    }
    return bases;
  }

  /** The bases of {@code template}, in genomic order. */
  default byte[] bases(Template template) {
    return bases(template.contig(), template.blocks(0, template.length()));
  }

  /** {@code word} with {@code base} in the place of {@code position}. */
  static long with(long word, int position, int base) {
    int shift = 2 * (position % BASES_PER_WORD);
    return (word & ~(3L << shift)) | ((long) base << shift);
  }
}
