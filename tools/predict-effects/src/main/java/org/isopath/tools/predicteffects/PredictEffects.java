package org.isopath.tools.predicteffects;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isopath.cohort.internal.rows.Answer;
import org.isopath.cohort.internal.rows.EffectRow;
import org.isopath.cohort.internal.rows.TranscriptEffectRow;
import org.isopath.cohort.internal.rows.UnproductiveRow;
import org.isopath.core.InputException;
import org.isopath.core.Log;
import org.isopath.core.Numbers;
import org.isopath.core.UsageException;
import org.isopath.core.cli.Context;
import org.isopath.core.cli.Launcher;
import org.isopath.core.cli.Tool;
import org.isopath.core.io.Inputs;
import org.isopath.graph.Genome;
import org.isopath.graph.SpliceGraph;
import org.isopath.graph.internal.Domains;
import org.isopath.graph.internal.GraphOption;
import org.isopath.tools.predicteffects.internal.effect.ClusterJunction;
import org.isopath.tools.predicteffects.internal.orf.GeneticCode;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code predict-effects}. */
@Command(
    name = "predict-effects",
    header = "Predicts what each transcript, event and module isoform does to the protein.",
    description = {
      "Example:",
      "  predict-effects --graph genes.graph.json.gz --fasta genome.fa --prefix results/genes",
      "",
      "Writes P.transcript-effects.tsv, with each transcript's ORF and whether it is a target of"
          + " nonsense-mediated decay (NMD), and P.effects.tsv, with a row for each form of an event"
          + " and each isoform of a module."
    })
public final class PredictEffects extends Tool {
  private static final String PROTEINS = "proteins.fa";

  @Mixin private GraphOption graphOption;

  @Option(
      names = "--fasta",
      paramLabel = "FILE",
      description =
          "The genome, plain or gzipped. Without it, only what the annotated CDS can tell is given.")
  private @Nullable Path fasta;

  @Option(
      names = "--domains",
      paramLabel = "FILE",
      description = "Protein domains as BED, in the coordinates of the genome.")
  private @Nullable Path domains;

  @Option(
      names = "--introns",
      paramLabel = "FILE",
      description =
          "P.cluster-introns.tsv from cluster-junctions with this graph; its junctions get rows too.")
  private @Nullable Path introns;

  @Option(
      names = "--join",
      arity = "1..*",
      paramLabel = "FILE",
      description =
          "Tables of tests or outliers, to copy into the folder P.joined with their effects appended.")
  private List<Path> tables = new ArrayList<>();

  @Option(
      names = "--isoforms",
      arity = "1..*",
      paramLabel = "FILE",
      description =
          "Tables from quantify, for each gene's share of NMD targets per sample in P.unproductive.tsv.")
  private List<Path> isoforms = new ArrayList<>();

  @Option(names = "--write-proteins", description = "Also write P.proteins.fa. It needs --fasta.")
  private boolean writeProteins;

  @Option(
      names = "--mitochondrial-code",
      paramLabel = "N",
      description =
          "NCBI's number, from 1 to 5, of the mitochondrial genetic code; by default the one that fits the annotated CDS.")
  private @Nullable Integer mitochondrialCode;

  @Option(
      names = "--any-genome",
      description = "Accept a genome that does not seem to fit the annotation.")
  private boolean anyGenome;

  public static void main(String[] args) {
    Launcher.launch(new PredictEffects(), args);
  }

  @Override
  protected void validate() {
    UsageException.require(!writeProteins || fasta != null, "--write-proteins needs --fasta");
    UsageException.requireRange(
        "--mitochondrial-code", mitochondrialCode, 1, GeneticCode.values().length);
  }

  @Override
  protected List<String> optionalKinds() {
    return List.of(PROTEINS, JoinedTables.KIND, UnproductiveRow.TABLE.kind());
  }

  @Override
  protected void execute(Context context) {
    Stream.concat(tables.stream(), isoforms.stream()).forEach(Inputs::requireReadable);
    SpliceGraph graph = graphOption.read();
    requireSomethingToRead(graph, context.log());
    Predictions.Request request =
        new Predictions.Request(
            domains == null ? Domains.NONE : Domains.read(domains, graph.contigs()),
            introns == null ? Map.of() : ClusterJunction.read(introns),
            Optional.ofNullable(mitochondrialCode).flatMap(GeneticCode::numbered),
            writeProteins);
    Predictions predictions = new Predictions(graph, request, context);
    if (fasta != null) {
      Genome.forEachContig(fasta, graph, context.log(), predictions::add);
      predictions.evidence().check(fasta, anyGenome, context.log());
    }
    predictions.addRest();
    List<TranscriptEffectRow> transcripts = predictions.transcripts();
    List<EffectRow> effects = predictions.effects();
    report(transcripts, effects, request, context.log());
    TranscriptEffectRow.TABLE.write(context.outputs(), transcripts);
    EffectRow.TABLE.write(context.outputs(), effects);
    if (writeProteins) {
      context.outputs().get(PROTEINS).write(predictions::writeProteins);
    }
    if (!tables.isEmpty()) {
      new JoinedTables(effects).write(tables, context);
    }
    if (!isoforms.isEmpty()) {
      new UnproductiveShares(graph, transcripts).write(isoforms, context.outputs());
    }
  }

  private void requireSomethingToRead(SpliceGraph graph, Log log) {
    if (!graph.details().cdsById().isEmpty()) {
      return;
    }
    String cause =
        "the graph has no CDS, since its annotation has none or release 0.1.0 built it (building it again keeps its counts valid)";
    if (fasta == null) {
      throw InputException.in(graphOption.file(), cause + "; give --fasta, or a graph with CDS");
    }
    log.warn(
        graphOption.file()
            + ": "
            + cause
            + ", so each transcript gets its longest ORF, which misses many NMD targets");
  }

  private void report(
      List<TranscriptEffectRow> transcripts,
      List<EffectRow> effects,
      Predictions.Request request,
      Log log) {
    log.note(
        "of %s transcripts, %s are coding, and %s of those are NMD targets"
            .formatted(
                Numbers.grouped(transcripts.size()),
                Numbers.grouped(
                    transcripts.stream().filter(row -> row.coding() == Answer.TRUE).count()),
                Numbers.grouped(
                    transcripts.stream().filter(row -> row.nmd() == Answer.TRUE).count())));
    if (fasta == null) {
      log.warn(
          ("without --fasta there are no proteins and no splice-site motifs, and a stop codon outside the annotated reading frames"
                  + " cannot be found: NMD is NA for %s transcripts and %s forms")
              .formatted(
                  Numbers.grouped(
                      transcripts.stream().filter(row -> row.nmd() == Answer.UNKNOWN).count()),
                  Numbers.grouped(
                      effects.stream().filter(row -> row.nmd() == Answer.UNKNOWN).count())));
    }
    List<ClusterJunction> junctions =
        request.junctions().values().stream().flatMap(List::stream).toList();
    Set<String> clusters =
        junctions.stream().map(ClusterJunction::cluster).collect(Collectors.toSet());
    long left =
        junctions.size()
            - effects.stream().filter(row -> clusters.contains(row.moduleId())).count();
    if (left > 0) {
      log.warn(
          "%s of the %s junctions of --introns get no row, since they have no gene of this graph or lie far from its exons"
              .formatted(Numbers.grouped(left), Numbers.grouped(junctions.size())));
    }
  }
}
