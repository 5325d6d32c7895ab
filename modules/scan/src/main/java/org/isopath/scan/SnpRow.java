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

  /** The row of a site, from its fragments with each {@link BaseCall}. */
  static SnpRow of(Site site, Tally<BaseCall> calls, long conflicts) {
    return new SnpRow(
        site.island().contig(),
        site.snp().position(),
        site.id(),
        String.valueOf(site.snp().reference()),
        String.valueOf(site.snp().alternate()),
        site.phaseSet(),
        calls.get(BaseCall.REFERENCE),
        calls.get(BaseCall.ALTERNATE),
        calls.get(BaseCall.OTHER),
        calls.get(BaseCall.LOW_QUALITY),
        conflicts);
  }

  /** The fragments with either allele. */
  long depth() {
    return referenceCount + alternateCount;
  }
}
