package org.isopath.tools.predicteffects;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isopath.cohort.internal.rows.EffectRow;
import org.isopath.cohort.internal.rows.TranscriptEffectRow;
import org.isopath.core.Parallel;
import org.isopath.core.cli.Context;
import org.isopath.graph.Events;
import org.isopath.graph.Gene;
import org.isopath.graph.Island;
import org.isopath.graph.Site;
import org.isopath.graph.SpliceGraph;
import org.isopath.graph.SpliceModules;
import org.isopath.graph.Transcript;
import org.isopath.graph.internal.Domains;
import org.isopath.graph.internal.Multimaps;
import org.isopath.tools.predicteffects.internal.effect.ClusterJunction;
import org.isopath.tools.predicteffects.internal.effect.GeneEffects;
import org.isopath.tools.predicteffects.internal.orf.Contig;
import org.isopath.tools.predicteffects.internal.orf.GeneticCode;
import org.isopath.tools.predicteffects.internal.orf.Orf;
import org.jspecify.annotations.Nullable;

/** The effects of a whole graph, worked out contig by contig. */
final class Predictions {
  private static final int FASTA_WIDTH = 60;

  /** What one island gives. */
  private record Part(
      List<TranscriptEffectRow> transcripts,
      List<EffectRow> effects,
      byte[] proteins,
      GenomeEvidence evidence) {}

  /**
   * What is asked for besides the transcripts, events and modules.
   *
   * @param junctions those of clusters, by gene id
   */
  record Request(
      Domains domains,
      Map<String, List<ClusterJunction>> junctions,
      Optional<GeneticCode> mitochondrialCode,
      boolean proteins) {}

  private final SpliceGraph graph;
  private final Request request;
  private final Parallel parallel;
  private final Map<String, List<Site>> sitesOfGene = new HashMap<>();
  private final Map<Integer, Part> parts = new TreeMap<>();

  Predictions(SpliceGraph graph, Request request, Context context) {
    this.graph = graph;
    this.request = request;
    this.parallel = context.parallel();
    Stream.concat(
            Events.of(graph, context.log()).stream().map(Site::of),
            SpliceModules.of(graph).stream().filter(module -> !module.tooLarge()).map(Site::of))
        .forEach(site -> Multimaps.put(sitesOfGene, site.gene().id(), site));
  }

  /** Works out the {@code islands} of one contig; {@code bases} is null without a genome. */
  void add(List<Island> islands, byte @Nullable [] bases) {
    Contig contig = Contig.of(islands, graph.details(), bases, request.mitochondrialCode());
    List<Part> found = parallel.map(islands, island -> predict(contig, island));
    for (int i = 0; i < found.size(); i++) {
      parts.put(islands.get(i).index(), found.get(i));
    }
  }

  /** Works out the contigs that no genome has given. */
  void addRest() {
    graph.islands().stream()
        .filter(island -> !parts.containsKey(island.index()))
        .collect(Collectors.groupingBy(Island::contig))
        .values()
        .forEach(islands -> add(islands, null));
  }

  List<TranscriptEffectRow> transcripts() {
    return parts.values().stream().flatMap(part -> part.transcripts().stream()).toList();
  }

  List<EffectRow> effects() {
    return parts.values().stream().flatMap(part -> part.effects().stream()).toList();
  }

  GenomeEvidence evidence() {
    return parts.values().stream()
        .map(Part::evidence)
        .reduce(GenomeEvidence.NONE, GenomeEvidence::plus);
  }

  void writeProteins(OutputStream out) throws IOException {
    for (Part part : parts.values()) {
      out.write(part.proteins());
    }
  }

  private Part predict(Contig contig, Island island) {
    List<TranscriptEffectRow> transcripts = new ArrayList<>();
    List<EffectRow> effects = new ArrayList<>();
    StringBuilder proteins = new StringBuilder();
    GenomeEvidence evidence = GenomeEvidence.NONE;
    for (Gene gene : island.genes()) {
      GeneEffects own = new GeneEffects(contig, island, gene, graph.details(), request.domains());
      for (Transcript transcript : gene.transcripts()) {
        transcripts.add(own.row(transcript));
        evidence = evidence.plus(GenomeEvidence.of(own.orf(transcript)));
        if (request.proteins()) {
          appendFasta(proteins, transcript, gene, own.orf(transcript));
        }
      }
      sitesOfGene
          .getOrDefault(gene.id(), List.of())
          .forEach(site -> effects.addAll(own.rows(site)));
      List<ClusterJunction> junctions = request.junctions().getOrDefault(gene.id(), List.of());
      junctions.forEach(junction -> own.row(junction, junctions).ifPresent(effects::add));
    }
    return new Part(transcripts, effects, proteins.toString().getBytes(UTF_8), evidence);
  }

  private static void appendFasta(StringBuilder out, Transcript transcript, Gene gene, Orf orf) {
    String protein = orf.protein();
    if (!protein.isEmpty()) {
      out.append('>')
          .append(transcript.id())
          .append(" gene=")
          .append(gene.id())
          .append(" nmd=")
          .append(orf.nmd())
          .append('\n');
      for (int at = 0; at < protein.length(); at += FASTA_WIDTH) {
        out.append(protein, at, Math.min(protein.length(), at + FASTA_WIDTH)).append('\n');
      }
    }
  }
}
