package org.isopath.core.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.isopath.core.io.Output;
import org.isopath.core.io.Outputs;

/**
 * A result table with one header line, defined by a record whose components carry {@link Column}.
 * The one definition drives the writer, the reader and the manual.
 *
 * <p>A component is a {@code String} (empty is {@code NA}), {@code int}, {@code long}, {@code
 * double} (NaN is {@code NA}), {@code boolean}, an enum, a {@code List<String>} or a {@code
 * double[]} (both joined by commas). An enum prints its own {@code toString} if it has one, and
 * otherwise its name in lower case.
 */
public final class Table<R extends Record> {
  private static final int FLUSH_SIZE = 1 << 15;

  /** A column behind those of the record, whose text follows from the row. */
  private record Derived<R>(String name, String description, Function<R, String> value) {}

  private final String kind;
  private final List<Derived<R>> derived;
  private final List<Field> fields;
  private final Constructor<R> constructor;

  private Table(
      String kind, List<Field> fields, Constructor<R> constructor, List<Derived<R>> derived) {
    this.derived = derived;
    this.kind = kind;
    this.fields = fields;
    this.constructor = constructor;
  }

  /** The table {@code P.kind}, whose rows are of the record {@code type}. */
  public static <R extends Record> Table<R> of(String kind, Class<R> type) {
    RecordComponent[] components = type.getRecordComponents();
    try {
      Constructor<R> constructor =
          type.getDeclaredConstructor(
              Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
      constructor.setAccessible(true);
      return new Table<>(
          kind, Arrays.stream(components).map(Field::new).toList(), constructor, List.of());
    } catch (NoSuchMethodException e) {
      throw new IllegalArgumentException(type + " has no canonical constructor", e);
    }
  }

  /**
   * This table with a last column that has {@code value} in all rows, in place of any of its name.
   */
  public Table<R> withConstant(String name, String description, String value) {
    return withDerived(name, description, row -> value);
  }

  /** The same for a column whose text follows from each row. A reader does not need it. */
  public Table<R> withDerived(String name, String description, Function<R, String> value) {
    List<Derived<R>> columns = new ArrayList<>(derived);
    columns.removeIf(column -> column.name().equals(name));
    columns.add(new Derived<>(name, description, value));
    return new Table<>(kind, fields, constructor, List.copyOf(columns));
  }

  /** The end of the file's name, such as {@code isoforms.tsv}. */
  public String kind() {
    return kind;
  }

  /** The names of the columns. */
  public List<String> header() {
    return Stream.concat(fields.stream().map(Field::name), derived.stream().map(Derived::name))
        .toList();
  }

  /** What each column holds, in the order of {@link #header}. */
  public List<String> descriptions() {
    return Stream.concat(
            fields.stream().map(Field::description), derived.stream().map(Derived::description))
        .toList();
  }

  /** Writes the table under its own {@link #kind}. */
  public void write(Outputs outputs, Iterable<R> rows) {
    write(outputs.get(kind), rows);
  }

  public void write(Output output, Iterable<R> rows) {
    write(output, rows, Cells::appendText);
  }

  /** Writes a table that a program will open with the defaults of R's {@code read.table}. */
  public void writeForReadTable(Output output, Iterable<R> rows) {
    write(output, rows, Cells::appendForReadTable);
  }

  private void write(
      Output output, Iterable<R> rows, BiFunction<StringBuilder, String, StringBuilder> names) {
    output.write(
        out -> {
          StringBuilder text = new StringBuilder(String.join("\t", header())).append('\n');
          for (R row : rows) {
            for (Field field : fields) {
              field.append(text, row, names).append('\t');
            }
            for (Derived<R> column : derived) {
              names.apply(text, column.value().apply(row)).append('\t');
            }
            text.setCharAt(text.length() - 1, '\n');
            if (text.length() >= FLUSH_SIZE) {
              out.write(text.toString().getBytes(UTF_8));
              text.setLength(0);
            }
          }
          out.write(text.toString().getBytes(UTF_8));
        });
  }

  /** Reads the table, also after a spreadsheet has saved it or columns were added. */
  public List<R> read(Path file) {
    List<R> rows = new ArrayList<>();
    forEach(file, rows::add);
    return rows;
  }

  /** As {@link #read}, holding one row at a time. */
  public void forEach(Path file, Consumer<R> action) {
    forEachWithCells(file, (row, cells) -> action.accept(row));
  }

  /** The same, with the reader at each row, for columns that the record does not have. */
  public void forEachWithCells(Path file, BiConsumer<R, SheetReader> action) {
    readRows(
        file,
        fields.stream().filter(field -> !field.isOptional()).map(Field::name).toList(),
        action);
  }

  /** The same for a reader that needs only the {@code required} columns; others are optional. */
  public void forEach(Path file, List<String> required, Consumer<R> action) {
    readRows(file, required, (row, cells) -> action.accept(row));
  }

  private void readRows(Path file, List<String> required, BiConsumer<R, SheetReader> action) {
    try (SheetReader sheet = SheetReader.open(file, required)) {
      int[] columns =
          fields.stream()
              .mapToInt(
                  field ->
                      !required.contains(field.name()) && !sheet.has(field.name())
                          ? -1
                          : sheet.column(field.name()))
              .toArray();
      Object[] values = fields.stream().map(Field::absent).toArray();
      while (sheet.next()) {
        for (int i = 0; i < columns.length; i++) {
          if (columns[i] >= 0) {
            values[i] = fields.get(i).parse(sheet, columns[i]);
          }
        }
        action.accept(construct(sheet, values), sheet);
      }
    }
  }

  private R construct(SheetReader sheet, Object[] values) {
    try {
      return constructor.newInstance(values);
    } catch (InvocationTargetException e) {
      throw sheet.error(String.valueOf(e.getTargetException().getMessage()));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
