package org.isopath.tools.simulatereads.internal.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.isopath.core.Numbers;
import org.isopath.core.Parallel;
import org.isopath.core.Progress;
import org.isopath.core.UsageException;
import org.isopath.core.io.Output;
import org.isopath.tools.simulatereads.internal.library.Fragment;
import org.isopath.tools.simulatereads.internal.library.Fragmenter;
import org.isopath.tools.simulatereads.internal.library.Pool;
import org.isopath.tools.simulatereads.internal.reference.Genome;
import org.isopath.tools.simulatereads.internal.reference.Template;
import org.isopath.tools.simulatereads.internal.reference.Transcriptome;

/**
 * Writes pools as a BAM that is sorted by coordinate. It works through batches of genes that no
 * other gene overlaps, so it holds the reads of one batch at a time.
 */
public record BamWriter(
    Transcriptome transcriptome,
    Genome genome,
    Fragmenter fragmenter,
    BamEncoder encoder,
    double meanCopies,
    Progress progress) {
  /** The most fragments, with their copies, in one group of overlapping genes. */
  static final int MAX_LOCUS_FRAGMENTS = 20_000_000;

  private static final int BATCH_FRAGMENTS = 50_000;
  private static final int SLICE_READS = 2048;
  private static final int SLICES_AT_ONCE = 256;

  public void write(Output output, List<Pool> pools, Parallel parallel) {
    output.write(
        out -> {
          out.write(BamEncoder.header(transcriptome.contigs(), genome));
          for (int[] batch : batches(pools)) {
            writeSorted(
                out, sorted(parallel.map(batch.length, i -> reads(batch[i], pools))), parallel);
            progress.advance(Arrays.stream(batch).mapToLong(t -> count(t, pools)).sum());
          }
          out.write(Bgzf.endOfFile());
        });
  }

  /** The templates that have fragments, cut between contigs and in the gaps between genes. */
  private List<int[]> batches(List<Pool> pools) {
    int[] used =
        Arrays.stream(transcriptome.byPosition()).filter(t -> count(t, pools) > 0).toArray();
    List<int[]> batches = new ArrayList<>();
    int from = 0;
    int reach = 0;
    long fragments = 0;
    for (int i = 0; i < used.length; i++) {
      Template template = transcriptome.template(used[i]);
      reach = Math.max(reach, template.end());
      fragments += count(used[i], pools);
      requireWithinLimit(fragments, template);
      Template next = transcriptome.template(used[Math.min(i + 1, used.length - 1)]);
      boolean lastOfContig = i + 1 == used.length || next.contig() != template.contig();
      if (lastOfContig || (fragments * meanCopies >= BATCH_FRAGMENTS && next.start() > reach)) {
        batches.add(Arrays.copyOfRange(used, from, i + 1));
        from = i + 1;
        reach = 0;
        fragments = 0;
      }
    }
    return batches;
  }

  private void requireWithinLimit(long fragments, Template template) {
    if (fragments * meanCopies > MAX_LOCUS_FRAGMENTS + BATCH_FRAGMENTS) {
      throw new UsageException(
          "the genes around %s would get more than the limit of %s fragments; lower --fragments"
              .formatted(template.id(), Numbers.grouped(MAX_LOCUS_FRAGMENTS)));
    }
  }

  private static long count(int template, List<Pool> pools) {
    long count = 0;
    for (Pool pool : pools) {
      count += pool.count(template);
    }
    return count;
  }

  private List<Read> reads(int template, List<Pool> pools) {
    List<Read> reads = new ArrayList<>();
    for (Pool pool : pools) {
      int[] serials = pool.firstSerials();
      for (int serial = serials[template]; serial < serials[template + 1]; serial++) {
        Fragment fragment = fragmenter.cut(pool, serial, template);
        for (int copy = 0; copy < fragment.copies(); copy++) {
          reads.add(Read.of(fragment, copy, true));
          if (encoder.paired()) {
            reads.add(Read.of(fragment, copy, false));
          }
        }
      }
    }
    return reads;
  }

  /** Sorts keys that hold the position and the index, which is faster than sorting the reads. */
  private static List<Read> sorted(List<List<Read>> groups) {
    List<Read> reads = new ArrayList<>();
    groups.forEach(reads::addAll);
    long[] keys = new long[reads.size()];
    Arrays.setAll(keys, i -> ((long) reads.get(i).position() << Integer.SIZE) | i);
    Arrays.sort(keys);
    Read[] sorted = new Read[keys.length];
    Arrays.setAll(sorted, i -> reads.get((int) keys[i]));
    return Arrays.asList(sorted);
  }

  private void writeSorted(OutputStream out, List<Read> reads, Parallel parallel)
      throws IOException {
    for (List<Read> wave : slices(reads, SLICE_READS * SLICES_AT_ONCE)) {
      for (byte[] blocks : parallel.map(slices(wave, SLICE_READS), encoder::encode)) {
        out.write(blocks);
      }
    }
  }

  private static List<List<Read>> slices(List<Read> reads, int size) {
    List<List<Read>> slices = new ArrayList<>();
    for (int from = 0; from < reads.size(); from += size) {
      slices.add(reads.subList(from, Math.min(from + size, reads.size())));
    }
    return slices;
  }
}
