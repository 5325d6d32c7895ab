package org.isopath.tools.predicteffects;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopath.cohort.internal.rows.Answer;
import org.isopath.cohort.internal.rows.EffectRow;
import org.isopath.core.InputException;
import org.isopath.core.Log;
import org.isopath.core.Numbers;
import org.isopath.core.cli.Context;
import org.isopath.core.table.Cells;
import org.isopath.core.table.SheetReader;
import org.isopath.graph.Site;
import org.isopath.graph.internal.EventVersions;

/** Copies tables of results, with the effects of each row's event, module or junction appended. */
final class JoinedTables {
  static final String KIND = "joined";

  private static final List<String> ID_COLUMNS = List.of("module_id", "event_id");
  private static final String ISOFORM = "isoform_id";
  private static final String OTHER_ISOFORM = "other_isoform_id";
  private static final Pattern NEGATIVE = Pattern.compile("-(\\d|Inf)[-+.,\\dNAeInf]*");

  private final Map<String, List<EffectRow>> byModule;

  JoinedTables(List<EffectRow> effects) {
    byModule = effects.stream().collect(Collectors.groupingBy(EffectRow::moduleId));
  }

  /** Writes each table under its own name, with a number in front if that is taken. */
  void write(List<Path> files, Context context) {
    Set<String> names = new HashSet<>();
    for (Path file : files) {
      String own = String.valueOf(file.getFileName());
      String name = own;
      for (int copy = 2; !names.add(name); copy++) {
        name = copy + "_" + own;
      }
      try (SheetReader sheet =
          SheetReader.open(
              file,
              "the column module_id or event_id",
              row -> ID_COLUMNS.stream().anyMatch(row::contains))) {
        context
            .outputs()
            .get(KIND)
            .resolve(name)
            .write(out -> copy(file, sheet, out, context.log()));
      }
    }
  }

  private void copy(Path file, SheetReader sheet, OutputStream out, Log log) throws IOException {
    int idColumn = sheet.column(ID_COLUMNS.stream().filter(sheet::has).findFirst().orElseThrow());
    int isoformColumn = sheet.has(ISOFORM) ? sheet.column(ISOFORM) : -1;
    int deltaColumn = sheet.has("delta_psi") ? sheet.column("delta_psi") : -1;
    // An outlier that has lost the usual isoform gets the effects of the one that it has gained.
    int otherColumn =
        deltaColumn >= 0 && sheet.has(OTHER_ISOFORM) ? sheet.column(OTHER_ISOFORM) : -1;
    boolean hasShares = deltaColumn >= 0 || sheet.has("psi");
    write(
        out,
        Stream.concat(sheet.header().stream(), Stream.of("effects", "nmd", "domains"))
            .map(JoinedTables::cell));
    EventVersions versions = new EventVersions();
    long rows = 0;
    long unknown = 0;
    for (; sheet.next(); rows++) {
      String id = sheet.text(idColumn);
      if (hasShares) {
        versions.add(file, sheet, id);
      }
      List<EffectRow> effects =
          effectsOf(
              id,
              isoformColumn < 0
                  ? ""
                  : sheet.text(
                      otherColumn >= 0 && sheet.number(deltaColumn) < 0
                          ? otherColumn
                          : isoformColumn));
      unknown += effects.isEmpty() ? 1 : 0;
      write(
          out,
          Stream.concat(
              IntStream.range(0, sheet.header().size())
                  .mapToObj(column -> cell(sheet.text(column))),
              Stream.of(
                      union(effects, EffectRow::effects),
                      nmd(effects).toString(),
                      union(effects, EffectRow::domains))
                  .map(JoinedTables::cell)));
    }
    if (versions.isOld()) {
      throw InputException.in(
          file,
          "this table has no event_version 2, so it is from release 0.1.0, whose inclusion form of some AF and AL events is the other one; make it again from the stored counts");
    }
    if (unknown > 0) {
      log.warn(
          "%s: %s of %s rows get no effect, since they are no event or module of this graph and no junction of --introns near a gene's exons"
              .formatted(file, Numbers.grouped(unknown), Numbers.grouped(rows)));
    }
  }

  /**
   * The named isoform; else an event's inclusion form, whose psi the tables give; else all
   * isoforms.
   */
  private List<EffectRow> effectsOf(String id, String isoform) {
    List<EffectRow> all = byModule.getOrDefault(id, List.of());
    String wanted = isoform.isEmpty() || isoform.equals(Numbers.MISSING) ? Site.INCLUSION : isoform;
    List<EffectRow> named = all.stream().filter(row -> row.isoformId().equals(wanted)).toList();
    return named.isEmpty() && !wanted.equals(isoform) ? all : named;
  }

  private static Answer nmd(List<EffectRow> effects) {
    List<Answer> answers = effects.stream().map(EffectRow::nmd).toList();
    return answers.contains(Answer.TRUE)
        ? Answer.TRUE
        : answers.isEmpty() || answers.contains(Answer.UNKNOWN) ? Answer.UNKNOWN : Answer.FALSE;
  }

  private static String union(List<EffectRow> effects, Function<EffectRow, List<String>> words) {
    return effects.stream()
        .flatMap(row -> words.apply(row).stream())
        .distinct()
        .collect(Collectors.joining(","));
  }

  /** Negative numbers, and lists of them, must not be guarded as if they were formulas. */
  private static String cell(String text) {
    return text.startsWith("-") && NEGATIVE.matcher(text).matches()
        ? text
        : Cells.appendText(new StringBuilder(), text).toString();
  }

  private static void write(OutputStream out, Stream<String> cells) throws IOException {
    out.write(cells.collect(Collectors.joining("\t", "", "\n")).getBytes(UTF_8));
  }
}
