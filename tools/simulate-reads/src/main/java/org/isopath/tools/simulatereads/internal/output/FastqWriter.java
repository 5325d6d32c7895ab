package org.isopath.tools.simulatereads.internal.output;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.util.List;
import org.isopath.core.io.Output;
import org.isopath.tools.simulatereads.internal.library.Fragment;
import org.isopath.tools.simulatereads.internal.library.Fragmenter;
import org.isopath.tools.simulatereads.internal.library.Pool;
import org.isopath.tools.simulatereads.internal.reference.Bases;

/**
 * Writes the reads of the BAM as FASTQ, in the scattered order that streaming quantifiers such as
 * salmon need. It steps through the fragments with a stride of their number over the golden ratio.
 */
public record FastqWriter(Fragmenter fragmenter, Sequencer sequencer) {
  private static final double INVERSE_GOLDEN_RATIO = 0.6180339887498949;
  private static final int PHRED_OFFSET = 33;

  /** Writes read 1 or read 2 of every fragment of one sample. */
  public void write(Output output, List<Pool> pools, boolean first) {
    int total = pools.stream().mapToInt(Pool::size).sum();
    long stride = strideThrough(total);
    output.write(
        out -> {
          for (long step = 0; step < total; step++) {
            Fragment fragment = fragment(pools, (int) (step * stride % total));
            for (int copy = 0; copy < fragment.copies(); copy++) {
              write(out, Read.of(fragment, copy, first));
            }
          }
        });
  }

  /** A stride without a factor in common with {@code total} visits every number once. */
  private static long strideThrough(int total) {
    long stride = (long) (total * INVERSE_GOLDEN_RATIO);
    while (BigInteger.valueOf(stride).gcd(BigInteger.valueOf(total)).intValue() > 1) {
      stride++;
    }
    return stride;
  }

  private Fragment fragment(List<Pool> pools, int index) {
    Pool pool = pools.get(0);
    return index < pool.size()
        ? fragmenter.cut(pool, index, pool.templateOf(index))
        : fragment(pools.subList(1, pools.size()), index - pool.size());
  }

  private void write(OutputStream out, Read read) throws IOException {
    Sequencer.Call call = sequencer.call(read, read.blocks());
    byte[] qualities = call.qualities();
    byte[] letters = new byte[qualities.length];
    for (int i = 0; i < letters.length; i++) {
      letters[read.isReversed() ? letters.length - 1 - i : i] =
          (byte) (PHRED_OFFSET + qualities[i]);
    }
    out.write(("@" + read.name() + "\n").getBytes(US_ASCII));
    out.write(Bases.letters(call.bases(), read.isReversed()));
    out.write("\n+\n".getBytes(US_ASCII));
    out.write(letters);
    out.write('\n');
  }
}
