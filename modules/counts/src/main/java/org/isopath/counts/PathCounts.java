package org.isopath.counts;

import java.util.List;
import java.util.Optional;
import org.isopath.core.Words;
import org.isopath.core.io.Stamp;
import org.isopath.graph.Island;

/** The path counts of one sample, with one entry for each island of its graph. */
public record PathCounts(Stamp stamp, List<IslandCounts> islands) {
  /** The counts of an island. They may be unpacked anew on each call, so keep the result. */
  public IslandCounts in(Island island) {
    return islands.get(island.index());
  }

  /** Says what counts from a file of version 1 lack; empty if they lack nothing. */
  public Optional<String> noteOfWhatIsMissing() {
    return islands.isEmpty() || islands.get(0).coverage().isPresent()
        ? Optional.empty()
        : Optional.of(
            "the counts of sample "
                + Words.quoted(stamp.sample())
                + " are of version 1, without read depth in exons and introns; count the sample again to allow for unspliced RNA and multi-mapped reads, and to draw its coverage");
  }
}
