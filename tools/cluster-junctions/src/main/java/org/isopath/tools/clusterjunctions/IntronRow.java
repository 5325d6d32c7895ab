package org.isopath.tools.clusterjunctions;

import java.util.Arrays;
import org.isopath.core.table.Column;
import org.isopath.core.table.Table;
import org.isopath.counts.internal.junctions.Intron;
import org.isopath.graph.Strand;

/** A row of {@code P.cluster-introns.tsv}. */
record IntronRow(
    @Column("The cluster.") String moduleId,
    @Column("The junction, as contig:start-end:strand.") String isoformId,
    @Column("The gene of its cluster; NA without a graph.") String geneId,
    @Column("The contig.") String contig,
    @Column("The intron's first base, counted from 1.") int start,
    @Column("Its last base.") int end,
    @Column("The strand: +, - or a dot.") Strand strand,
    @Column("Its reads in all samples.") double reads,
    @Column("Its share of the cluster's reads.") double share,
    @Column(
            "annotated, new_pair (of known splice sites), new_donor, new_acceptor or new_sites; NA without a graph.")
        String annotation,
    @Column("Whether the annotation lacks it; false without a graph.") boolean novel,
    @Column("The symbol of its cluster's gene.") String geneName,
    @Column("The intron, as `contig:start-end` for a genome browser.") String locus) {
  static final Table<IntronRow> TABLE = Table.of("cluster-introns.tsv", IntronRow.class);

  static IntronRow of(Cluster cluster, int index, ClusterRow parent, KnownIntrons known) {
    Intron intron = cluster.introns().get(index);
    double reads = cluster.reads()[index];
    return new IntronRow(
        cluster.id(),
        intron.id(),
        parent.geneId(),
        intron.contig(),
        intron.start(),
        intron.end(),
        intron.strand(),
        reads,
        reads / Arrays.stream(cluster.reads()).sum(),
        known.hasGraph() ? annotation(intron, known) : "",
        known.hasGraph() && !known.isAnnotated(intron),
        parent.geneName(),
        intron.locus());
  }

  private static String annotation(Intron intron, KnownIntrons known) {
    boolean left = known.isSite(intron, SpliceSite::left);
    boolean right = known.isSite(intron, SpliceSite::right);
    if (left == right) {
      return !left ? "new_sites" : known.isAnnotated(intron) ? "annotated" : "new_pair";
    }
    return left == (intron.strand() == Strand.MINUS) ? "new_donor" : "new_acceptor";
  }
}
