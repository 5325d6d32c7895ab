package org.isopath.tools.briefeatures;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.isopath.core.InputException;
import org.isopath.core.Log;
import org.isopath.core.Numbers;
import org.isopath.core.Words;
import org.isopath.core.cli.Context;
import org.isopath.core.cli.Launcher;
import org.isopath.core.cli.Tool;
import org.isopath.core.io.Inputs;
import org.isopath.graph.Event;
import org.isopath.graph.Events;
import org.isopath.graph.SpliceGraph;
import org.isopath.graph.internal.GraphOption;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code brie-features}. */
@Command(
    name = "brie-features",
    header =
        "Describes each skipped exon by the sequence features that brie-fit learns a prior from.",
    description = {
      "Example:",
      "  brie-features --graph genes.graph.json.gz --fasta genome.fa \\",
      "    --conservation phastCons.bw --prefix genes",
      "",
      "Writes P.features.tsv.gz, with 735 features, or 728 without --conservation."
    })
public final class BrieFeatures extends Tool {
  /** In the right genome nearly all splice sites are GT or AG, and in a wrong one 1 in 16. */
  private static final double FEW_CANONICAL = 0.3;

  /** With fewer skipped exons than this, few canonical sites are only warned of. */
  private static final int ENOUGH_TO_REFUSE = 50;

  @Mixin private GraphOption graphOption;

  @Option(
      names = "--fasta",
      required = true,
      paramLabel = "FILE",
      description = "The genome, plain or gzipped; it needs no index.")
  private Path fasta;

  @Option(
      names = "--conservation",
      paramLabel = "FILE",
      description = "Scores such as those of phastCons, as bigWig or bedGraph.")
  private @Nullable Path track;

  @Option(
      names = "--filter",
      description = "Keep only the events that pass the six filters of the thesis.")
  private boolean filter;

  @Option(
      names = "--any-splice-sites",
      description = "Accept a genome in which few introns run from GT to AG.")
  private boolean anySpliceSites;

  public static void main(String[] args) {
    Launcher.launch(new BrieFeatures(), args);
  }

  @Override
  protected void execute(Context context) {
    Log log = context.log();
    if (track != null) {
      Inputs.requireReadable(track);
    }
    SpliceGraph graph = graphOption.read();
    List<Triplet> triplets =
        Events.of(graph, log).stream()
            .filter(event -> event.type() == Event.Type.SKIPPED_EXON)
            .map(Triplet::of)
            .toList();
    if (triplets.isEmpty()) {
      throw InputException.in(
          graphOption.file(), "the graph has no skipped exon; run brie-fit without --features");
    }
    List<ExonSequence> all = ExonSequence.read(fasta, graph, triplets, context);
    checkGenome(all, triplets, log);
    List<ExonSequence> kept = filter ? Filters.apply(all, log) : all;
    Conservation conservation =
        track == null
            ? null
            : Conservation.read(track, kept.stream().map(ExonSequence::triplet).toList(), log);
    FeatureWriter writer = new FeatureWriter(all, conservation);
    log.note(
        "%s features of %s skipped exons"
            .formatted(writer.names().size(), Numbers.grouped(kept.size())));
    writer.write(context.outputs().get(FeatureWriter.KIND), kept);
  }

  private void checkGenome(List<ExonSequence> events, List<Triplet> triplets, Log log) {
    if (events.isEmpty()) {
      throw InputException.in(
          fasta,
          "the genome does not match the graph: it lacks the contigs of all skipped exons, such as %s"
              .formatted(Words.quoted(triplets.get(0).contig())));
    }
    long canonical =
        events.stream()
            .flatMap(event -> Arrays.stream(SpliceSite.values()).filter(event::isCanonical))
            .count();
    double share = (double) canonical / events.size() / SpliceSite.values().length;
    if (share >= FEW_CANONICAL || anySpliceSites) {
      return;
    }
    String finding = "only " + Numbers.percent(share) + " of the splice sites are GT or AG";
    if (events.size() >= ENOUGH_TO_REFUSE) {
      throw InputException.in(
          fasta,
          "the genome does not match the graph: "
              + finding
              + "; give the assembly of the annotation, or --any-splice-sites");
    }
    log.warn(fasta + ": " + finding + "; check that it is the assembly of the annotation");
  }
}
