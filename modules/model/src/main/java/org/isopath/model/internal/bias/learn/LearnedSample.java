package org.isopath.model.internal.bias.learn;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.isopath.core.cli.Context;
import org.isopath.counts.Library;
import org.isopath.counts.PathCounts;
import org.isopath.counts.internal.BinnedEnds;
import org.isopath.graph.SpliceGraph;
import org.isopath.model.FragmentModel;
import org.isopath.model.internal.longread.ReadEndLearner;

/** The counts and the library summary of one pass, with what was learned from them. */
public record LearnedSample(PathCounts paths, Library library) {
  /**
   * Learns the sample's biases; those of sequence only with a genome, and the ends of its long
   * reads.
   */
  public static LearnedSample of(
      SpliceGraph graph,
      PathCounts paths,
      Library library,
      BinnedEnds.Source ends,
      Optional<Path> fasta,
      Context context) {
    PathCounts counts = withSequence(graph, paths, library, fasta, context);
    FragmentModel even =
        FragmentModel.given(
            library.stamp(), library.reads(), LengthFit.estimate(library).distribution());
    return new LearnedSample(
        counts,
        library.withLearned(
            BiasLearner.learn(graph, counts, ends, even, context.parallel()),
            ReadEndLearner.learn(graph, paths, library.longReads())));
  }

  /** The first step of {@link #of}: the counts with what the genome, if any, means for each bin. */
  public static PathCounts withSequence(
      SpliceGraph graph, PathCounts paths, Library library, Optional<Path> fasta, Context context) {
    if (fasta.isPresent() && !Files.isRegularFile(fasta.get())) {
      // A CRAM may have used it up.
      context
          .log()
          .warn("sequence bias is not corrected, since " + fasta.get() + " is a pipe; give a file");
      return paths;
    }
    return fasta
        .filter(file -> library.longReads().share() < 1)
        .map(file -> SequenceTracks.add(graph, paths, library.ends(), file, context))
        .orElse(paths);
  }
}
