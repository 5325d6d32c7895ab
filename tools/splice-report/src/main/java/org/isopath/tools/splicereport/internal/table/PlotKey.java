package org.isopath.tools.splicereport.internal.table;

/**
 * Identifies the plots of a row. Rows of different tables with the same key share them.
 *
 * @param id an event, a module or a gene
 * @param snp the SNP whose alleles are compared; empty if samples are
 * @param byForms whether fragments are counted by the forms that they fit, as a test does it; if
 *     not, all count that follow one of the forms
 */
public record PlotKey(String id, String snp, boolean byForms) {
  public static PlotKey tested(String id) {
    return new PlotKey(id, "", true);
  }

  public static PlotKey gene(String id) {
    return new PlotKey(id, "", false);
  }
}
