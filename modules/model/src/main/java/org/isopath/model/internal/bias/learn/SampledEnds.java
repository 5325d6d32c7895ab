package org.isopath.model.internal.bias.learn;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isopath.counts.FragmentEnds;
import org.isopath.counts.internal.BinnedEnds;
import org.isopath.counts.internal.Bins;
import org.isopath.graph.Island;
import org.isopath.graph.Isoform;
import org.isopath.graph.SpliceGraph;
import org.isopath.graph.Strand;

/** The sample of fragment ends that a library file keeps, looked up by transcript or by bin. */
public final class SampledEnds implements BinnedEnds.Source {
  /**
   * The ends of a fragment on its transcript, from 1 at the 5' end; 0 for one that was not seen.
   */
  record Fragment(int start, int end) {}

  private final int[] firstTranscripts;
  private final Map<Integer, List<Fragment>> byTranscript = new HashMap<>();

  public SampledEnds(SpliceGraph graph, FragmentEnds sample) {
    firstTranscripts = new int[graph.islands().size()];
    for (int i = 1; i < firstTranscripts.length; i++) {
      firstTranscripts[i] =
          firstTranscripts[i - 1] + graph.islands().get(i - 1).transcripts().size();
    }
    for (int i = 0; i < sample.transcripts().length; i++) {
      byTranscript
          .computeIfAbsent(sample.transcripts()[i], key -> new ArrayList<>())
          .add(new Fragment(sample.starts()[i], sample.ends()[i]));
    }
  }

  List<Fragment> on(Island island, int transcript) {
    return byTranscript.getOrDefault(firstTranscripts[island.index()] + transcript, List.of());
  }

  @Override
  public BinnedEnds in(Island island) {
    Bins bins = Bins.of(island);
    BinnedEnds binned = new BinnedEnds(bins, new int[bins.size()], new int[bins.size()]);
    for (int d = 0; d < island.transcripts().size(); d++) {
      Isoform isoform = island.transcripts().get(d).isoform();
      boolean minus = isoform.strand() == Strand.MINUS;
      for (Fragment fragment : on(island, d)) {
        tally(bins, isoform, fragment.start(), minus ? binned.rightmost() : binned.leftmost());
        tally(bins, isoform, fragment.end(), minus ? binned.leftmost() : binned.rightmost());
      }
    }
    return binned;
  }

  private static void tally(Bins bins, Isoform isoform, int position, int[] counts) {
    Island island = bins.island();
    int left = isoform.strand() == Strand.MINUS ? island.length(isoform) - position : position - 1;
    for (int i = 0; i < isoform.size() && left >= 0; left -= island.length(isoform.segment(i++))) {
      int segment = isoform.segment(i);
      if (left < island.length(segment)) {
        counts[bins.inSegment(segment, island.start(segment) + left)]++;
      }
    }
  }
}
