package org.isopath.tools.buildsplicegraph.internal.novel;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.isopath.core.Log;
import org.isopath.core.Numbers;
import org.isopath.graph.AnnotatedTranscript;
import org.isopath.graph.Interval;
import org.isopath.graph.Strand;
import org.isopath.tools.buildsplicegraph.internal.novel.FlankingExons.Basis;

/**
 * Gives each new junction a transcript: the annotated one that needs the least change to have it.
 * Events and modules then follow from transcripts as always.
 */
public final class NovelTranscripts {
  private static final int BIN_SIZE = 1 << 16;

  /** A gene that can take a junction, with the best flank on each side. */
  private record Placement(StrandedGene gene, FlankingExons left, FlankingExons right) {
    /** Whether both flanks lead to annotated exons. */
    boolean isFirm() {
      return worse().basis() != Basis.PLACEHOLDER;
    }

    /** Whether one flank does so with no guess at how far an exon goes on. */
    boolean isAnchored() {
      return better().basis().compareTo(Basis.LONGER_EXON) < 0;
    }

    FlankingExons better() {
      return left.compareTo(right) <= 0 ? left : right;
    }

    FlankingExons worse() {
      return left.compareTo(right) <= 0 ? right : left;
    }
  }

  private final Map<Integer, List<StrandedGene>> genesByBin = new HashMap<>();
  private final LongSet known = new LongOpenHashSet();
  private final String contig;
  private final int reach;
  private long placeholders;
  private final List<PooledJunction> novel;
  private final JunctionSide leftSide;
  private final JunctionSide rightSide;

  private NovelTranscripts(
      List<StrandedGene> genes, List<PooledJunction> supported, JunctionRules rules) {
    reach = rules.maxExtension();
    contig = genes.get(0).contig();
    genes.forEach(this::register);
    novel = supported.stream().filter(junction -> !known.contains(junction.key())).toList();
    leftSide = new JunctionSide(FlankingExons.LEFT, novel, rules);
    rightSide = new JunctionSide(FlankingExons.RIGHT, novel, rules);
  }

  /** The transcripts for the junctions of {@code pool} that have support and are not annotated. */
  public static List<AnnotatedTranscript> of(
      List<AnnotatedTranscript> annotated, JunctionPool pool, Log log) {

    Map<String, List<StrandedGene>> contigs = new LinkedHashMap<>();
    for (StrandedGene gene : StrandedGene.of(annotated)) {
      contigs.computeIfAbsent(gene.contig(), absent -> new ArrayList<>()).add(gene);
    }
    List<AnnotatedTranscript> transcripts = new ArrayList<>();
    long supported = 0;
    long novel = 0;
    long added = 0;
    long placeholders = 0;
    for (Map.Entry<String, List<StrandedGene>> contig : contigs.entrySet()) {
      List<PooledJunction> junctions = pool.passing(contig.getKey());
      NovelTranscripts builder = new NovelTranscripts(contig.getValue(), junctions, pool.rules());
      transcripts.addAll(builder.build());
      supported += junctions.size();
      placeholders += builder.placeholders;
      novel += builder.novel.size();
      added +=
          builder.novel.stream().filter(junction -> builder.known.contains(junction.key())).count();
    }
    log.note(pool.losses());
    report(log, supported, novel, added);
    if (placeholders > 0) {
      log.warn(
          ("%s new junction(s) lead to no known exon and to no other new junction, so their transcripts end in a"
                  + " placeholder exon of %s bases. If such a splice site belongs to a longer exon, raise --max-new-exon or --max-extension")
              .formatted(Numbers.grouped(placeholders), JunctionSide.PLACEHOLDER_LENGTH));
    }
    return transcripts;
  }

  private static void report(Log log, long supported, long novel, long added) {
    if (supported == 0) {
      log.warn("no junction passes --min-reads and --min-overhang, so none was added");
      return;
    }
    log.note(
        "%s junctions have enough support: %s are annotated, %s were added, and %s join two genes or lack a gene and a strand"
            .formatted(
                Numbers.grouped(supported),
                Numbers.grouped(supported - novel),
                Numbers.grouped(added),
                Numbers.grouped(novel - added)));
  }

  private List<AnnotatedTranscript> build() {
    List<AnnotatedTranscript> transcripts = new ArrayList<>();
    for (PooledJunction junction : novel) {
      if (!known.contains(junction.key())) {
        transcript(junction).ifPresent(transcripts::add);
      }
    }
    return transcripts;
  }

  /** None for a junction between two genes, or outside genes on an unknown strand. */
  private Optional<AnnotatedTranscript> transcript(PooledJunction junction) {
    List<Placement> placements =
        genesNear(junction).stream().map(gene -> placement(gene, junction)).toList();
    boolean knownSites =
        placements.stream().anyMatch(placement -> placement.left().basis() == Basis.KNOWN_SITE)
            && placements.stream()
                .anyMatch(placement -> placement.right().basis() == Basis.KNOWN_SITE);
    Optional<Placement> best =
        placements.stream()
            .filter(placement -> placement.isFirm() || (!knownSites && placement.isAnchored()))
            .min(Comparator.comparing(Placement::better).thenComparing(Placement::worse));
    String suffix = ":novel:" + junction.left() + "-" + junction.right();
    if (best.isPresent()) {
      StrandedGene gene = best.get().gene();
      List<Interval> exons = FlankingExons.exons(best.get().left(), best.get().right());
      learn(exons);
      placeholders += best.get().isFirm() ? 0 : 1;
      return Optional.of(gene.transcript(gene.id() + suffix, exons));
    }
    if (knownSites || junction.strand() == Strand.UNKNOWN) {
      return Optional.empty();
    }
    String geneId = "novel:" + contig + ":" + junction.left() + "-" + junction.right();
    List<Interval> exons =
        FlankingExons.exons(leftSide.unguided(junction), rightSide.unguided(junction));
    AnnotatedTranscript first =
        new AnnotatedTranscript(geneId + suffix, geneId, geneId, contig, junction.strand(), exons);
    StrandedGene.of(List.of(first)).forEach(this::register);
    return Optional.of(first);
  }

  private void register(StrandedGene gene) {
    gene.transcripts().forEach(transcript -> learn(transcript.exons()));
    int last = (int) (((long) gene.span().end() + reach) / BIN_SIZE);
    for (int bin = (gene.span().start() - reach) / BIN_SIZE; bin <= last; bin++) {
      genesByBin.computeIfAbsent(bin, absent -> new ArrayList<>()).add(gene);
    }
  }

  private List<StrandedGene> genesNear(PooledJunction junction) {
    return Stream.of(junction.left() / BIN_SIZE, junction.right() / BIN_SIZE)
        .distinct()
        .flatMap(bin -> genesByBin.getOrDefault(bin, List.of()).stream())
        .filter(gene -> !gene.strand().opposes(junction.strand()))
        .filter(gene -> gene.span().start() - reach <= junction.right())
        .filter(gene -> gene.span().end() >= junction.left() - reach)
        .toList();
  }

  /**
   * Takes both flanks from one transcript if it is best on both sides, and else the longest flanks.
   */
  private Placement placement(StrandedGene gene, PooledJunction junction) {
    List<FlankingExons> lefts = leftSide.flanks(gene, junction);
    List<FlankingExons> rights = rightSide.flanks(gene, junction);
    Comparator<FlankingExons> byMerit =
        Comparator.<FlankingExons>naturalOrder().thenComparingInt(flank -> -flank.bounds().size());
    FlankingExons left = Collections.min(lefts, byMerit);
    FlankingExons right = Collections.min(rights, byMerit);
    Placement best = new Placement(gene, left, right);
    for (int t = 0, longest = 0; t < lefts.size(); t++) {
      int size = lefts.get(t).bounds().size() + rights.get(t).bounds().size();
      if (lefts.get(t).compareTo(left) == 0
          && rights.get(t).compareTo(right) == 0
          && size > longest) {
        best = new Placement(gene, lefts.get(t), rights.get(t));
        longest = size;
      }
    }
    return best;
  }

  private void learn(List<Interval> exons) {
    for (int i = 1; i < exons.size(); i++) {
      known.add(PooledJunction.key(exons.get(i - 1).end(), exons.get(i).start()));
    }
  }
}
