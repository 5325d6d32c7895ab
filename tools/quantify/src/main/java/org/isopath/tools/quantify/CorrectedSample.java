package org.isopath.tools.quantify;

import java.nio.file.Path;
import org.isopath.core.cli.Context;
import org.isopath.counts.IslandCounts;
import org.isopath.counts.PathCounts;
import org.isopath.counts.internal.LibraryBias;
import org.isopath.graph.Island;
import org.isopath.graph.SpliceGraph;
import org.isopath.model.FragmentModel;
import org.isopath.model.internal.bias.learn.BiasLearner;
import org.isopath.model.internal.bias.learn.SampledEnds;
import org.isopath.model.internal.bias.learn.SequenceTracks;
import org.isopath.model.internal.library.IslandModel;
import org.isopath.model.internal.library.LibraryModel;
import org.jspecify.annotations.Nullable;

/** A sample's counts and model, with the sequence bias of {@code --fasta} if they lacked it. */
record CorrectedSample(PathCounts counts, FragmentModel fragments) {
  static CorrectedSample of(
      SpliceGraph graph,
      PathCounts counts,
      FragmentModel fragments,
      @Nullable Path fasta,
      Context context) {
    if (fasta == null) {
      return new CorrectedSample(counts, fragments);
    }
    if (counts.islands().stream().anyMatch(IslandCounts::hasSequence)) {
      context.log().note("the counts were made with a genome, so " + fasta + " is not read again");
      return new CorrectedSample(counts, fragments);
    }
    PathCounts withSequence = SequenceTracks.add(graph, counts, fragments.ends(), fasta, context);
    LibraryBias known = fragments.bias();
    LibraryBias sampled =
        BiasLearner.learn(
            graph,
            withSequence,
            new SampledEnds(graph, fragments.ends()),
            fragments.withBias(LibraryBias.NONE),
            context.parallel());
    // The sample of ends is small, so all but the GC curve is better known from the whole pass.
    return new CorrectedSample(
        withSequence,
        fragments.withBias(known.fragments() > 0 ? known.withGc(sampled.gc()) : sampled));
  }

  /** For the published model, in which sequence bias changes the effective lengths and no more. */
  IslandData withSequenceLengths(IslandData data) {
    Island island = data.island();
    LibraryModel model = LibraryModel.of(fragments.withBias(fragments.bias().withoutPositions()));
    IslandModel biased = model.in(island, counts.in(island));
    return data.withLengthFactors(
        d ->
            biased.under(island.transcripts().get(d).isoform()).effectiveLength()
                / data.mixture().effectiveLength(d));
  }
}
