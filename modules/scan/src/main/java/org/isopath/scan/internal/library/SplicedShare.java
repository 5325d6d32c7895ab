package org.isopath.scan.internal.library;

import org.isopath.graph.Interval;
import org.isopath.graph.Island;
import org.isopath.graph.SpliceGraph;
import org.isopath.graph.Transcript;
import org.isopath.scan.internal.read.Blocks;

/** Compares the spliced reads of a library with what the annotation lets one expect. */
public final class SplicedShare {
  /** A library with less than this part of the expected spliced reads gets a warning. */
  private static final double FAR_TOO_FEW = 0.05;

  /** With fewer expected, a lack of them may be chance. */
  private static final double ENOUGH_EXPECTED = 10;

  private final SpliceGraph graph;
  private final long[] readsByIsland;
  private long reads;
  private long spliced;

  public SplicedShare(SpliceGraph graph) {
    this.graph = graph;
    readsByIsland = new long[graph.islands().size()];
  }

  /** Adds the core of a read whose fragment touches an exon of {@code island}. */
  public void add(int island, Blocks core) {
    if (!core.isEmpty()) {
      readsByIsland[island]++;
      reads++;
      spliced += core.size() > 1 ? 1 : 0;
    }
  }

  public double observed() {
    return (double) spliced / reads;
  }

  /** The share if cores of this length lay evenly on each island's annotated transcripts. */
  public double expected(int coreLength) {
    double expected = 0;
    for (Island island : graph.islands()) {
      if (readsByIsland[island.index()] > 0) {
        expected += readsByIsland[island.index()] * expected(island, coreLength);
      }
    }
    return expected / reads;
  }

  /** Whether almost no read is spliced although many should be. */
  public boolean isFarBelow(double expected) {
    return expected * reads >= ENOUGH_EXPECTED && observed() < FAR_TOO_FEW * expected;
  }

  private static double expected(Island island, int coreLength) {
    long places = 0;
    long inOneExon = 0;
    for (Transcript transcript : island.transcripts()) {
      if (transcript.origin() == Transcript.Origin.ANNOTATED) {
        int length = island.length(transcript.isoform());
        int core = Math.min(coreLength, length);
        places += length - core + 1;
        for (Interval exon : island.exons(transcript.isoform())) {
          inOneExon += Math.max(0, exon.length() - core + 1);
        }
      }
    }
    return places == 0 ? 0 : 1 - (double) inOneExon / places;
  }
}
