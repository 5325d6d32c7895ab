package org.isopath.model.internal.library;

import org.isopath.counts.IslandCounts;
import org.isopath.counts.internal.LibraryBias;
import org.isopath.graph.Island;
import org.isopath.model.FragmentModel;
import org.isopath.model.internal.bias.CorrectedModel;
import org.isopath.model.internal.longread.JointModel;
import org.isopath.model.internal.longread.LongReadModel;

/** How one sample's molecules became exon paths. Implementations are thread-safe. */
public interface LibraryModel {
  /** The default model of a sample, with every correction that its files have evidence for. */
  static LibraryModel of(FragmentModel fragments) {
    LongReadModel longReads = new LongReadModel(fragments.longReads());
    if (fragments.longReads().share() == 1) {
      return longReads;
    }
    LibraryModel shortReads = new CorrectedModel(fragments);
    return fragments.longReads().share() == 0 ? shortReads : new JointModel(shortReads, longReads);
  }

  /**
   * The model of one island, for use on one thread.
   *
   * @param counts the sample's counts there, which may hold local evidence such as intron depth
   */
  IslandModel in(Island island, IslandCounts counts);

  /** The bases that a long fragment spans: what lies further from an event does not affect it. */
  int reach();

  /** How far counts scatter about this model. */
  default LibraryBias.Scatter scatter() {
    return LibraryBias.Scatter.POISSON;
  }
}
