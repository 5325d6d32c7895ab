package org.isopath.cohort.internal.rows;

/** The publications that the methods paragraph of splice-report may cite. */
public enum Publication {
  BENJAMINI(
      "Benjamini and Hochberg 1995",
      "Benjamini Y, Hochberg Y (1995). Controlling the false discovery rate: a practical and powerful approach to multiple testing. J R Stat Soc B 57:289."),
  DEMIRDJIAN(
      "Demirdjian 2018",
      "Demirdjian L (2018). Statistical methods for analyzing mRNA isoform variation in large-scale RNA-seq data. PhD thesis, University of California, Los Angeles."),
  HUANG_2016(
      "Huang and Sanguinetti 2016",
      "Huang Y, Sanguinetti G (2016). Statistical modeling of isoform splicing dynamics from RNA-seq time series data. Bioinformatics 32:2965."),
  HUANG_2017(
      "Huang and Sanguinetti 2017",
      "Huang Y, Sanguinetti G (2017). BRIE: transcriptome-wide splicing quantification in single cells. Genome Biol 18:123."),
  LI(
      "Li et al. 2018",
      "Li YI, Knowles DA, Humphrey J, Barbeira AN, Dickinson SP, Im HK, Pritchard JK (2018). Annotation-free quantification of RNA splicing using LeafCutter. Nat Genet 50:151."),
  NAGY(
      "Nagy and Maquat 1998",
      "Nagy E, Maquat LE (1998). A rule for termination-codon position within intron-containing genes: when nonsense affects RNA abundance. Trends Biochem Sci 23:198."),
  ROSSELL(
      "Rossell et al. 2014",
      "Rossell D, Stephan-Otto Attolini C, Kroiss M, Stöcker A (2014). Quantifying alternative splicing from paired-end RNA-sequencing data. Ann Appl Stat 8:309."),
  SCHELLER(
      "Scheller et al. 2023",
      "Scheller IF, Lutz K, Mertes C, Yépez VA, Gagneur J (2023). Improved detection of aberrant splicing with FRASER 2.0 and the intron Jaccard index. Am J Hum Genet 110:2056.");

  private final String authorsAndYear;
  private final String reference;

  Publication(String authorsAndYear, String reference) {
    this.authorsAndYear = authorsAndYear;
    this.reference = reference;
  }

  /** As it stands in a sentence, with its brackets. */
  public String citation() {
    return "(" + authorsAndYear + ")";
  }

  /** As it stands in a list of references. */
  public String reference() {
    return reference;
  }
}
