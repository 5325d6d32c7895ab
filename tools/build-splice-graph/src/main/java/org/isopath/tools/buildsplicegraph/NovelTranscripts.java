package org.isopath.tools.buildsplicegraph;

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
import org.isopath.tools.buildsplicegraph.Arm.Basis;

/**
 * Gives each new junction a transcript: the annotated one that needs the least change to have it.
 * Events and modules then follow from transcripts as always.
 */
final class NovelTranscripts {
  private static final int BIN_SIZE = 1 << 16;

  /** A gene that can take a junction, with the best arm on each side. */
  private record Placement(StrandedGene gene, Arm left, Arm right) {
    /** Whether both arms lead to annotated exons. */
    boolean isFirm() {
      return worse().basis() != Basis.LOOSE_END;
    }

    /** Whether one arm does so with no guess at how far an exon goes on. */
    boolean isAnchored() {
      return better().basis().compareTo(Basis.LONGER_EXON) < 0;
    }

    Arm better() {
      return left.compareTo(right) <= 0 ? left : right;
    }

    Arm worse() {
      return left.compareTo(right) <= 0 ? right : left;
    }
  }

  private final Map<Integer, List<StrandedGene>> genesByBin = new HashMap<>();
  private final LongSet known = new LongOpenHashSet();
  private final String contig;
  private final List<Join> novel;
  private final Side leftSide;
  private final Side rightSide;

  private NovelTranscripts(List<StrandedGene> genes, List<Join> supported) {
    contig = genes.get(0).contig();
    genes.forEach(this::register);
    novel = supported.stream().filter(join -> !known.contains(join.key())).toList();
    leftSide = new Side(Arm.LEFT, novel);
    rightSide = new Side(Arm.RIGHT, novel);
  }

  /** The transcripts for the junctions of {@code pool} that have support and are not annotated. */
  static List<AnnotatedTranscript> of(
      List<AnnotatedTranscript> annotated,
      JunctionPool pool,
      JunctionPool.Support support,
      Log log) {
    Map<String, List<StrandedGene>> contigs = new LinkedHashMap<>();
    for (StrandedGene gene : StrandedGene.of(annotated)) {
      contigs.computeIfAbsent(gene.contig(), absent -> new ArrayList<>()).add(gene);
    }
    List<AnnotatedTranscript> transcripts = new ArrayList<>();
    long supported = 0;
    long novel = 0;
    long added = 0;
    for (Map.Entry<String, List<StrandedGene>> contig : contigs.entrySet()) {
      List<Join> joins = pool.supported(contig.getKey(), support);
      NovelTranscripts builder = new NovelTranscripts(contig.getValue(), joins);
      transcripts.addAll(builder.build());
      supported += joins.size();
      novel += builder.novel.size();
      added += builder.novel.stream().filter(join -> builder.known.contains(join.key())).count();
    }
    report(log, supported, novel, added);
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
    for (Join join : novel) {
      if (!known.contains(join.key())) {
        transcript(join).ifPresent(transcripts::add);
      }
    }
    return transcripts;
  }

  /** None for a junction between two genes, or outside genes on an unknown strand. */
  private Optional<AnnotatedTranscript> transcript(Join join) {
    List<Placement> placements =
        genesNear(join).stream().map(gene -> placement(gene, join)).toList();
    boolean knownSites =
        placements.stream().anyMatch(placement -> placement.left().basis() == Basis.KNOWN_SITE)
            && placements.stream()
                .anyMatch(placement -> placement.right().basis() == Basis.KNOWN_SITE);
    Optional<Placement> best =
        placements.stream()
            .filter(placement -> placement.isFirm() || (!knownSites && placement.isAnchored()))
            .min(Comparator.comparing(Placement::better).thenComparing(Placement::worse));
    String suffix = ":novel:" + join.left() + "-" + join.right();
    if (best.isPresent()) {
      StrandedGene gene = best.get().gene();
      List<Interval> exons = Arm.exons(best.get().left(), best.get().right());
      learn(exons);
      return Optional.of(gene.transcript(gene.id() + suffix, exons));
    }
    if (knownSites || join.strand() == Strand.UNKNOWN) {
      return Optional.empty();
    }
    String geneId = "novel:" + contig + ":" + join.left() + "-" + join.right();
    List<Interval> exons = Arm.exons(leftSide.unguided(join), rightSide.unguided(join));
    AnnotatedTranscript first =
        new AnnotatedTranscript(geneId + suffix, geneId, geneId, contig, join.strand(), exons);
    StrandedGene.of(List.of(first)).forEach(this::register);
    return Optional.of(first);
  }

  private void register(StrandedGene gene) {
    gene.transcripts().forEach(transcript -> learn(transcript.exons()));
    int last = (int) (((long) gene.span().end() + Side.MAX_NEW_BASES) / BIN_SIZE);
    for (int bin = (gene.span().start() - Side.MAX_NEW_BASES) / BIN_SIZE; bin <= last; bin++) {
      genesByBin.computeIfAbsent(bin, absent -> new ArrayList<>()).add(gene);
    }
  }

  private List<StrandedGene> genesNear(Join join) {
    return Stream.of(join.left() / BIN_SIZE, join.right() / BIN_SIZE)
        .distinct()
        .flatMap(bin -> genesByBin.getOrDefault(bin, List.of()).stream())
        .filter(gene -> !gene.strand().opposes(join.strand()))
        .filter(gene -> gene.span().start() - Side.MAX_NEW_BASES <= join.right())
        .filter(gene -> gene.span().end() >= join.left() - Side.MAX_NEW_BASES)
        .toList();
  }

  /** Takes both arms from one transcript if it is best on both sides, and else the longest arms. */
  private Placement placement(StrandedGene gene, Join join) {
    List<Arm> lefts = leftSide.arms(gene, join);
    List<Arm> rights = rightSide.arms(gene, join);
    Comparator<Arm> byMerit =
        Comparator.<Arm>naturalOrder().thenComparingInt(arm -> -arm.bounds().size());
    Arm left = Collections.min(lefts, byMerit);
    Arm right = Collections.min(rights, byMerit);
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
      known.add(Join.key(exons.get(i - 1).end(), exons.get(i).start()));
    }
  }
}
