package org.isopath.graph.internal.event;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.isopath.graph.Form;
import org.isopath.graph.Island;
import org.isopath.graph.Isoform;
import org.isopath.graph.Strand;
import org.isopath.graph.Transcript;
import org.isopath.graph.Transcript.Origin;

/**
 * Ascending nodes of a gene's graph, which are segments and the virtual {@link #START} and {@link
 * #END}, with the transcripts that lie along some or all of them.
 */
record Route(int[] nodes, List<Transcript> transcripts) {
  static final int START = -1;
  static final int END = Integer.MAX_VALUE;

  /**
   * A route from start to end for each transcript. As in rMATS-Iso, only a segment that nothing
   * leads to follows the start, and likewise at the end. A transcript that stops short of these is
   * continued along the transcript that agrees with it longest, so that ragged and incomplete ends
   * make no modules.
   */
  static List<Route> of(Locus locus) {
    List<Transcript> guides = new ArrayList<>(locus.transcripts());
    guides.sort(Comparator.comparing(transcript -> transcript.origin() != Origin.ANNOTATED));
    BitSet entered = new BitSet();
    BitSet exited = new BitSet();
    for (Transcript transcript : guides) {
      for (int i = 1; i < transcript.isoform().size(); i++) {
        exited.set(transcript.isoform().segment(i - 1));
        entered.set(transcript.isoform().segment(i));
      }
    }
    List<Route> routes = new ArrayList<>();
    for (Transcript transcript : locus.transcripts()) {
      Isoform chain = transcript.isoform();
      while (entered.get(chain.first())) {
        chain = chain.precededAsIn(guide(guides, chain, -1));
      }
      while (exited.get(chain.last())) {
        chain = chain.followedAsIn(guide(guides, chain, 1));
      }
      int[] nodes = new int[chain.size() + 2];
      nodes[0] = START;
      System.arraycopy(chain.segments(), 0, nodes, 1, chain.size());
      nodes[nodes.length - 1] = END;
      routes.add(new Route(nodes, List.of(transcript)));
    }
    return routes;
  }

  int positionOf(int node) {
    return Arrays.binarySearch(nodes, node);
  }

  /** The nodes from {@code first} to {@code last}, which are both on this route. */
  int[] between(int first, int last) {
    return Arrays.copyOfRange(nodes, positionOf(first), positionOf(last) + 1);
  }

  /** The segments of this route, with the transcripts that run through it. */
  Form form(Island island, Strand strand) {
    int from = nodes[0] == START ? 1 : 0;
    int to = nodes[nodes.length - 1] == END ? nodes.length - 1 : nodes.length;
    Isoform isoform = new Isoform(strand, Arrays.copyOfRange(nodes, from, to));
    // The outer bound of a terminal exon is ragged, so any part of that exon will do.
    int first = nodes[0] == START ? innerEnd(island, from, 1) : nodes[0];
    int last = to < nodes.length ? innerEnd(island, to - 1, -1) : nodes[to - 1];
    List<Transcript> whole = new ArrayList<>();
    for (Transcript transcript : transcripts) {
      if (transcript.isoform().first() <= first && transcript.isoform().last() >= last) {
        whole.add(transcript);
      }
    }
    whole.sort(Comparator.comparing(Transcript::id));
    return new Form(isoform, whole, Forms.allNovel(whole.isEmpty() ? transcripts : whole));
  }

  /**
   * The last segment of the exon at {@code position} in {@code direction}, short of the far end.
   */
  private int innerEnd(Island island, int position, int direction) {
    int at = position;
    while (at + direction > 0
        && at + direction < nodes.length - 1
        && island.touch(nodes[at], nodes[at + direction])) {
      at += direction;
    }
    return nodes[at];
  }

  /** The isoform that goes on from one end of {@code chain} and agrees with it longest. */
  private static Isoform guide(List<Transcript> guides, Isoform chain, int direction) {
    int end = direction < 0 ? 0 : chain.size() - 1;
    Isoform best = chain;
    int bestAgreement = 0;
    for (Transcript transcript : guides) {
      Isoform guide = transcript.isoform();
      int at = guide.positionOf(chain.segment(end));
      if (at >= 0 && at + direction >= 0 && at + direction < guide.size()) {
        int room = Math.min(chain.size(), direction < 0 ? guide.size() - at : at + 1);
        int agreement = 1;
        while (agreement < room
            && guide.segment(at - direction * agreement)
                == chain.segment(end - direction * agreement)) {
          agreement++;
        }
        if (agreement > bestAgreement) {
          best = guide;
          bestAgreement = agreement;
        }
      }
    }
    return best;
  }
}
