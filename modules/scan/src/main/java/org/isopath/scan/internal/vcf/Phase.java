package org.isopath.scan.internal.vcf;

import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * How a heterozygous genotype is phased (VCF 4.4, section 1.6.2).
 *
 * @param set shared by the genotypes of a contig that are phased with each other; empty if unphased
 * @param alternateFirst whether the set's first haplotype has the alternate allele
 */
record Phase(String set, boolean alternateFirst) {
  /** The set of phased genotypes that name none, which spans their contig. */
  private static final String WHOLE_CONTIG = "contig";

  /**
   * Reads the phase of a genotype.
   *
   * @param field the sample's value of a FORMAT key; empty if it is missing
   * @param phased whether GT has {@code |} between its alleles
   * @param alternateFirst whether GT starts with the alternate allele
   */
  static Phase of(UnaryOperator<String> field, boolean phased, boolean alternateFirst) {
    String[] names = field.apply("PSL").split(",", -1);
    if (names.length == 2) {
      // PSL names a set for each allele. If the two differ, a name stands for one haplotype.
      boolean second =
          names[0].equals(".") || (!names[1].equals(".") && names[1].compareTo(names[0]) < 0);
      String set = names[second ? 1 : 0];
      return new Phase(set.equals(".") ? "" : set, alternateFirst != second);
    }
    // Some versions of GATK name the set only in PID.
    String set =
        Stream.of("PS", "PID", "PSL")
            .map(field)
            .filter(name -> !name.isEmpty())
            .findFirst()
            .orElse(WHOLE_CONTIG);
    return new Phase(phased ? set : "", alternateFirst);
  }
}
