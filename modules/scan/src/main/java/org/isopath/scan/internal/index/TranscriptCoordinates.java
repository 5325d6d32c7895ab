package org.isopath.scan.internal.index;

import org.isopath.graph.Island;
import org.isopath.graph.Isoform;
import org.isopath.graph.SpliceGraph;
import org.isopath.graph.Strand;

/** Numbers the transcripts of a graph, and tells which have a segment. */
public final class TranscriptCoordinates {
  private final int[] firstOfIsland;
  private final int[] lengths;
  private final Strand[] strands;
  private final boolean[] alone;

  private final long[][][] owners;

  public TranscriptCoordinates(SpliceGraph graph) {
    firstOfIsland = new int[graph.islands().size()];
    int count = 0;
    for (Island island : graph.islands()) {
      firstOfIsland[island.index()] = count;
      count += island.transcripts().size();
    }
    lengths = new int[count];
    strands = new Strand[count];
    alone = new boolean[count];

    owners = new long[firstOfIsland.length][][];
    graph.islands().forEach(this::describe);
  }

  public int size() {
    return lengths.length;
  }

  /** The number of an island's transcript among all of the graph's. */
  public int number(Island island, int transcript) {
    return firstOfIsland[island.index()] + transcript;
  }

  public int length(int number) {
    return lengths[number];
  }

  public Strand strand(int number) {
    return strands[number];
  }

  /** Whether a transcript is the only one of its island. */
  public boolean isAlone(int number) {
    return alone[number];
  }

  /**
   * The transcripts that have each segment of an island, as bits: for each 64 transcripts, an array
   * by segment.
   */
  public long[][] owners(Island island) {
    if (owners[island.index()] == null) {
      owners[island.index()] = ownersOf(island);
    }
    return owners[island.index()];
  }

  private static long[][] ownersOf(Island island) {
    int count = island.transcripts().size();
    long[][] words = new long[(count + Long.SIZE - 1) / Long.SIZE][island.segmentCount()];
    for (int t = 0; t < count; t++) {
      Isoform isoform = island.transcripts().get(t).isoform();
      for (int i = 0; i < isoform.size(); i++) {
        words[t / Long.SIZE][isoform.segment(i)] |= 1L << (t % Long.SIZE);
      }
    }
    return words;
  }

  private void describe(Island island) {
    for (int t = 0; t < island.transcripts().size(); t++) {
      Isoform isoform = island.transcripts().get(t).isoform();
      lengths[number(island, t)] = island.length(isoform);
      strands[number(island, t)] = isoform.strand();
      alone[number(island, t)] = island.transcripts().size() == 1;
    }
  }
}
