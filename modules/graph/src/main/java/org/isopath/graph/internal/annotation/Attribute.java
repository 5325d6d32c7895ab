package org.isopath.graph.internal.annotation;

import org.jspecify.annotations.Nullable;

/** The attributes of GTF and GFF3 that are read. */
enum Attribute {
  ID("ID"),
  PARENT("Parent"),
  NAME("Name"),
  TRANSCRIPT_ID("transcript_id"),
  GENE_ID("gene_id"),
  GFFREAD_GENE_ID("geneID"),
  GENE_NAME("gene_name"),
  FLYBASE_GENE_NAME("gene_symbol"),
  NCBI_GENE_NAME("gene"),
  STRINGTIE_GENE_NAME("ref_gene_name"),
  EXON_NUMBER("exon_number"),
  EXCEPTION("exception"),
  IS_CIRCULAR("Is_circular");

  private static final Attribute[] ALL = values();

  private final String key;

  Attribute(String key) {
    this.key = key;
  }

  /** The attribute whose key is the bytes {@code from} up to {@code to}, or null. */
  static @Nullable Attribute of(byte[] bytes, int from, int to) {
    for (Attribute attribute : ALL) {
      if (attribute.matches(bytes, from, to)) {
        return attribute;
      }
    }
    return null;
  }

  private boolean matches(byte[] bytes, int from, int to) {
    boolean equal = to - from == key.length();
    for (int i = 0; equal && i < key.length(); i++) {
      equal = bytes[from + i] == key.charAt(i);
    }
    return equal;
  }
}
