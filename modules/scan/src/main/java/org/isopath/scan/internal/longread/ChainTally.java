package org.isopath.scan.internal.longread;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isopath.counts.internal.JunctionChain;
import org.isopath.scan.internal.library.StrandCall;
import org.isopath.scan.internal.read.Blocks;
import org.isopath.scan.internal.read.Fragment;

/** Collects the junction chains of long reads that fit no transcript, on one contig. */
public final class ChainTally {
  /** A chain that only one read has is most often an error. */
  private static final int MIN_READS = 2;

  /**
   * A splice site that this share of a chain's reads agree on is right, even next to an annotated
   * one.
   */
  private static final double AGREEING = 2.0 / 3;

  private static final class Reads {
    /** The index of a site in the upper half, and how far from it a read had it in the lower. */
    final LongArrayList moves = new LongArrayList(0);

    final IntArrayList starts = new IntArrayList(1);
    final IntArrayList ends = new IntArrayList(1);
    int forwardLead;
    int plusTagLead;
  }

  private final String contig;
  private final Map<IntArrayList, Reads> chains = new HashMap<>();
  private final IntArrayList sites = new IntArrayList();

  public ChainTally(String contig) {
    this.contig = contig;
  }

  /** Adds a corrected read, with its {@link ReadCorrector#moves}. */
  public void add(Fragment fragment, IntList moves) {
    Blocks core = fragment.leftCore;
    if (core.size() < 2 || fragment.secondary) {
      return;
    }
    sites.clear();
    for (int block = 1; block < core.size(); block++) {
      sites.add(core.end(block - 1));
      sites.add(core.start(block));
    }
    Reads reads = chains.get(sites);
    if (reads == null) {
      reads = new Reads();
      chains.put(new IntArrayList(sites), reads);
    }
    reads.starts.add(Math.min(fragment.longStart, core.end(0)));
    reads.ends.add(Math.max(fragment.longEnd, core.start(core.size() - 1)));
    for (int site = 0; site < moves.size(); site++) {
      if (moves.getInt(site) != 0) {
        reads.moves.add((long) site << 32 | Integer.toUnsignedLong(moves.getInt(site)));
      }
    }
    reads.forwardLead += fragment.forward ? 1 : -1;
    reads.plusTagLead += fragment.plusTag();
  }

  /** The chains in genomic order. */
  public Stream<JunctionChain> chains(StrandCall call) {
    return chains.entrySet().stream()
        .filter(chain -> chain.getValue().starts.size() >= MIN_READS)
        .sorted(Map.Entry.comparingByKey())
        .map(chain -> chain(chain.getKey(), chain.getValue(), call));
  }

  private JunctionChain chain(IntArrayList inner, Reads reads, StrandCall call) {
    int[] exons = new int[inner.size() + 2];
    inner.getElements(0, exons, 1, inner.size());
    reads.starts.sort(null);
    reads.ends.sort(null);
    int count = reads.starts.size();
    exons[0] = reads.starts.getInt((count - 1) / 2);
    exons[exons.length - 1] = reads.ends.getInt(count / 2);
    reads
        .moves
        .longStream()
        .boxed()
        .collect(Collectors.groupingBy(move -> move, Collectors.counting()))
        .forEach(
            (move, votes) -> {
              int at = (int) (move >>> 32) + 1;
              int moved = exons[at] + move.intValue();
              if (votes >= AGREEING * count
                  && moved > exons[at - 1] + 1
                  && moved < exons[at + 1] - 1) {
                exons[at] = moved;
              }
            });
    return new JunctionChain(
        contig, call.strandBy(reads.forwardLead, reads.plusTagLead), exons, count);
  }
}
