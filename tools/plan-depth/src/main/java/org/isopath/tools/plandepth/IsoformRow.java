package org.isopath.tools.plandepth;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopath.cohort.internal.rows.DepthStatus;
import org.isopath.core.table.Column;
import org.isopath.core.table.Table;

/** What one transcript needs. */
record IsoformRow(
    @Column("The transcript.") String transcriptId,
    @Column("Its gene.") String geneId,
    @Column("The share of the gene's molecules at which the bound holds.") double psi,
    @Column("The least variance of `psi`, times the gene's fragments; NA if there is no bound.")
        double crBound,
    @Column("The fragments in the gene that give this share the wanted precision.")
        double fragmentsNeeded,
    @Column("The transcripts that it cannot be told from.") List<String> indistinguishable,
    @Column("As the gene's, but `ok` if only other transcripts cannot be told apart.")
        DepthStatus status,
    @Column("The gene's symbol, or its id if it has none.") String geneName,
    @Column("The gene's span, as `contig:start-end` for a genome browser.") String locus) {

  static final Table<IsoformRow> TABLE = Table.of("depth.isoforms.tsv", IsoformRow.class);

  static Stream<IsoformRow> of(GeneBound bound, Precision precision) {
    return IntStream.range(0, bound.psi().length)
        .mapToObj(
            d ->
                new IsoformRow(
                    bound.id(d),
                    bound.gene().id(),
                    bound.psi()[d],
                    bound.bounds()[d],
                    precision.fragments(bound.bounds()[d]),
                    bound.confoundedWith(d),
                    bound.status(d),
                    bound.gene().name(),
                    bound.locus()));
  }
}
