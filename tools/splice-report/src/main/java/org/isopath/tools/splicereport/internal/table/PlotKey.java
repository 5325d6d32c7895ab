package org.isopath.tools.splicereport.internal.table;

/**
 * Identifies the plots of a row. Rows of different tables with the same key share them.
 *
 * @param id an event, a module or a gene
 * @param snp the SNP whose alleles are compared; empty if samples are
 * @param sample the one that is compared with all others; empty if groups are
 * @param byForms whether fragments are counted by the forms that they fit, as a test does it; if
 *     not, all count that follow one of the forms
 */
public record PlotKey(String id, String snp, String sample, boolean byForms) {
  public static PlotKey tested(String id) {
    return new PlotKey(id, "", "", true);
  }

  public static PlotKey gene(String id) {
    return new PlotKey(id, "", "", false);
  }

  public PlotKey withoutSample() {
    return new PlotKey(id, snp, "", byForms);
  }
}
