package org.isopath.tools.splicereport.internal.input;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.isopath.core.Numbers;
import org.isopath.core.Words;
import org.isopath.core.table.SheetReader;

/**
 * Reads a table by the names of its columns, for code that serves several kinds of table. A column
 * that the file lacks has missing cells.
 */
public final class RowReader {
  /** The columns of a matrix that may follow its ids and are no samples. */
  private static final Set<String> ANNOTATIONS = Set.of("gene_id", "gene_name", "novel");

  private final Path file;
  private final SheetReader sheet;
  private final Map<String, Integer> columns = new HashMap<>();

  private RowReader(Path file, SheetReader sheet) {
    this.file = file;
    this.sheet = sheet;
  }

  /** Hands each row of {@code file} to {@code action}. */
  public static void forEach(ResultFile file, Consumer<RowReader> action) {
    Optional<FileKind> kind = Optional.of(file.kind());
    try (SheetReader sheet =
        SheetReader.open(file.path(), "known columns", row -> FileKind.ofTable(row).equals(kind))) {
      RowReader row = new RowReader(file.path(), sheet);
      while (sheet.next()) {
        action.accept(row);
      }
    }
  }

  /** The number of samples in a matrix of isoforms by samples. */
  public static int samplesIn(ResultFile matrix) {
    return (int)
        matrix.columns().stream()
            .dropWhile(column -> !column.equals("isoform_id"))
            .skip(1)
            .filter(column -> !ANNOTATIONS.contains(column))
            .count();
  }

  public Path file() {
    return file;
  }

  /** The cell as it is, for a column in which {@code NA} would be a name. */
  public String name(String column) {
    int index = index(column);
    return index < 0 ? "" : sheet.text(index);
  }

  /** The cell; empty if it is missing. */
  public String text(String column) {
    String text = name(column);
    return text.equals(Numbers.MISSING) ? "" : text;
  }

  public double number(String column) {
    int index = index(column);
    return index < 0 ? Double.NaN : sheet.number(index);
  }

  public double[] numbers(String column) {
    return text(column).isEmpty() ? new double[0] : sheet.numbers(index(column));
  }

  /** Hands the name and the number of each sample of a matrix to {@code action}. */
  public void forEachSample(BiConsumer<String, Double> action) {
    for (int index = index("isoform_id") + 1; index < sheet.header().size(); index++) {
      if (!ANNOTATIONS.contains(Words.normalised(sheet.header().get(index)))) {
        action.accept(sheet.header().get(index), sheet.number(index));
      }
    }
  }

  /** The row's ψ and its interval; nothing if it is missing. */
  public Optional<Estimate> psi() {
    double psi = number("psi");
    if (psi < 0 || psi > 1) {
      throw sheet.invalid(index("psi"), "is not a share from 0 to 1");
    }
    return Estimate.of(psi, number("psi_low"), number("psi_high"));
  }

  private int index(String column) {
    Integer index = columns.get(column);
    if (index == null) {
      index = sheet.has(column) ? sheet.column(column) : -1;
      columns.put(column, index);
    }
    return index;
  }
}
