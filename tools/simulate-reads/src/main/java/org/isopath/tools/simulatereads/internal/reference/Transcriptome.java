package org.isopath.tools.simulatereads.internal.reference;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.isopath.graph.Gene;
import org.isopath.graph.Interval;
import org.isopath.graph.Island;
import org.isopath.graph.SpliceGraph;
import org.isopath.graph.Transcript;

/**
 * The templates of an annotation: for each gene its transcripts and then its unspliced span.
 *
 * @param byPosition the indices of the templates, by contig and first base
 */
public record Transcriptome(
    List<String> contigs, List<Locus> genes, List<Template> templates, int[] byPosition) {

  /** A gene, whose transcripts are the templates from {@code first} up to {@code unspliced}. */
  public record Locus(String id, int first, int unspliced) {
    public int size() {
      return unspliced - first;
    }
  }

  public static Transcriptome of(SpliceGraph graph) {
    List<String> contigs = graph.contigs();
    Map<String, Integer> contigIndex = indices(contigs);
    List<Locus> genes = new ArrayList<>();
    List<Template> templates = new ArrayList<>();
    for (Island island : graph.islands()) {
      int contig = contigIndex.getOrDefault(island.contig(), -1);
      for (Gene gene : island.genes()) {
        int first = templates.size();
        for (Transcript transcript : gene.transcripts()) {
          List<Interval> exons = island.exons(transcript.isoform());
          templates.add(
              new Template(transcript.id(), contig, transcript.isoform().strand(), exons));
        }
        genes.add(new Locus(gene.id(), first, templates.size()));
        templates.add(span(gene.id(), templates.subList(first, templates.size())));
      }
    }
    return new Transcriptome(contigs, genes, templates, sortedIndices(templates));
  }

  /** The place of each contig in the list. */
  static Map<String, Integer> indices(List<String> contigs) {
    Map<String, Integer> indices = new HashMap<>();
    contigs.forEach(contig -> indices.put(contig, indices.size()));
    return indices;
  }

  public Template template(int index) {
    return templates.get(index);
  }

  public List<Template> transcripts(Locus gene) {
    return templates.subList(gene.first(), gene.unspliced());
  }

  /** The last base of any gene on each contig. */
  int[] contigEnds() {
    int[] ends = new int[contigs.size()];
    for (Template template : templates) {
      ends[template.contig()] = Math.max(ends[template.contig()], template.end());
    }
    return ends;
  }

  private static Template span(String id, List<Template> transcripts) {
    Template first = transcripts.get(0);
    Interval span =
        new Interval(
            transcripts.stream().mapToInt(Template::start).min().orElseThrow(),
            transcripts.stream().mapToInt(Template::end).max().orElseThrow());
    return new Template(id, first.contig(), first.strand(), List.of(span));
  }

  private static int[] sortedIndices(List<Template> templates) {
    Comparator<Template> order =
        Comparator.comparingInt(Template::contig).thenComparingInt(Template::start);
    return IntStream.range(0, templates.size())
        .boxed()
        .sorted(Comparator.comparing(templates::get, order))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
