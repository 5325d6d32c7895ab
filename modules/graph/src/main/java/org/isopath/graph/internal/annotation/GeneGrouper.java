package org.isopath.graph.internal.annotation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.isopath.graph.AnnotatedTranscript;
import org.isopath.graph.Interval;
import org.isopath.graph.Strand;
import org.isopath.graph.internal.DisjointSets;
import org.isopath.graph.internal.Multimaps;

/** Groups the transcripts of one file into genes by their names or their splice sites. */
final class GeneGrouper {
  /** The first base of an exon, or its negated last base. */
  private record ExonBound(String contig, Strand strand, int position) {}

  private record NamedLocus(String name, String contig, Strand strand) {}

  private final List<ParsedTranscript> transcripts;
  private final DisjointSets genes;

  /** The number of transcripts that have each of the file's own gene ids. */
  private final Map<String, Integer> sizes = new HashMap<>();

  private GeneGrouper(List<ParsedTranscript> transcripts) {
    this.transcripts = transcripts;
    this.genes = new DisjointSets(transcripts.size());
    transcripts.forEach(one -> sizes.merge(one.transcript().geneId(), 1, Integer::sum));
  }

  /** The {@code transcripts}, which are sorted by position, in the same order with their genes. */
  static List<ParsedTranscript> regroup(List<ParsedTranscript> transcripts, GeneGrouping grouping) {
    GeneGrouper grouper = new GeneGrouper(transcripts);
    int[] chosen =
        switch (grouping) {
          case GENE_ID -> new int[0];
          case AUTO -> grouper.withoutGene();
          case GENE_NAME, SPLICE_SITES -> IntStream.range(0, transcripts.size()).toArray();
        };
    IntPredicate byName = index -> grouping != GeneGrouping.SPLICE_SITES && grouper.isNamed(index);
    int[] named = Arrays.stream(chosen).filter(byName).toArray();
    grouper.joinByName(named);
    grouper.joinBySites(Arrays.stream(chosen).filter(byName.negate()).toArray(), named);
    return grouper.withGeneIds(chosen, byName);
  }

  /**
   * The transcripts that are alone in a gene with their own id, as from UCSC's table browser. If no
   * gene of the file has two transcripts, then also all that have a gene name.
   */
  private int[] withoutGene() {
    boolean allAlone = sizes.size() == transcripts.size();
    return IntStream.range(0, transcripts.size())
        .filter(index -> sizes.getOrDefault(get(index).geneId(), 0) == 1)
        .filter(
            index -> get(index).id().equals(get(index).geneId()) || (allAlone && isNamed(index)))
        .toArray();
  }

  /** Overlap is required, since names such as Y_RNA stand at hundreds of loci. */
  private void joinByName(int[] named) {
    Map<NamedLocus, Integer> farthest = new HashMap<>();
    for (int index : named) {
      AnnotatedTranscript transcript = get(index);
      NamedLocus locus =
          new NamedLocus(transcript.geneName(), transcript.contig(), transcript.strand());
      Integer earlier = farthest.get(locus);
      if (earlier != null && get(earlier).end() >= transcript.start()) {
        genes.join(earlier, index);
      }
      if (earlier == null || transcript.end() > get(earlier).end()) {
        farthest.put(locus, index);
      }
    }
  }

  /** A transcript joins at most one named gene, so that a read-through does not merge two. */
  private void joinBySites(int[] unnamed, int[] named) {
    Map<ExonBound, Integer> namedAt = new HashMap<>();
    for (int i = 0; i < named.length && unnamed.length > 0; i++) {
      int gene = genes.root(named[i]);
      bounds(named[i]).forEach(bound -> namedAt.putIfAbsent(bound, gene));
    }
    Map<ExonBound, Integer> unnamedAt = new HashMap<>();
    for (int index : unnamed) {
      Map<Integer, Integer> shared = new TreeMap<>();
      List<ExonBound> bounds = bounds(index);
      bounds.stream()
          .filter(namedAt::containsKey)
          .forEach(bound -> shared.merge(namedAt.get(bound), 1, Integer::sum));
      if (shared.isEmpty()) {
        bounds.forEach(bound -> genes.join(index, unnamedAt.merge(bound, index, Math::min)));
      } else {
        genes.join(
            index, Collections.max(shared.entrySet(), Map.Entry.comparingByValue()).getKey());
      }
    }
  }

  /**
   * A group that is one of the file's genes keeps its id. Any other takes its name, or else the id
   * of its first transcript.
   */
  private List<ParsedTranscript> withGeneIds(int[] chosen, IntPredicate byName) {
    Map<Integer, List<Integer>> groups = new LinkedHashMap<>();
    Arrays.stream(chosen).forEach(index -> Multimaps.put(groups, genes.root(index), index));
    groups.values().removeIf(this::isGeneOfFile);
    Set<String> taken = new HashSet<>(sizes.keySet());
    groups.values().forEach(group -> group.forEach(index -> taken.remove(get(index).geneId())));
    List<ParsedTranscript> regrouped = new ArrayList<>(transcripts);
    for (List<Integer> group : groups.values()) {
      String stem =
          group.stream()
              .filter(byName::test)
              .map(index -> get(index).geneName())
              .findFirst()
              .orElse(get(group.get(0)).id());
      String id = stem;
      for (int copy = 2; !taken.add(id); copy++) {
        id = stem + "_" + copy;
      }
      for (int index : group) {
        regrouped.set(
            index, transcripts.get(index).inGene(id, isNamed(index) ? get(index).geneName() : id));
      }
    }
    return regrouped;
  }

  private boolean isGeneOfFile(List<Integer> group) {
    String id = get(group.get(0)).geneId();
    return group.size() == sizes.getOrDefault(id, 0)
        && group.stream().allMatch(index -> get(index).geneId().equals(id));
  }

  private List<ExonBound> bounds(int index) {
    AnnotatedTranscript transcript = get(index);
    List<ExonBound> bounds = new ArrayList<>();
    for (Interval exon : transcript.exons()) {
      bounds.add(new ExonBound(transcript.contig(), transcript.strand(), exon.start()));
      bounds.add(new ExonBound(transcript.contig(), transcript.strand(), -exon.end()));
    }
    return bounds;
  }

  private boolean isNamed(int index) {
    return !get(index).geneName().equals(get(index).geneId());
  }

  private AnnotatedTranscript get(int index) {
    return transcripts.get(index).transcript();
  }
}
