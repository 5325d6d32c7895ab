package org.isopath.tools.splicereport.internal.table;

import java.util.stream.Stream;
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
  static final Field INTRON = new Field("intron_id", "Intron", Format.ID);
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

  static final Field FLAGS = new Field("flags", "Flags", Format.WORDS);

  public static final Field SAMPLE = new Field("sample", "Sample", Format.TEXT);
  static final Field EFFECTS = new Field("effects", "Effects", Format.WORDS);
  static final Field CHANGE = new Field("change", "Change", Format.SENTENCE);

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

  /** The field of a column of a result table. Its name tells whether it is a share or a count. */
  static Field named(String column) {
    return Stream.of(GENE_ID, EVENT, MODULE, TRANSCRIPT, INTRON, SNP, SAMPLE, DELTA, MAX_DELTA)
        .filter(field -> field.name.equals(column))
        .findFirst()
        .orElseGet(
            () -> {
              String label =
                  Prose.capitalised(column.replace('_', ' ')).replaceAll("\\b[Pp]si\\b", "ψ");
              return label.contains("ψ") ? share(column, label) : count(column, label);
            });
  }

  static Field share(String name, String label) {
    return new Field(name, label, Format.SHARE);
  }

  static Field count(String name, String label) {
    return new Field(name, label, Format.COUNT);
  }

  boolean holdsText() {
    return switch (format) {
      case TEXT, ID, WORDS, SENTENCE -> true;
      case COUNT, SHARE, CHANGE, FIGURE -> false;
    };
  }
}
