package org.isopath.tools.quantify;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.isopath.core.Log;
import org.isopath.core.Numbers;
import org.isopath.core.cli.Context;
import org.isopath.core.io.Inputs;
import org.isopath.counts.FragmentEnds;
import org.isopath.graph.Genome;
import org.isopath.graph.Island;
import org.isopath.graph.SpliceGraph;
import org.isopath.model.FragmentModel;

/**
 * Corrects for the sequence that a library prefers at fragment ends. A fragment has the same ends
 * on every isoform that explains it, so the preference cancels in the weights of paths. What it
 * changes is how many fragments a molecule yields: the effective length.
 */
final class BiasCorrection {
  private static final int ENOUGH_ENDS = 1000;

  /** Fragment lengths are taken in ranges of this many, with one probability in each. */
  private static final int LENGTH_STEP = 16;

  private static final double NEGLIGIBLE = 1e-4;

  private final Function<byte[], double[]> startWeights;
  private final Function<byte[], double[]> endWeights;
  private final double[] lengthShares;

  BiasCorrection(EndPreference starts, EndPreference ends, double[] lengthProbabilities) {
    startWeights = starts.fit();
    endWeights = ends.fit();
    lengthShares = new double[lengthProbabilities.length / LENGTH_STEP + 1];
    for (int length = 1; length < lengthProbabilities.length; length++) {
      lengthShares[(length - 1) / LENGTH_STEP] += lengthProbabilities[length];
    }
  }

  /** The islands with corrected effective lengths. Reads {@code fasta} twice. */
  static List<IslandData> apply(
      List<IslandData> islands,
      SpliceGraph graph,
      FragmentModel model,
      Path fasta,
      Context context) {
    Inputs.requireRereadable(fasta);
    EndPreference starts = new EndPreference();
    EndPreference ends = new EndPreference();
    learn(graph, model.ends(), fasta, context.log(), starts, ends);
    int seen = starts.ends() + ends.ends();
    if (seen < ENOUGH_ENDS) {
      context.log().warn("sequence bias is not corrected: " + seen + " fragment ends are too few");
      return islands;
    }
    context.log().note("sequence bias from " + Numbers.grouped(seen) + " fragment ends");
    BiasCorrection correction = new BiasCorrection(starts, ends, model.lengths().probabilities());
    List<IslandData> corrected = new ArrayList<>(islands);
    Genome.forEachContig(
        fasta,
        graph,
        Log.silent(),
        (onContig, bases) ->
            context
                .parallel()
                .map(onContig, island -> correction.correct(islands.get(island.index()), bases))
                .forEach(data -> corrected.set(data.island().index(), data)));
    return corrected;
  }

  /** The mean over a transcript's fragments of the product of the weights of their two ends. */
  double factor(byte[] transcript) {
    int length = transcript.length;
    double[] starts = startWeights.apply(transcript);
    double[] ends = endWeights.apply(Genome.reverseComplement(transcript));
    double[] endsBefore = new double[length + 1];
    for (int i = 0; i < length; i++) {
      endsBefore[i + 1] = endsBefore[i] + ends[length - 1 - i];
    }
    double biased = 0;
    double even = 0;
    for (int range = 0; range < lengthShares.length; range++) {
      int reach = range * LENGTH_STEP;
      for (int start = 0; lengthShares[range] > NEGLIGIBLE && start + reach < length; start++) {
        int to = Math.min(length, start + reach + LENGTH_STEP);
        biased +=
            lengthShares[range] * starts[start] * (endsBefore[to] - endsBefore[start + reach]);
        even += lengthShares[range] * (to - start - reach);
      }
    }
    return even > 0 ? biased / even : 1;
  }

  private IslandData correct(IslandData data, byte[] contig) {
    double[] lengths = data.mixture().effectiveLengths();
    for (int d = 0; d < lengths.length; d++) {
      lengths[d] *= factor(sequence(contig, data.island(), d));
    }
    return data.withEffectiveLengths(lengths);
  }

  private static void learn(
      SpliceGraph graph,
      FragmentEnds sample,
      Path fasta,
      Log log,
      EndPreference starts,
      EndPreference ends) {
    int[] firstTranscripts = new int[graph.islands().size()];
    for (int i = 1; i < firstTranscripts.length; i++) {
      firstTranscripts[i] =
          firstTranscripts[i - 1] + graph.islands().get(i - 1).transcripts().size();
    }
    Genome.forEachContig(
        fasta,
        graph,
        log,
        (onContig, contig) -> {
          for (Island island : onContig) {
            for (int d = 0; d < island.transcripts().size(); d++) {
              int[] rows = rowsOf(sample, firstTranscripts[island.index()] + d);
              byte[] bases = rows.length == 0 ? new byte[0] : sequence(contig, island, d);
              byte[] reversed = Genome.reverseComplement(bases);
              for (int row : rows) {
                // An end that was not seen is 0, which puts it outside the sequence.
                starts.observe(bases, sample.starts()[row] - 1);
                ends.observe(reversed, bases.length - sample.ends()[row]);
              }
            }
          }
        });
  }

  private static int[] rowsOf(FragmentEnds sample, int transcript) {
    int[] transcripts = sample.transcripts();
    int from = Arrays.binarySearch(transcripts, transcript);
    int to = from;
    while (from > 0 && transcripts[from - 1] == transcript) {
      from--;
    }
    while (to >= 0 && to < transcripts.length && transcripts[to] == transcript) {
      to++;
    }
    return IntStream.range(from, to).toArray();
  }

  private static byte[] sequence(byte[] contig, Island island, int transcript) {
    return Genome.spliced(contig, island, island.transcripts().get(transcript).isoform());
  }
}
