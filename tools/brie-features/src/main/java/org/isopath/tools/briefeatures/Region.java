package org.isopath.tools.briefeatures;

/** The seven regions around a skipped exon, from 5' to 3' (Huang's thesis, section 5.2.4). */
enum Region {
  C1("C1", 3),
  I1_5SS("I1_5ss", 2),
  I1_3SS("I1_3ss", 3),
  A("A", 4),
  I2_5SS("I2_5ss", 3),
  I2_3SS("I2_3ss", 2),
  C2("C2", 3);

  private final String label;
  private final int longestWord;

  Region(String label, int longestWord) {
    this.label = label;
    this.longestWord = longestWord;
  }

  /** The length up to which its k-mers are counted. */
  int longestWord() {
    return longestWord;
  }

  @Override
  public String toString() {
    return label;
  }
}
