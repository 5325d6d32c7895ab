package org.isopath.scan.internal.longread;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.isopath.graph.Island;
import org.isopath.scan.internal.index.SegmentIndex;
import org.isopath.scan.internal.read.Blocks;

/** Finds the transcripts near a read, each as the first and last base of its exons in turn. */
final class TranscriptExons {
  private final SegmentIndex index;
  private final int[][][] byIsland;
  private final IntArrayList islands = new IntArrayList();
  private final List<int[]> found = new ArrayList<>();

  TranscriptExons(SegmentIndex index, int islands) {
    this.index = index;
    byIsland = new int[islands][][];
  }

  /** The transcripts of the islands that {@code read} touches, valid until the next call. */
  List<int[]> near(Blocks read, SegmentIndex.OnContig contig) {
    islands.clear();
    found.clear();
    for (int block = 0; block < read.size(); block++) {
      int end = read.end(block);
      for (int segment = contig.firstIn(read.start(block), end);
          segment != SegmentIndex.NONE;
          segment = contig.nextUpTo(segment, end)) {
        if (!islands.contains(index.islandIndex(segment))) {
          islands.add(index.islandIndex(segment));
          Collections.addAll(found, of(index.island(segment)));
        }
      }
    }
    return found;
  }

  private int[][] of(Island island) {
    int[][] transcripts = byIsland[island.index()];
    if (transcripts == null) {
      transcripts =
          island.transcripts().stream()
              .map(
                  transcript ->
                      island.exons(transcript.isoform()).stream()
                          .flatMapToInt(exon -> IntStream.of(exon.start(), exon.end()))
                          .toArray())
              .toArray(int[][]::new);
      byIsland[island.index()] = transcripts;
    }
    return transcripts;
  }
}
