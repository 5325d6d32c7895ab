package org.isopath.tools.splicereport.internal.sashimi;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.isopath.core.Numbers;
import org.isopath.core.Words;
import org.isopath.graph.Interval;
import org.isopath.graph.Strand;
import org.isopath.graph.internal.Domains;
import org.isopath.graph.internal.Domains.Domain;
import org.isopath.graph.internal.ExonChain;
import org.jspecify.annotations.Nullable;

/**
 * The stretch of the genome that a sashimi plot shows, with the forms that are drawn beneath it.
 */
public final class Region {
  /** A junction, by the last base before its intron and the first base after it. */
  public record Arc(int from, int to) {
    /** As in the id of an event. */
    public String name() {
      return from + "-" + to;
    }
  }

  private final String gene;
  private final String contig;
  private final Strand strand;
  private final boolean guessedExons;
  private final List<DrawnForm> forms;
  private final List<Interval> exonParts = new ArrayList<>();
  private final List<Arc> arcs;
  private final @Nullable DrawnForm transcript;
  private final Map<Arc, Integer> arcIndex = new HashMap<>();

  public Region(String gene, String contig, List<DrawnForm> forms) {
    this(gene, contig, forms, false, null);
  }

  /**
   * A cluster, each of whose forms is one junction between guessed exons.
   *
   * @param transcript an annotated one to draw above them, if there is any
   */
  public static Region ofJunctions(
      String gene, String contig, List<DrawnForm> forms, @Nullable DrawnForm transcript) {
    return new Region(gene, contig, forms, true, transcript);
  }

  private Region(
      String gene,
      String contig,
      List<DrawnForm> forms,
      boolean guessedExons,
      @Nullable DrawnForm transcript) {
    this.guessedExons = guessedExons;
    this.transcript = transcript;
    this.gene = gene;
    this.contig = contig;
    this.forms = List.copyOf(forms);
    Strand first = forms.get(0).strand();
    strand = forms.stream().allMatch(form -> form.strand() == first) ? first : Strand.UNKNOWN;
    arcs =
        forms.stream()
            .flatMap(form -> form.arcs().stream())
            .distinct()
            .sorted(Comparator.comparingInt(Arc::from).thenComparingInt(Arc::to))
            .toList();
    arcs.forEach(arc -> arcIndex.put(arc, arcIndex.size()));
    cutExons();
  }

  String gene() {
    return gene;
  }

  public boolean hasGuessedExons() {
    return guessedExons;
  }

  /** The annotated transcript that is drawn above the junctions of a cluster. */
  Optional<DrawnForm> transcript() {
    return Optional.ofNullable(transcript);
  }

  public String contig() {
    return contig;
  }

  /** Unknown if the forms are on both strands. */
  public Strand strand() {
    return strand;
  }

  public List<DrawnForm> forms() {
    return forms;
  }

  public List<String> names() {
    return forms.stream().map(DrawnForm::name).toList();
  }

  /**
   * The exons, in order, cut wherever one starts or ends. A pre-mRNA's introns are not among them.
   */
  List<Interval> exonParts() {
    return exonParts;
  }

  public Interval span() {
    return new Interval(exonParts.get(0).start(), exonParts.get(exonParts.size() - 1).end());
  }

  public List<Arc> arcs() {
    return arcs;
  }

  /** An arc as the result tables name it. In a cluster that is by the bases of its intron. */
  public String nameOf(Arc arc) {
    return guessedExons ? (arc.from() + 1) + "-" + (arc.to() - 1) : arc.name();
  }

  /** The index in {@link #arcs}; -1 for a junction that no form has. */
  public int indexOf(Arc arc) {
    return arcIndex.getOrDefault(arc, -1);
  }

  /** The domains in the exons, cut to the region. Those in which the forms differ come first. */
  List<Domain> domainsAmong(Domains known) {
    return known.around(contig, strand, span()).stream()
        .map(
            domain ->
                new Domain(
                    domain.name(),
                    domain.strand(),
                    new ExonChain(domain.blocks()).within(span().start(), span().end())))
        .distinct()
        .filter(domain -> exonParts.stream().anyMatch(part -> overlaps(domain, part)))
        .sorted(
            Comparator.comparing(
                domain ->
                    exonParts.stream()
                        .noneMatch(part -> !isShared(part) && overlaps(domain, part))))
        .toList();
  }

  /** Whether all forms have one of the {@link #exonParts}. */
  boolean isShared(Interval part) {
    return forms.stream().allMatch(form -> form.has(part.start()));
  }

  private static boolean overlaps(Domain domain, Interval part) {
    return !new ExonChain(domain.blocks()).within(part.start(), part.end()).isEmpty();
  }

  /** Such as "chr1:1,001–3,000, plus strand". */
  String place() {
    return "%s:%s–%s%s"
        .formatted(
            contig,
            Numbers.grouped(span().start()),
            Numbers.grouped(span().end()),
            strand == Strand.UNKNOWN ? "" : ", " + Words.underscored(strand) + " strand");
  }

  private void cutExons() {
    boolean onlyPreMrna = forms.stream().allMatch(DrawnForm::preMrna);
    // How the number of exons changes after each position.
    SortedMap<Integer, Integer> steps = new TreeMap<>();
    forms.stream()
        .filter(form -> onlyPreMrna || !form.preMrna())
        .flatMap(form -> form.exons().stream())
        .forEach(
            exon -> {
              steps.merge(exon.start() - 1, 1, Integer::sum);
              steps.merge(exon.end(), -1, Integer::sum);
            });
    int open = 0;
    int last = 0;
    for (Map.Entry<Integer, Integer> step : steps.entrySet()) {
      if (open > 0) {
        exonParts.add(new Interval(last + 1, step.getKey()));
      }
      open += step.getValue();
      last = step.getKey();
    }
  }
}
