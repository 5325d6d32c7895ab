package org.isopath.tools.briediff;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.isopath.cohort.internal.rows.CellDiffRow;
import org.isopath.core.InputException;
import org.isopath.core.Log;
import org.isopath.core.Numbers;
import org.isopath.core.UsageException;
import org.isopath.core.Words;
import org.isopath.core.cli.Context;
import org.isopath.core.cli.Launcher;
import org.isopath.core.cli.Tool;
import org.isopath.core.sample.Contrast;
import org.isopath.core.sample.ContrastOptions;
import org.isopath.core.sample.SampleSheet;
import org.isopath.stats.Rng;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code brie-diff}. */
@Command(
    name = "brie-diff",
    header = "Compares splicing between two cells, or two groups of cells, by Bayes factors.",
    description = {
      "Examples:",
      "  brie-diff --brie cells.brie.tsv.gz --samples cells.csv --prefix out/stages",
      "  brie-diff --brie cells.brie.tsv.gz --cells cell7 cell2 --prefix out/two",
      "",
      "Writes P.brie-diff.tsv, with the groups pooled and with a summary of all their pairs."
    })
public final class BrieDiff extends Tool {
  @Option(
      names = "--brie",
      required = true,
      arity = "1..*",
      paramLabel = "FILE",
      description = "P.brie.tsv.gz of one or more runs of brie-fit.")
  private List<Path> tables;

  @Option(
      names = "--samples",
      paramLabel = "FILE",
      description = "A sheet with the cells in its column sample, and their groups in condition.")
  private @Nullable Path sheetFile;

  @Mixin private ContrastOptions contrasts;

  @Option(
      names = "--cells",
      arity = "2",
      paramLabel = "CELL",
      description = "Two cells to compare in place of groups: the test, then the reference.")
  private @Nullable List<String> pair;

  @Option(
      names = "--epsilon",
      paramLabel = "X",
      description = "The difference in psi that counts as none.")
  private double epsilon = 0.05;

  @Option(
      names = "--threshold",
      paramLabel = "X",
      description = "The Bayes factor above which a pair of cells counts as differing.")
  private double threshold = 10;

  public static void main(String[] args) {
    Launcher.launch(new BrieDiff(), args);
  }

  @Override
  protected void validate() {
    UsageException.require(
        (sheetFile == null) != (pair == null), "give either --samples or --cells");
    UsageException.require(
        pair == null || (pair.size() == 2 && !pair.get(0).equals(pair.get(1))),
        "--cells takes two different cells");
    UsageException.require(sheetFile != null || !contrasts.given(), "a contrast needs --samples");
    UsageException.require(
        new HashSet<>(tables).size() == tables.size(), "--brie has a file twice");
    UsageException.requireRange("--epsilon", epsilon, 0.01, 0.5);
    UsageException.require(
        threshold > 0 && threshold < BayesFactors.MAX,
        "--threshold must be above 0 and below a million");
  }

  @Override
  protected void execute(Context context) {
    Map<String, String> groupOfCell = new LinkedHashMap<>();
    List<Contrast> wanted = readGroups(groupOfCell, context.log());
    Fits fits =
        Fits.read(tables, cell -> Optional.ofNullable(groupOfCell.get(cell)), context.log());
    List<String> unlisted =
        fits.cells().stream().filter(cell -> !groupOfCell.containsKey(cell)).toList();
    if (sheetFile != null && !unlisted.isEmpty()) {
      context
          .log()
          .warn("left out, as " + sheetFile + " gives them no group: " + Words.some(unlisted));
    }
    List<CellDiffRow> rows = new ArrayList<>();
    for (Contrast contrast : wanted) {
      requireCells(contrast.test(), groupOfCell, fits.cells(), context.log());
      requireCells(contrast.reference(), groupOfCell, fits.cells(), context.log());
      rows.addAll(compare(contrast, fits, context));
    }
    fits.versions().passOn(CellDiffRow.TABLE).write(context.outputs(), rows);
  }

  /** Fills {@code groupOfCell}, and returns the groups to compare. */
  private List<Contrast> readGroups(Map<String, String> groupOfCell, Log log) {
    if (pair != null) {
      pair.forEach(cell -> groupOfCell.put(cell, cell));
      return List.of(Contrast.of(pair.get(0), pair.get(1)));
    }
    SampleSheet sheet = SampleSheet.read(Objects.requireNonNull(sheetFile), SampleSheet.CONDITION);
    sheet
        .samples()
        .forEach(cell -> groupOfCell.put(cell.name(), sheet.text(cell, SampleSheet.CONDITION)));
    return contrasts.resolve(sheet, log);
  }

  private void requireCells(
      String group, Map<String, String> groupOfCell, List<String> fitted, Log log) {
    List<String> named =
        groupOfCell.keySet().stream().filter(cell -> group.equals(groupOfCell.get(cell))).toList();
    Set<String> absent = new LinkedHashSet<>(named);
    fitted.forEach(absent::remove);
    if (absent.size() == named.size()) {
      throw new InputException(
          "%s: no cell matches %s: %s has %s, and the table has %s; name cells as brie-fit does"
              .formatted(
                  Words.some(tables),
                  Words.quoted(group),
                  sheetFile == null ? "--cells" : sheetFile,
                  Words.quoted(named.get(0)),
                  Words.quoted(fitted.get(0))));
    }
    if (!absent.isEmpty()) {
      log.warn(
          "these cells of %s have no rows: %s".formatted(Words.quoted(group), Words.some(absent)));
    }
  }

  private List<CellDiffRow> compare(Contrast contrast, Fits fits, Context context) {
    Comparer comparer = new Comparer(epsilon, threshold);
    List<String> events = fits.events();
    IntFunction<CellDiffRow> task =
        index -> {
          String event = events.get(index);
          return comparer.compare(
              contrast.name(),
              event,
              fits.geneName(event),
              fits.group(event, contrast.test()),
              fits.group(event, contrast.reference()),
              Rng.stream(context.seed(), index));
        };
    List<CellDiffRow> rows =
        context.parallel().map(context.log(), contrast.name(), events.size(), task);
    long compared = rows.stream().filter(row -> row.status() == CellDiffRow.Status.OK).count();
    if (compared == 0) {
      throw new InputException(
          "%s: no event has fragments in both %s and %s; compare deeper cells or larger groups"
              .formatted(
                  Words.some(tables),
                  Words.quoted(contrast.test()),
                  Words.quoted(contrast.reference())));
    }
    context
        .log()
        .note(
            "%s: %s of %s compared events have a Bayes factor above %s"
                .formatted(
                    contrast.name(),
                    Numbers.grouped(
                        rows.stream().filter(row -> row.bayesFactor() > threshold).count()),
                    Numbers.grouped(compared),
                    Numbers.format(threshold)));
    return rows;
  }
}
