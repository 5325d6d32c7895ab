package org.isopath.tools.splicereport.internal.input;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isopath.cohort.internal.rows.ResultTable;
import org.isopath.core.InputException;
import org.isopath.core.Words;
import org.isopath.core.io.Inputs;
import org.isopath.core.io.LineReader;
import org.isopath.core.sample.SampleSheet;
import org.isopath.core.table.SheetReader;
import org.isopath.core.table.Table;
import org.isopath.counts.StampedReader;
import org.jspecify.annotations.Nullable;

/**
 * A file, and what its first lines say of it.
 *
 * @param table which one it is, if its kind is {@link FileKind#TABLE}
 * @param columns the normalised header of a table
 * @param sample empty unless it is of one sample
 * @param graph the digest of its graph; empty if it does not say
 * @param start the first row of a table, by which tables of one kind are put in order
 */
public record ResultFile(
    Path path,
    FileKind kind,
    @Nullable ResultTable table,
    List<String> columns,
    String sample,
    String graph,
    String start) {
  private static final JsonFactory JSON = new JsonFactory();
  private static final int PEEKED = 64;

  private ResultFile(Path path, FileKind kind, String sample, String graph) {
    this(path, kind, null, List.of(), sample, graph, "");
  }

  /** Whether this is {@code other} with more columns, as predict-effects --join writes it. */
  boolean extendsTable(ResultFile other) {
    return table != null
        && table == other.table
        && columns.contains("effects")
        && start.startsWith(other.start + "\t");
  }

  /** A cell of the first row; empty if there is no such column. */
  public String first(String column) {
    return columns.contains(column) ? start.split("\t", -1)[columns.indexOf(column)] : "";
  }

  /** Hands each row to {@code action}. Columns that the file lacks are NaN or empty. */
  public <R extends Record> void forEach(Table<R> rows, Consumer<R> action) {
    rows.forEach(path, Objects.requireNonNull(table).requiredColumns(), action);
  }

  /** Finds the kind of {@code file} from its content; nothing if no tool writes such a file. */
  static Optional<ResultFile> identify(Path file) {
    try (BufferedInputStream in = Inputs.open(file)) {
      String start = Inputs.peek(in, PEEKED);
      if (start.startsWith("BAM\1") || start.startsWith("CRAM")) {
        return Optional.of(new ResultFile(file, FileKind.OTHER, "", ""));
      }
      if (start.startsWith("#format\t")) {
        try (LineReader lines = LineReader.open(file)) {
          StampedReader.Header header = StampedReader.Header.read(lines);
          return described(
              file,
              Map.of(
                  "format", header.format(), "sample", header.sample(), "graph", header.graph()));
        }
      }
      return start.stripLeading().startsWith("{") ? described(file, jsonKeys(in)) : table(file);
    } catch (JacksonException e) {
      return Optional.empty();
    } catch (IOException e) {
      throw InputException.cannotRead(file, e);
    }
  }

  private static Optional<ResultFile> described(Path file, Map<String, String> keys) {
    // Content for MultiQC has no format, but an id.
    return FileKind.ofFormat(keys.getOrDefault("format", keys.getOrDefault("id", "")))
        .map(
            kind ->
                new ResultFile(
                    file,
                    kind,
                    kind == FileKind.OTHER ? "" : keys.getOrDefault("sample", ""),
                    keys.getOrDefault(kind == FileKind.GRAPH ? "digest" : "graph", "")));
  }

  /** The values that stand before the first list or object. */
  private static Map<String, String> jsonKeys(InputStream in) throws IOException {
    Map<String, String> keys = new HashMap<>();
    try (JsonParser json = JSON.createParser(in)) {
      json.nextToken();
      while (json.nextToken() == JsonToken.FIELD_NAME && json.nextToken().isScalarValue()) {
        keys.put(json.currentName(), json.getText());
      }
    }
    return keys;
  }

  private static Optional<ResultFile> table(Path file) {
    SheetReader sheet;
    try {
      sheet = SheetReader.open(file, "known columns", row -> FileKind.ofTable(row).isPresent());
    } catch (InputException noHeader) {
      return Optional.empty();
    }
    try (sheet) {
      List<String> header = sheet.header().stream().map(Words::normalised).toList();
      FileKind kind = FileKind.ofTable(header).orElseThrow();
      ResultTable table = ResultTable.withHeader(header).orElse(null);
      if (!kind.isResult()) {
        return Optional.of(new ResultFile(file, kind, "", ""));
      }
      if (!sheet.next()) {
        boolean isTest = table != null && table.isTest();
        return Optional.of(
            new ResultFile(file, isTest ? FileKind.EMPTY_TEST : FileKind.OTHER, "", ""));
      }
      String start =
          IntStream.range(0, header.size()).mapToObj(sheet::text).collect(Collectors.joining("\t"));
      String sample = table != null && table.isOfOneSample() ? sampleOf(file, sheet) : "";
      return Optional.of(new ResultFile(file, kind, table, header, sample, "", start));
    }
  }

  /** The isoform tables of release 0.1.0 do not name their sample, so the file's name has to. */
  private static String sampleOf(Path file, SheetReader sheet) {
    return sheet.has(SampleSheet.SAMPLE)
        ? sheet.text(sheet.column(SampleSheet.SAMPLE))
        : String.valueOf(file.getFileName())
            .replaceFirst("(\\.isoforms)?\\.(tsv|dat)(\\.gz)?$", "");
  }
}
