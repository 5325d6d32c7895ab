package org.isopath.tools.simulatereads.internal.reference;

import java.nio.charset.StandardCharsets;
import org.isopath.stats.Rng;

/** Bases as the codes 0 to 3 for A, C, G and T. */
public final class Bases {
  private static final String ALPHABET = "ACGT";

  private Bases() {}

  /** The code of a letter in either case, or -1 if it is not one of the four. */
  static int code(int letter) {
    return switch (letter) {
      case 'A', 'a' -> 0;
      case 'C', 'c' -> 1;
      case 'G', 'g' -> 2;
      case 'T', 't' -> 3;
      default -> -1;
    };
  }

  public static int complement(int base) {
    return 3 - base;
  }

  /** 1 for C or G, and otherwise 0. */
  public static int gcCount(int base) {
    return (base ^ (base >> 1)) & 1;
  }

  /** One of the three other bases. */
  public static byte other(int base, Rng rng) {
    return (byte) ((base + 1 + rng.nextInt(3)) & 3);
  }

  public static char letter(int base) {
    return ALPHABET.charAt(base);
  }

  /** The letters of {@code bases}, or of their reverse complement. */
  public static byte[] letters(byte[] bases, boolean reversed) {
    byte[] letters = new byte[bases.length];
    for (int i = 0; i < letters.length; i++) {
      letters[i] = (byte) letter(reversed ? complement(bases[bases.length - 1 - i]) : bases[i]);
    }
    return letters;
  }

  /** The lowest {@code length} pairs of {@code bits} as letters. */
  public static String unpack(long bits, int length) {
    byte[] letters = new byte[length];
    for (int i = 0; i < length; i++) {
      letters[i] = (byte) letter((int) (bits >>> (2 * i)) & 3);
    }
    return new String(letters, StandardCharsets.US_ASCII);
  }
}
