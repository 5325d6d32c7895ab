package org.isopath.tools.predicteffects.internal.orf;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** The genetic codes that are known, by NCBI's numbers. */
public enum GeneticCode {
  STANDARD(1, ""),
  VERTEBRATE_MITOCHONDRIAL(2, "TGAW ATAM AGA* AGG*"),
  YEAST_MITOCHONDRIAL(3, "TGAW ATAM CTTT CTCT CTAT CTGT"),
  MOULD_MITOCHONDRIAL(4, "TGAW"),
  INVERTEBRATE_MITOCHONDRIAL(5, "TGAW ATAM AGAS AGGS");

  static final char STOP = '*';

  private final int number;

  /** By codon, with the bases in the order T, C, A, G. */
  private final String aminoAcids;

  /** Takes the codons that differ from the standard code, each followed by its amino acid. */
  GeneticCode(int number, String changes) {
    this.number = number;
    char[] table = "FFLLSSSSYY**CC*WLLLLPPPPHHQQRRRRIIIMTTTTNNKKSSRRVVVVAAAADDEEGGGG".toCharArray();
    for (int at = 0; at < changes.length(); at += "TGAW ".length()) {
      table[index(changes.getBytes(US_ASCII), at)] = changes.charAt(at + 3);
    }
    aminoAcids = new String(table);
  }

  public static Optional<GeneticCode> numbered(int number) {
    return Arrays.stream(values()).filter(code -> code.number == number).findFirst();
  }

  /** The amino acid of the codon at {@code offset}, or X if it has a base such as N. */
  char translate(byte[] bases, int offset) {
    int index = index(bases, offset);
    return index < 0 ? 'X' : aminoAcids.charAt(index);
  }

  private static int index(byte[] bases, int offset) {
    return (rank(bases[offset]) << 4) | (rank(bases[offset + 1]) << 2) | rank(bases[offset + 2]);
  }

  private static int rank(byte base) {
    return Ranks.OF_BYTE[base & 0xff];
  }

  /** A table, since a switch on the bases of a genome is mispredicted at most of them. */
  private static final class Ranks {
    static final int[] OF_BYTE = IntStream.range(0, 256).map("TCAG"::indexOf).toArray();
  }
}
