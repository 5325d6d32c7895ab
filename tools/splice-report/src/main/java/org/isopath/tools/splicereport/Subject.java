package org.isopath.tools.splicereport;

/**
 * What a row of a table is about, and so what its plots show.
 *
 * @param id an event, a module or a gene
 * @param snp the SNP whose alleles are compared; empty if samples are
 * @param byForms whether fragments are counted by the forms that they fit, as a test does it; if
 *     not, all count that follow one of the forms
 */
record Subject(String id, String snp, boolean byForms) {
  static Subject tested(String id) {
    return new Subject(id, "", true);
  }

  static Subject gene(String id) {
    return new Subject(id, "", false);
  }
}
