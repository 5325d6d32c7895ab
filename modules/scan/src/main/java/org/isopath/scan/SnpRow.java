package org.isopath.scan;

import org.isopath.core.table.Column;
import org.isopath.core.table.Table;

/** The bases that fragments show at one usable SNP. Overlapping mates count once. */
public record SnpRow(
    @Column("The contig, as the graph names it.") String contig,
    @Column("The position, 1-based.") int position,
    @Column("The VCF's name for the SNP.") String snpId,
    @Column("The reference base.") String reference,
    @Column("The alternate base.") String alternate,
    @Column("Shared by SNPs that are phased with each other; NA if unphased.") String phaseSet,
    @Column("Fragments with the reference base.") long referenceCount,
    @Column("Fragments with the alternate base.") long alternateCount,
    @Column("Fragments with another base.") long otherCount,
    @Column("Fragments whose base is below --min-base-quality.") long lowQualityCount,
    @Column(
            "Fragments whose mates differ here, or whose other phased SNPs tie with or outvote this one.")
        long conflicts) {

  public static final Table<SnpRow> TABLE = Table.of("snps.tsv", SnpRow.class);
}
