package org.isopath.tools.buildsplicegraph.internal.novel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopath.core.Log;
import org.isopath.core.Numbers;
import org.isopath.counts.internal.JunctionChain;
import org.isopath.counts.internal.ReadEnds;
import org.isopath.counts.internal.junctions.LongReadJunctions;
import org.isopath.graph.AnnotatedTranscript;
import org.isopath.graph.ContigNames;
import org.isopath.graph.Interval;
import org.isopath.graph.Strand;

/**
 * Makes transcripts of the junction chains that long reads have and the annotation lacks. A chain
 * must have support in one sample or in all together, and must not be a part of a longer one.
 */
public final class ChainTranscripts {
  /** An end within this many bases of an annotated one is that end. */
  private static final int SAME_END = 50;

  private final Map<String, List<StrandedGene>> genes = new LinkedHashMap<>();
  private final ContigNames names;
  private final JunctionRules rules;
  private final Map<String, ChainPool> pools = new HashMap<>();

  public ChainTranscripts(List<AnnotatedTranscript> annotated, JunctionRules rules) {
    StrandedGene.of(annotated)
        .forEach(gene -> genes.computeIfAbsent(gene.contig(), key -> new ArrayList<>()).add(gene));
    names = new ContigNames(List.copyOf(genes.keySet()));
    this.rules = rules;
  }

  /** Adds the long reads of one file. */
  void add(LongReadJunctions file) {
    Map<String, ChainPool> own = new HashMap<>();
    Function<String, Optional<ChainPool>> poolOf =
        contig -> names.find(contig).map(name -> own.computeIfAbsent(name, key -> new ChainPool()));
    file.chains().forEach(chain -> poolOf.apply(chain.contig()).ifPresent(pool -> pool.add(chain)));
    file.reads()
        .forEach(
            (intron, reads) ->
                poolOf
                    .apply(intron.contig())
                    .ifPresent(
                        pool ->
                            pool.addJunction(new Interval(intron.start(), intron.end()), reads)));
    own.forEach(
        (contig, pool) -> {
          pool.markSupported(annotatedIntrons(contig), rules);
          pools.computeIfAbsent(contig, key -> new ChainPool()).addAll(pool);
        });
  }

  /** Whether no file had long reads. */
  public boolean isEmpty() {
    return pools.isEmpty();
  }

  public List<AnnotatedTranscript> transcripts(Log log) {
    List<AnnotatedTranscript> added = new ArrayList<>();
    long all = 0;
    long supported = 0;
    for (Map.Entry<String, List<StrandedGene>> contig : genes.entrySet()) {
      ChainPool pool = pools.get(contig.getKey());
      if (pool != null) {
        pool.markSupported(annotatedIntrons(contig.getKey()), rules);
        List<JunctionChain> chains = pool.supported();
        all += pool.size();
        supported += chains.size();
        added.addAll(transcripts(contig.getKey(), chains, new ArrayList<>(contig.getValue())));
      }
    }
    log.note(
        "of %s new junction chains in long reads, %s were added, %s are parts of longer ones or lack a gene and a strand, and %s are below --min-reads or --min-share, or misaligned"
            .formatted(
                Numbers.grouped(all),
                Numbers.grouped(added.size()),
                Numbers.grouped(supported - added.size()),
                Numbers.grouped(all - supported)));
    return added;
  }

  private Set<Interval> annotatedIntrons(String contig) {
    return genes.getOrDefault(contig, List.of()).stream()
        .flatMap(gene -> gene.transcripts().stream())
        .flatMap(transcript -> introns(transcript.exons()).stream())
        .collect(Collectors.toSet());
  }

  /** Takes the chains with most exons first. */
  private static List<AnnotatedTranscript> transcripts(
      String contig, List<JunctionChain> chains, List<StrandedGene> genes) {
    Map<Interval, List<List<Interval>>> addedByIntron = new HashMap<>();
    List<AnnotatedTranscript> added = new ArrayList<>();
    for (JunctionChain chain : chains) {
      List<Interval> exons = chain.intervals();
      List<Interval> introns = introns(exons);
      if (addedByIntron.getOrDefault(introns.get(0), List.of()).stream()
          .noneMatch(longer -> isPartOf(exons, longer))) {
        introns.forEach(
            intron -> addedByIntron.computeIfAbsent(intron, key -> new ArrayList<>()).add(exons));
        transcript(contig, exons, chain.strand(), genes).ifPresent(added::add);
      }
    }
    return added;
  }

  /** Whether reads of {@code longer} that were cut short would give {@code exons}. */
  private static boolean isPartOf(List<Interval> exons, List<Interval> longer) {
    int at = Collections.indexOfSubList(introns(longer), introns(exons));
    return at >= 0
        && longer.get(at).start() - exons.get(0).start() <= ReadEnds.OVERHANG
        && exons.get(exons.size() - 1).end() - longer.get(at + exons.size() - 1).end()
            <= ReadEnds.OVERHANG;
  }

  /**
   * Puts a chain in the gene with which it shares most bases, or else in a new one if its strand is
   * known.
   */
  private static Optional<AnnotatedTranscript> transcript(
      String contig, List<Interval> exons, Strand strand, List<StrandedGene> genes) {
    Interval span = new Interval(exons.get(0).start(), exons.get(exons.size() - 1).end());
    String suffix =
        ":novel:"
            + introns(exons).stream()
                .map(intron -> (intron.start() - 1) + "-" + (intron.end() + 1))
                .collect(Collectors.joining("_"));
    Optional<StrandedGene> host =
        genes.stream()
            .filter(
                gene ->
                    overlap(gene.span(), span) > 0
                        && !gene.strand().opposes(strand)
                        && sharedBases(gene, exons) > 0)
            .max(Comparator.comparingInt(gene -> sharedBases(gene, exons)));
    if (host.isPresent()) {
      return host.map(gene -> gene.transcript(gene.id() + suffix, withKnownEnds(exons, gene)));
    }
    if (strand == Strand.UNKNOWN) {
      return Optional.empty();
    }
    String geneId = "novel:" + contig + ":" + span + ":" + strand;
    AnnotatedTranscript first =
        new AnnotatedTranscript(geneId + suffix, geneId, geneId, contig, strand, exons);
    genes.addAll(StrandedGene.of(List.of(first)));
    return Optional.of(first);
  }

  private static List<Interval> withKnownEnds(List<Interval> exons, StrandedGene gene) {
    List<Interval> moved = new ArrayList<>(exons);
    Interval first = exons.get(0);
    Interval last = exons.get(exons.size() - 1);
    int start = nearest(first.start(), gene.transcripts().stream().map(AnnotatedTranscript::start));
    int end = nearest(last.end(), gene.transcripts().stream().map(AnnotatedTranscript::end));
    moved.set(0, new Interval(Math.min(start, first.end()), first.end()));
    moved.set(exons.size() - 1, new Interval(last.start(), Math.max(end, last.start())));
    return moved;
  }

  private static int nearest(int position, Stream<Integer> ends) {
    return ends.filter(end -> Math.abs(end - position) <= SAME_END)
        .min(Comparator.comparingInt(end -> Math.abs(end - position)))
        .orElse(position);
  }

  /** The most bases that a transcript of {@code gene} has in common with {@code exons}. */
  private static int sharedBases(StrandedGene gene, List<Interval> exons) {
    return gene.transcripts().stream()
        .mapToInt(
            transcript ->
                transcript.exons().stream()
                    .mapToInt(own -> exons.stream().mapToInt(exon -> overlap(own, exon)).sum())
                    .sum())
        .max()
        .orElse(0);
  }

  private static int overlap(Interval a, Interval b) {
    return Math.max(0, Math.min(a.end(), b.end()) - Math.max(a.start(), b.start()) + 1);
  }

  static List<Interval> introns(List<Interval> exons) {
    return IntStream.range(1, exons.size())
        .mapToObj(i -> new Interval(exons.get(i - 1).end() + 1, exons.get(i).start() - 1))
        .toList();
  }
}
