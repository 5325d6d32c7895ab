package org.isopath.tools.splicereport.internal.table;

import java.util.EnumSet;
import java.util.List;
import org.isopath.tools.splicereport.internal.text.Prose;

/**
 * A column of a table in the page.
 *
 * @param name as in the table that it comes from, and in a download
 * @param format how the page shows its cells
 */
public record Field(String name, String label, Format format) {
  public static final Field GENE = new Field("gene_name", "Gene", Format.TEXT);
  public static final Field GENE_ID = new Field("gene_id", "Gene id", Format.TEXT);
  static final Field EVENT = new Field("event_id", "Event", Format.ID);
  public static final Field MODULE = new Field("module_id", "Id", Format.ID);
  public static final Field TRANSCRIPT = new Field("transcript_id", "Transcript", Format.TEXT);
  public static final Field TYPE = new Field("type", "Type", Format.TEXT);
  static final Field SNP = new Field("snp", "SNP", Format.TEXT);
  public static final Field ISOFORM = new Field("isoform_id", "Isoform", Format.TEXT);
  static final Field STATUS = new Field("status", "Status", Format.WORDS);
  static final Field REFERENCE = share("psi_reference", "ψ reference");
  static final Field TEST = share("psi_test", "ψ test");
  public static final Field DELTA = new Field("delta_psi", "Δψ", Format.CHANGE);
  static final Field MAX_DELTA = share("max_delta_psi", "Largest Δψ");
  static final Field P_VALUE = new Field("p_value", "p", Format.FIGURE);
  static final Field FDR = new Field("fdr", "FDR", Format.FIGURE);
  static final Field BAYES_FACTOR = new Field("bayes_factor", "Bayes factor", Format.FIGURE);
  static final Field LOG_BAYES_FACTOR =
      new Field("log10_bayes_factor", "log₁₀ Bayes factor", Format.FIGURE);
  static final Field FRAGMENTS = count("fragments", "Fragments");
  static final Field FLAGS = new Field("flags", "Flags", Format.WORDS);

  public static final Field SAMPLE = new Field("sample", "Sample", Format.TEXT);
  static final Field EFFECTS = new Field("effects", "Effects", Format.WORDS);
  static final Field CHANGE = new Field("change", "Change", Format.SENTENCE);

  private static final List<Field> LABELLED =
      List.of(
          GENE_ID,
          EVENT,
          MODULE,
          TRANSCRIPT,
          new Field("intron_id", "Intron", Format.ID),
          SNP,
          SAMPLE,
          share("psi", "ψ"),
          share("psi_expected", "ψ expected"),
          REFERENCE,
          TEST,
          DELTA,
          MAX_DELTA,
          share("reference_psi", REFERENCE.label),
          share("test_psi", TEST.label),
          count("fragments_needed", "Needed in the gene"),
          count("library_fragments_needed", "Needed in the library"));

  enum Format {
    TEXT,
    /** Long text, of which the page shows the part that tells rows apart. */
    ID,
    /** A comma list of words with underscores, such as a status or flags. */
    WORDS,
    /** Text that is too long for the table, and is shown above the plots. */
    SENTENCE,
    COUNT,
    SHARE,
    /** A share with its sign. */
    CHANGE,
    /** A number of any size. */
    FIGURE
  }

  /** The field of a column of a result table. A column without a label here is taken as a count. */
  static Field named(String column) {
    return LABELLED.stream()
        .filter(field -> field.name.equals(column))
        .findFirst()
        .orElseGet(() -> count(column, Prose.capitalised(column.replace('_', ' '))));
  }

  static Field share(String name, String label) {
    return new Field(name, label, Format.SHARE);
  }

  static Field count(String name, String label) {
    return new Field(name, label, Format.COUNT);
  }

  boolean holdsText() {
    return EnumSet.of(Format.TEXT, Format.ID, Format.WORDS, Format.SENTENCE).contains(format);
  }
}
