package org.isopath.scan.bam;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * A view of one alignment in BAM's binary layout (SAM specification, section 4.2). It is moved from
 * record to record, and copies nothing.
 */
public final class BamRecord {
  public static final int PAIRED = 0x1;
  public static final int UNMAPPED = 0x4;
  public static final int MATE_UNMAPPED = 0x8;
  public static final int REVERSE = 0x10;
  public static final int SECOND = 0x80;
  public static final int SECONDARY = 0x100;
  public static final int FAILED_QC = 0x200;
  public static final int DUPLICATE = 0x400;
  public static final int SUPPLEMENTARY = 0x800;

  /** The CIGAR operators, by their code. */
  public static final String OPERATORS = "MIDNSHP=X";

  /** What {@link #findTag} returns for a tag that the record lacks. */
  public static final int NO_TAG = -1;

  /** The size of the fields that every record starts with. */
  static final int FIXED_SIZE = 32;

  private static final VarHandle SHORT =
      MethodHandles.byteArrayViewVarHandle(short[].class, ByteOrder.LITTLE_ENDIAN);
  private static final VarHandle INT =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
  private static final VarHandle LONG =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final int LONG_CIGAR = tagCode("CG");
  private static final int SOFT_CLIP = 4;
  private static final String BASES = "=ACMGRSVTWYHKDBN";

  private byte[] bytes = {};
  private int start;
  private int contig;
  private int position;
  private int mappingQuality;
  private int flags;
  private int baseCount;
  private int mateContig;
  private int matePosition;
  private int cigarStart;
  private int cigarLength;
  private int nameEnd;
  private int basesStart;
  private int tagsStart;
  private int end;

  /** Moves to the {@code size} bytes at {@code start}, and checks that its parts fit in them. */
  void moveTo(byte[] bytes, int start, int size, int contigs) {
    if (this.bytes != bytes) {
      this.bytes = bytes;
    }
    this.start = start;
    end = start + size;
    long place = longAt(start);
    contig = (int) place;
    position = (int) (place >> 32) + 1;
    long sizes = longAt(start + 8);
    cigarStart = start + FIXED_SIZE + ((int) sizes & 0xff);
    nameEnd = cigarStart - 1;
    mappingQuality = (int) (sizes >> 8) & 0xff;
    cigarLength = (int) (sizes >> 32) & 0xffff;
    flags = (int) (sizes >>> 48);
    baseCount = intAt(bytes, start + 16);
    long matePlace = longAt(start + 20);
    mateContig = (int) matePlace;
    matePosition = (int) (matePlace >> 32) + 1;
    basesStart = cigarStart + 4 * cigarLength;
    long bases = baseCount();
    long tags = basesStart + (bases + 1) / 2 + bases;
    if (bases < 0 || tags > end || cigarStart == start + FIXED_SIZE) {
      throw new CorruptRecord("its parts do not fit its size");
    }
    tagsStart = (int) tags;
    if (contig() < -1 || contig() >= contigs || mateContig() < -1 || mateContig() >= contigs) {
      throw new CorruptRecord("its contig is not in the header");
    }
    if (cigarLength == 2 && cigar(0) == (baseCount() << 4 | SOFT_CLIP)) {
      useLongCigar();
    }
  }

  /** A CIGAR of over 65,535 operations is in the tag CG (SAM specification, section 4.2.2). */
  private void useLongCigar() {
    int tag = findTag(LONG_CIGAR);
    if (tag != NO_TAG && bytes[tag + 2] == 'B' && size(bytes[tag + 3]) == Integer.BYTES) {
      cigarLength = intAt(bytes, tag + 4);
      cigarStart = tag + 8;
    }
  }

  public int flags() {
    return flags;
  }

  /** The index of the contig in the header, or -1. */
  public int contig() {
    return contig;
  }

  /** The first aligned base, 1-based. */
  public int position() {
    return position;
  }

  public int mappingQuality() {
    return mappingQuality;
  }

  public int mateContig() {
    return mateContig;
  }

  public int matePosition() {
    return matePosition;
  }

  /** The number of CIGAR operations. */
  public int cigarLength() {
    return cigarLength;
  }

  /** One CIGAR operation: its length above four bits that index {@link #OPERATORS}. */
  public int cigar(int index) {
    return intAt(bytes, cigarStart + 4 * index);
  }

  /** The number of stored bases, which is 0 if they were left out. */
  public int baseCount() {
    return baseCount;
  }

  public char base(int index) {
    return BASES.charAt((bytes[basesStart + index / 2] >> (index % 2 == 0 ? 4 : 0)) & 0xf);
  }

  /** The quality of a base, or 255 if the qualities were left out. */
  public int baseQuality(int index) {
    return bytes[tagsStart - baseCount() + index] & 0xff;
  }

  public String name() {
    return new String(bytes, start + FIXED_SIZE, nameEnd - start - FIXED_SIZE, ISO_8859_1);
  }

  /**
   * A well-mixed hash of the name, without a final 1 or 2 behind a slash, a dot or an underscore.
   */
  public long nameHash() {
    int from = start + FIXED_SIZE;
    int to = nameEnd;
    if (to - from > 2
        && isSeparator(bytes[to - 2])
        && (bytes[to - 1] == '1' || bytes[to - 1] == '2')) {
      to -= 2;
    }
    long hash = (long) to - from;
    for (; from + Long.BYTES <= to; from += Long.BYTES) {
      hash = mix(hash ^ longAt(from));
    }
    // The last word ends with the name; the shift drops the bytes that are not its rest.
    long rest = from == to ? 0 : longAt(to - Long.BYTES) >>> (64 - 8 * (to - from));
    return mix(hash ^ rest);
  }

  /** The code by which {@link #findTag} knows the two-letter tag {@code name}. */
  public static int tagCode(String name) {
    return name.charAt(0) | name.charAt(1) << 8;
  }

  /** Where the tag with this {@link #tagCode} is, or {@link #NO_TAG}. */
  public int findTag(int code) {
    return findTag(code, tagsStart);
  }

  private int findTag(int code, int from) {
    int tag = from;
    while (tag < end) {
      int next = tagEnd(tag);
      if (unsignedShort(tag) == code) {
        return tag;
      }
      tag = next;
    }
    return NO_TAG;
  }

  /** The value of a found tag of integer or character type; otherwise {@code fallback}. */
  public int intTag(int tag, int fallback) {
    if (tag == NO_TAG) {
      return fallback;
    }
    return switch (bytes[tag + 2]) {
      case 'c' -> bytes[tag + 3];
      case 'C', 'A' -> bytes[tag + 3] & 0xff;
      case 's' -> (short) unsignedShort(tag + 3);
      case 'S' -> unsignedShort(tag + 3);
      case 'i', 'I' -> intAt(bytes, tag + 3);
      default -> fallback;
    };
  }

  /**
   * The value of the tag with this {@link #tagCode} if its type is an integer, or else {@code
   * fallback}.
   */
  public int integerOf(int code, int fallback) {
    int tag = findTag(code);
    if (tag == NO_TAG || bytes[tag + 2] == 'A') {
      return fallback;
    }
    int value = intTag(tag, fallback);
    return bytes[tag + 2] == 'I' && value < 0 ? Integer.MAX_VALUE : value;
  }

  /**
   * The value of the tag with this {@link #tagCode} that is one character, or else 0. The type
   * matters: {@code XS:A:+} is a strand, and {@code XS:i:43} a score, although 43 is the code of
   * {@code +}.
   */
  public char characterOf(int code) {
    for (int tag = findTag(code); tag != NO_TAG; tag = findTag(code, tagEnd(tag))) {
      if (bytes[tag + 2] == 'A' || (bytes[tag + 2] == 'Z' && textEnd(tag + 3) == tag + 4)) {
        return (char) (bytes[tag + 3] & 0xff);
      }
    }
    return 0;
  }

  /** The value of a found tag as SAM has it; empty for an array. */
  public String textTag(int tag) {
    return switch (bytes[tag + 2]) {
      case 'Z', 'H' -> new String(bytes, tag + 3, textEnd(tag + 3) - tag - 3, ISO_8859_1);
      case 'A' -> new String(bytes, tag + 3, 1, ISO_8859_1);
      case 'I' -> Integer.toUnsignedString(intAt(bytes, tag + 3));
      case 'f' -> Float.toString(Float.intBitsToFloat(intAt(bytes, tag + 3)));
      case 'B', 'd' -> "";
      default -> Integer.toString(intTag(tag, 0));
    };
  }

  /**
   * A well-mixed hash of the {@link #textTag} of a found tag. It is 0 for {@link #NO_TAG}, and for
   * the empty text or hyphen that aligners write for a barcode they reject.
   */
  public long valueHash(int tag) {
    if (tag == NO_TAG) {
      return 0;
    }
    long hash = 0;
    if (bytes[tag + 2] == 'Z') {
      for (int i = tag + 3; bytes[i] != 0; i++) {
        hash = mix(hash + bytes[i]);
      }
    } else {
      for (byte character : textTag(tag).getBytes(ISO_8859_1)) {
        hash = mix(hash + character);
      }
    }
    return hash == mix('-') ? 0 : hash;
  }

  /** Spreads every bit of {@code value} over the result, which is different for each value. */
  public static long mix(long value) {
    long z = (value ^ (value >>> 32)) * 0xd6e8feb86659fd93L;
    z = (z ^ (z >>> 32)) * 0xd6e8feb86659fd93L;
    return z ^ (z >>> 32);
  }

  static int intAt(byte[] bytes, int offset) {
    return (int) INT.get(bytes, offset);
  }

  private static boolean isSeparator(byte character) {
    return character == '/' || character == '.' || character == '_';
  }

  private long longAt(int offset) {
    return (long) LONG.get(bytes, offset);
  }

  private int unsignedShort(int offset) {
    return (short) SHORT.get(bytes, offset) & 0xffff;
  }

  private int tagEnd(int tag) {
    // Most tags are one byte or one character.
    if (tag + 3 < end
        && (bytes[tag + 2] == 'C' || bytes[tag + 2] == 'c' || bytes[tag + 2] == 'A')) {
      return tag + 4;
    }
    return longerTagEnd(tag);
  }

  private int longerTagEnd(int tag) {
    int value = tag + 3;
    if (value >= end) {
      throw new CorruptRecord("a tag is cut short");
    }
    long next =
        switch (bytes[tag + 2]) {
          case 'Z', 'H' -> textEnd(value) + 1L;
          case 'B' ->
              value + 5 > end
                  ? Long.MAX_VALUE
                  : value + 5 + size(bytes[value]) * (intAt(bytes, value + 1) & 0xffffffffL);
          default -> (long) value + size(bytes[tag + 2]);
        };
    if (next > end) {
      throw new CorruptRecord("a tag is cut short");
    }
    return (int) next;
  }

  private int textEnd(int from) {
    int i = from;
    while (i < end && bytes[i] != 0) {
      i++;
    }
    return i;
  }

  private static int size(byte type) {
    return switch (type) {
      case 'A', 'c', 'C' -> 1;
      case 's', 'S' -> 2;
      case 'i', 'I', 'f' -> 4;
      case 'd' -> 8;
      default -> throw new CorruptRecord("a tag has an unknown type");
    };
  }
}
