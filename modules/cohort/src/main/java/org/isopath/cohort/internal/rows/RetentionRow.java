package org.isopath.cohort.internal.rows;

import java.util.List;
import org.isopath.core.internal.table.Required;
import org.isopath.core.table.Column;
import org.isopath.core.table.Table;
import org.isopath.graph.internal.Locus;

/** A row of {@code P.introns.tsv}: one intron in one sample. */
public record RetentionRow(
    @Column("The sample.") @Required String sample,
    @Column("The intron's first and last base, as contig:start-end:strand.") @Required
        String intronId,
    @Column("The gene.") @Required String geneId,
    @Column("The gene's symbol, or its id if it has none.") String geneName,
    @Column("The fragments that are spliced at its left end or at its right, whichever are more.")
        double splicedCount,
    @Column("The fragments with a read that runs unspliced over its left end.") double leftCount,
    @Column("The same for its right end.") double rightCount,
    @Column("The fragments per 1,000 bases of the intron, without piles and other genes' exons.")
        double intronRate,
    @Column("The same for the gene's unspliced RNA, from its other introns.") double unsplicedRate,
    @Column(
            "The share of mature molecules that retain the intron: the excess over the unspliced RNA.")
        @Required
        double psi,
    @Column("The lower end of its 95% interval.") @Required double psiLow,
    @Column("The upper end.") @Required double psiHigh,
    @Column(
            "`ok`; `no_fragments`; `hidden` if other exons cover it; `no_depth` for counts of version 1 and long reads.")
        Status status,
    @Column("Reasons to doubt psi: `uneven_intron`, `multimapped`.") List<String> flags) {
  public static final Table<RetentionRow> TABLE =
      Locus.addTo(Table.of("introns.tsv", RetentionRow.class), RetentionRow::intronId);

  /** Whether the retention was estimated. */
  public enum Status {
    OK,
    NO_FRAGMENTS,
    HIDDEN,
    NO_DEPTH
  }
}
