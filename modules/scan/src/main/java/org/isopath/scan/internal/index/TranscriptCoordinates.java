package org.isopath.scan.internal.index;

import org.isopath.graph.Island;
import org.isopath.graph.Isoform;
import org.isopath.graph.SpliceGraph;
import org.isopath.graph.Strand;

/** Numbers the transcripts of a graph, and turns positions in the genome into theirs. */
public final class TranscriptCoordinates {
  private final int[] firstOfIsland;
  private final int[] lengths;
  private final Strand[] strands;
  private final boolean[] alone;
  private final int[][] introns;
  private final long[][] owners;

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
    introns = new int[count][];
    owners = new long[firstOfIsland.length][];
    graph.islands().forEach(this::describe);
  }

  public int size() {
    return introns.length;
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
   * For each segment of a transcript, the bases left of it that are not in the transcript. Less
   * this, a position in the segment counts from the transcript's left end.
   */
  public int[] intronsBefore(Island island, int transcript) {
    int number = number(island, transcript);
    if (introns[number] == null) {
      Isoform isoform = island.transcripts().get(transcript).isoform();
      int[] skipped = new int[isoform.size()];
      for (int i = 0, exonic = 0; i < skipped.length; i++) {
        skipped[i] = island.start(isoform.segment(i)) - 1 - exonic;
        exonic += island.length(isoform.segment(i));
      }
      introns[number] = skipped;
    }
    return introns[number];
  }

  /**
   * The transcripts of an island that may have all of {@code segments}, as bits. Transcripts whose
   * indices differ by a multiple of 64 share a bit.
   */
  public long having(Island island, int[] segments) {
    if (owners[island.index()] == null) {
      owners[island.index()] = ownersOf(island);
    }
    long bits = -1;
    for (int segment : segments) {
      bits &= owners[island.index()][segment];
    }
    return bits;
  }

  private static long[] ownersOf(Island island) {
    long[] bySegment = new long[island.segmentCount()];
    for (int t = 0; t < island.transcripts().size(); t++) {
      Isoform isoform = island.transcripts().get(t).isoform();
      for (int i = 0; i < isoform.size(); i++) {
        bySegment[isoform.segment(i)] |= 1L << (t % Long.SIZE);
      }
    }
    return bySegment;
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
