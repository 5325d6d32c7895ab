package org.isopath.core.table;

import org.isopath.core.Numbers;

/** Text in a cell of a tab-separated result table. */
public final class Cells {
  private static final String FORMULA_STARTS = "=+-@";

  private Cells() {}

  /**
   * Appends {@code text} so that R, pandas and spreadsheets all take it as one cell of text. Text
   * that a spreadsheet would run as a formula gets a leading apostrophe, text with a double quote
   * is quoted, and a tab or line break becomes a space.
   */
  public static StringBuilder appendText(StringBuilder out, String text) {
    if (text.isEmpty()) {
      return out.append(Numbers.MISSING);
    }
    String cell = looksLikeFormula(text, 0) ? "'" + text : text;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c < ' ') {
        return out.append('"')
            .append(cell.replaceAll("\\p{Cntrl}", " ").replace("\"", "\"\""))
            .append('"');
      }
    }
    return out.append(cell);
  }

  /**
   * As {@link #appendText}, and in double quotes if the text has an apostrophe or {@code #}, which
   * R's {@code read.table} takes for the start of a quote and of a comment.
   */
  public static StringBuilder appendForReadTable(StringBuilder out, String text) {
    int start = out.length();
    appendText(out, text);
    boolean special = out.indexOf("'", start) >= 0 || out.indexOf("#", start) >= 0;
    return special && out.charAt(start) != '"' ? out.insert(start, '"').append('"') : out;
  }

  /** Removes the apostrophe that {@link #appendText} adds. */
  static String unguarded(String cell) {
    return cell.startsWith("'") && looksLikeFormula(cell, 1) ? cell.substring(1) : cell;
  }

  /** A sign alone, such as a strand, is no formula. */
  private static boolean looksLikeFormula(String text, int from) {
    return text.length() > from + 1 && FORMULA_STARTS.indexOf(text.charAt(from)) >= 0;
  }
}
