package org.isopath.tools.testpairadise.internal.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopath.core.InputException;
import org.isopath.core.Numbers;
import org.isopath.core.Words;
import org.isopath.core.sample.Contrast;
import org.isopath.core.table.SheetReader;
import org.isopath.counts.GroupCounts;

/**
 * Reads counts that are already paired by their order: the table of the PAIRADISE program, whose
 * seven columns go by name or else by position, or a table of rMATS. Group 1 is the reference.
 */
public final class PairedCountsFile {
  private static final Contrast CONTRAST = Contrast.of("group2", "group1");

  private static final List<String> RMATS_COLUMNS =
      List.of(
          "ijc_sample_1",
          "sjc_sample_1",
          "ijc_sample_2",
          "sjc_sample_2",
          "incformlen",
          "skipformlen");
  private static final List<String> ORIGINAL_COLUMNS =
      List.of("i1", "s1", "i2", "s2", "i_len", "s_len");
  private static final int COLUMNS = 7;
  private static final String HEADER =
      "seven columns (event, inclusion and skipping counts of group 1, the same of group 2, and the"
          + " two effective lengths) or those of an rMATS table";

  private final SheetReader sheet;
  private final int[] columns;

  private PairedCountsFile(SheetReader sheet) {
    this.sheet = sheet;
    columns =
        Stream.of(RMATS_COLUMNS, ORIGINAL_COLUMNS)
            .filter(names -> names.stream().allMatch(sheet::has))
            .findFirst()
            .map(names -> withEventColumn(names.stream().map(sheet::column).toList()))
            .orElse(IntStream.range(0, COLUMNS))
            .toArray();
  }

  /** Events are named in the first other column, unless R or pandas has numbered the rows there. */
  private IntStream withEventColumn(List<Integer> values) {
    boolean numbered = sheet.header().get(0).isEmpty() && !values.contains(1);
    int event =
        IntStream.range(numbered ? 1 : 0, sheet.header().size())
            .filter(column -> !values.contains(column))
            .findFirst()
            .orElseThrow(() -> sheet.error("no column has the events' names; add one"));
    return IntStream.concat(IntStream.of(event), values.stream().mapToInt(Integer::intValue));
  }

  public static PairedEvents read(Path file) {
    List<PairedEvent> events = new ArrayList<>();
    try (SheetReader sheet = SheetReader.open(file, HEADER, PairedCountsFile::isHeader)) {
      PairedCountsFile table = new PairedCountsFile(sheet);
      Map<String, Long> lines = new HashMap<>();
      while (sheet.next()) {
        PairedEvent event = table.event();
        Long earlier = lines.putIfAbsent(event.id(), sheet.line());
        if (earlier != null) {
          throw table.error("is already on line " + earlier + "; give each row its own name");
        }
        events.add(event);
      }
    }
    if (events.isEmpty()) {
      throw InputException.in(file, "the table has a header and no event");
    }
    return PairedEvents.of(CONTRAST, events);
  }

  private static boolean isHeader(List<String> row) {
    return row.containsAll(RMATS_COLUMNS)
        || (row.size() >= COLUMNS
            && row.subList(1, COLUMNS).stream().allMatch(cell -> cell.matches("[^\\d,][^,]*")));
  }

  private PairedEvent event() {
    if (id().isEmpty()) {
      throw sheet.error("the row has no event name");
    }
    double[][] counts = new double[4][];
    for (int list = 0; list < counts.length; list++) {
      counts[list] = counts(columns[1 + list]);
      if (counts[list].length != counts[0].length) {
        throw error(
            ("has count lists of unequal length: %s in %s and %s in %s; give"
                    + " each list one count per pair, with NA for a missing one")
                .formatted(
                    counts[0].length,
                    name(columns[1]),
                    counts[list].length,
                    name(columns[1 + list])));
      }
    }
    double[] inclusionLength = lengths(columns[5], counts[0], counts[2]);
    double[] skippingLength = lengths(columns[6], counts[1], counts[3]);
    return new PairedEvent(
        id(),
        new GroupCounts(counts[0], counts[1], inclusionLength, skippingLength),
        new GroupCounts(counts[2], counts[3], inclusionLength, skippingLength));
  }

  private double[] counts(int column) {
    double[] counts = sheet.numbers(column);
    for (double count : counts) {
      if (count < 0 || count > Pairs.MAX_COUNT) {
        throw error(
            "has the %s count %s in %s; counts are numbers of reads"
                .formatted(
                    count < 0 ? "negative" : "impossibly large",
                    Numbers.format(count),
                    name(column)));
      }
    }
    return counts;
  }

  /** A form's length for each pair. It may be 0 only if the form has no reads. */
  private double[] lengths(int column, double[] reference, double[] test) {
    double length = sheet.number(column);
    boolean hasReads =
        DoubleStream.concat(Arrays.stream(reference), Arrays.stream(test))
            .anyMatch(count -> count > 0);
    if (!(length >= 0 && length <= Pairs.MAX_COUNT) || (length == 0 && hasReads)) {
      throw error(
          "has the effective length %s in %s; give a positive number, or 1 for both forms"
              .formatted(Numbers.format(length), name(column)));
    }
    double[] lengths = new double[reference.length];
    Arrays.fill(lengths, length);
    return lengths;
  }

  private String id() {
    return sheet.text(columns[0]);
  }

  private String name(int column) {
    return Words.quoted(sheet.header().get(column));
  }

  private InputException error(String problem) {
    return sheet.error("event " + Words.quoted(id()) + " " + problem);
  }
}
