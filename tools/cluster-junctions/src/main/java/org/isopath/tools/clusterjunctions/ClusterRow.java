package org.isopath.tools.clusterjunctions;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.isopath.core.table.Column;
import org.isopath.core.table.Table;
import org.isopath.counts.internal.junctions.Intron;
import org.isopath.graph.Event;
import org.isopath.graph.Gene;

/** A row of {@code P.clusters.tsv}. */
record ClusterRow(
    @Column("The cluster, named by the span of its introns.") String moduleId,
    @Column(
            "The gene whose splice sites have most of its reads, or else one around it; NA without a graph.")
        String geneId,
    @Column("The gene's symbol, or its id if it has none.") String geneName,
    @Column("All genes that have any of its splice sites.") List<String> genes,
    @Column(
            "SE, A5, A3, complex or constitutive, by its shape; AF, AL or MX where the graph shows that.")
        String type,
    @Column("The graph's events of which each form has a junction here.") List<String> events,
    @Column("The number of its junctions.") int junctions,
    @Column("Their reads in all samples.") double reads,
    @Column("Whether the annotation lacks any of them; false without a graph.") boolean novel,
    @Column("The span of its introns, as `contig:start-end` for a genome browser.") String locus) {
  static final Table<ClusterRow> TABLE = Table.of("clusters.tsv", ClusterRow.class);

  static ClusterRow of(Cluster cluster, KnownIntrons known) {
    Map<String, Gene> genes = new TreeMap<>();
    Map<String, Double> support = new TreeMap<>();
    boolean bySites =
        cluster.introns().stream().anyMatch(intron -> !known.genesAtSites(intron).isEmpty());
    for (int i = 0; i < cluster.introns().size(); i++) {
      Intron intron = cluster.introns().get(i);
      for (Gene gene : bySites ? known.genesAtSites(intron) : known.genesAround(intron)) {
        genes.put(gene.id(), gene);
        support.merge(gene.id(), cluster.reads()[i], Double::sum);
      }
    }
    Optional<Gene> best =
        support.entrySet().stream()
            .max(Map.Entry.comparingByValue())
            .map(entry -> genes.get(entry.getKey()));
    List<Event> events = known.eventsIn(cluster.introns());
    return new ClusterRow(
        cluster.id(),
        best.map(Gene::id).orElse(""),
        best.map(Gene::name).orElse(""),
        bySites ? List.copyOf(genes.keySet()) : List.of(),
        type(cluster.shape(), events),
        events.stream().map(Event::id).toList(),
        cluster.introns().size(),
        Arrays.stream(cluster.reads()).sum(),
        known.hasGraph() && !cluster.introns().stream().allMatch(known::isAnnotated),
        cluster.span().locus());
  }

  /** Introns that share one end look alike for a shifted splice site and for another exon. */
  private static String type(String shape, List<Event> events) {
    List<String> types = events.stream().map(event -> event.type().toString()).distinct().toList();
    if (types.isEmpty() || !(shape.equals("A5") || shape.equals("A3"))) {
      return shape;
    }
    return types.size() == 1 ? types.get(0) : "complex";
  }
}
