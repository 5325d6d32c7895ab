package org.isopath.tools.simulatereads.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.List;
import org.isopath.core.cli.Launcher;
import org.isopath.graph.Interval;
import org.isopath.graph.Strand;
import org.isopath.stats.Rng;
import org.isopath.tools.simulatereads.internal.library.Fragment;
import org.isopath.tools.simulatereads.internal.reference.Genome;
import org.jspecify.annotations.Nullable;

/**
 * Turns reads into compressed BAM records (SAM specification, section 4.2). With htsjdk's SAMRecord
 * and BAMRecordCodec in its place, simulate-reads takes 31% more CPU time for 2 million pairs.
 *
 * @param tagged whether records carry a cell barcode and a UMI
 * @param aligner that of long reads; null for short ones
 */
public record BamEncoder(
    Sequencer sequencer, boolean paired, boolean tagged, @Nullable LongReadAligner aligner) {
  private static final int PROPER_PAIR = 0x3;
  private static final int REVERSED = 0x10;
  private static final int MATE_REVERSED = 0x20;
  private static final int FIRST = 0x40;
  private static final int SECOND = 0x80;

  private static final int MATCH = 0;
  private static final int SKIP = 3;
  private static final int SOFT_CLIP = 4;

  private static final byte MAPQ = 60;
  private static final int USUAL_RECORD = 256;

  /** Room for the fixed fields, the name and the tags of any record. */
  private static final int FIXED_ROOM = 160;

  /** The start of a file that is sorted by coordinate. */
  static byte[] header(List<String> contigs, Genome genome) {
    StringBuilder text = new StringBuilder("@HD\tVN:1.6\tSO:coordinate\n");
    for (int contig = 0; contig < contigs.size(); contig++) {
      text.append("@SQ\tSN:" + contigs.get(contig) + "\tLN:" + genome.length(contig) + "\n");
    }
    text.append("@PG\tID:simulate-reads\tPN:simulate-reads\tVN:" + Launcher.version() + "\n");
    byte[] bytes = text.toString().getBytes(UTF_8);
    ByteBuffer out = buffer(2 * bytes.length);
    out.put("BAM\1".getBytes(UTF_8)).putInt(bytes.length).put(bytes).putInt(contigs.size());
    for (int contig = 0; contig < contigs.size(); contig++) {
      byte[] name = terminated(contigs.get(contig));
      out.putInt(name.length).put(name).putInt(genome.length(contig));
    }
    return Bgzf.compress(out.flip());
  }

  byte[] encode(List<Read> reads) {
    ByteBuffer out = buffer(reads.size() * USUAL_RECORD);
    for (Read read : reads) {
      Interval[] blocks = read.blocks();
      Sequencer.Call call = sequencer.call(read, blocks);
      int[] cigar =
          aligner == null
              ? cigar(read, blocks)
              : aligner.cigar(blocks, Rng.stream(read.fragment().seed(), -1));
      int room = FIXED_ROOM + 2 * call.bases().length + Integer.BYTES * cigar.length;
      if (out.remaining() < room) {
        out = buffer(2 * out.capacity() + room).put(out.flip());
      }
      int start = out.position();
      out.putInt(0);
      putFields(out, read, blocks, call.bases().length, cigar.length);
      for (int operation : cigar) {
        out.putInt(operation);
      }
      putBases(out, call.bases());
      out.put(call.qualities());
      putTags(out, read, blocks.length > 1, call.mismatches());
      out.putInt(start, out.position() - start - Integer.BYTES);
    }
    return Bgzf.compress(out.flip());
  }

  private void putFields(ByteBuffer out, Read read, Interval[] blocks, int length, int operators) {
    byte[] name = terminated(read.name());
    int end = blocks[blocks.length - 1].end();

    out.putInt(read.contig()).putInt(read.position() - 1).put((byte) name.length).put(MAPQ);
    out.putShort((short) bin(read.position() - 1, end - 1)).putShort((short) operators);
    out.putShort((short) flags(read)).putInt(length);
    if (paired) {
      Read partner = read.partner();
      int span =
          read.isReversed() ? partner.position() - end - 1 : partner.end() - read.position() + 1;
      out.putInt(read.contig()).putInt(partner.position() - 1).putInt(span);
    } else {
      out.putInt(-1).putInt(-1).putInt(0);
    }
    out.put(name);
  }

  private int flags(Read read) {
    if (!paired) {
      return read.isReversed() ? REVERSED : 0;
    }
    return PROPER_PAIR
        | (read.isReversed() ? REVERSED : MATE_REVERSED)
        | (read.first() ? FIRST : SECOND);
  }

  private static int[] cigar(Read read, Interval[] blocks) {
    IntBuffer out =
        IntBuffer.allocate(
            2 * blocks.length - 1 + Integer.signum(read.leftClip() + read.rightClip()));
    putOperator(out, read.leftClip(), SOFT_CLIP);
    for (int i = 0; i < blocks.length; i++) {
      putOperator(out, i == 0 ? 0 : blocks[i].start() - blocks[i - 1].end() - 1, SKIP);
      putOperator(out, blocks[i].length(), MATCH);
    }
    putOperator(out, read.rightClip(), SOFT_CLIP);
    return out.array();
  }

  private static void putOperator(IntBuffer out, int length, int operator) {
    if (length > 0) {
      out.put((length << 4) | operator);
    }
  }

  /** Two bases to a byte, each as one set bit of four. */
  private static void putBases(ByteBuffer out, byte[] bases) {
    byte[] packed = new byte[(bases.length + 1) / 2];
    for (int i = 0; i + 1 < bases.length; i += 2) {
      packed[i / 2] = (byte) ((0x10 << bases[i]) | (1 << bases[i + 1]));
    }
    if (bases.length % 2 == 1) {
      packed[packed.length - 1] = (byte) (0x10 << bases[bases.length - 1]);
    }
    out.put(packed);
  }

  private void putTags(ByteBuffer out, Read read, boolean spliced, int mismatches) {
    putTag(out, "NHC").put((byte) 1);
    putTag(out, "NMS").putShort((short) mismatches);
    Fragment fragment = read.fragment();
    Strand strand = fragment.template().strand();
    if (spliced && strand != Strand.UNKNOWN && aligner != null) {
      putTag(out, "tsA")
          .put((byte) (read.isReversed() == fragment.template().isReversed() ? '+' : '-'));
    } else if (spliced && strand != Strand.UNKNOWN) {
      putTag(out, "XSA").put((byte) strand.toString().charAt(0));
    }
    if (tagged) {
      putTag(out, "CBZ").put(terminated(fragment.pool().specimen().name()));
      putTag(out, "UBZ").put(terminated(fragment.umi()));
    }
  }

  private static ByteBuffer putTag(ByteBuffer out, String nameAndType) {
    for (int i = 0; i < nameAndType.length(); i++) {
      out.put((byte) nameAndType.charAt(i));
    }
    return out;
  }

  /** The smallest bin of the index that holds two 0-based positions (section 5.3). */
  private static int bin(int first, int last) {
    int firstBin = 4681;
    for (int shift = 14; firstBin > 0; shift += 3) {
      if ((first >> shift) == (last >> shift)) {
        return firstBin + (first >> shift);
      }
      firstBin >>= 3;
    }
    return 0;
  }

  private static byte[] terminated(String text) {
    return (text + '\0').getBytes(UTF_8);
  }

  private static ByteBuffer buffer(int capacity) {
    return ByteBuffer.allocate(capacity).order(ByteOrder.LITTLE_ENDIAN);
  }
}
