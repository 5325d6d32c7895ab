package org.isopath.tools.splicereport.internal.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isopath.cohort.internal.rows.ResultTable;
import org.isopath.core.InputException;
import org.isopath.core.Words;
import org.isopath.core.io.Inputs;

/** The files of a report, by kind and in an order that follows from their content alone. */
public final class ResultFiles {
  private static final Comparator<ResultFile> ORDER =
      Comparator.comparing(ResultFile::kind)
          .thenComparing(
              ResultFile::table, Comparator.nullsFirst(Comparator.<ResultTable>naturalOrder()))
          .thenComparing(ResultFile::sample)
          .thenComparing(ResultFile::start)
          .thenComparingLong(file -> file.path().toFile().length());

  private final List<ResultFile> files;

  private ResultFiles(List<ResultFile> files) {
    this.files = files;
  }

  /**
   * Refuses a named file of no known kind, files that do not belong together, and the lack of any
   * result.
   *
   * @param graphIsEnough whether there are genes to draw, which needs no result
   */
  public static ResultFiles find(List<Path> paths, boolean graphIsEnough) {
    List<ResultFile> found = new ArrayList<>();
    for (Path path : paths) {
      if (Files.isDirectory(path)) {
        search(path, new HashSet<>(), found);
      } else {
        found.add(named(path));
      }
    }
    if (found.stream()
        .noneMatch(
            file -> file.kind().isResult() || (graphIsEnough && file.kind() == FileKind.GRAPH))) {
      throw new InputException(
          Words.some(paths)
              + ": there is no result to show; give the pipeline's results folder, or files such"
              + " as P.psi.tsv, P.rmatsiso.tsv and P.library.json");
    }
    List<ResultFile> all = List.copyOf(found);
    found.removeIf(
        file -> file.table() != null && all.stream().anyMatch(other -> other.extendsTable(file)));
    found.sort(ORDER);
    requireOneGraph(found);
    return new ResultFiles(withoutCopies(found));
  }

  public List<ResultFile> of(FileKind... kinds) {
    Set<FileKind> wanted = Set.of(kinds);
    return files.stream().filter(file -> wanted.contains(file.kind())).toList();
  }

  public List<ResultFile> of(ResultTable table) {
    return files.stream().filter(file -> file.table() == table).toList();
  }

  public boolean has(ResultTable... tables) {
    return Arrays.stream(tables).anyMatch(table -> !of(table).isEmpty());
  }

  public boolean has(FileKind... kinds) {
    return !of(kinds).isEmpty();
  }

  /** The files of a kind that is of one sample, by that sample. */
  public Map<String, Path> bySample(FileKind kind) {
    return of(kind).stream().collect(Collectors.toMap(ResultFile::sample, ResultFile::path));
  }

  /** The samples that files name in their content. */
  public SortedSet<String> samples() {
    return Stream.concat(
            of(FileKind.PATHS, FileKind.ALLELES, FileKind.LIBRARY, FileKind.FRAGLEN).stream(),
            of(ResultTable.PSI).stream())
        .map(ResultFile::sample)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static ResultFile named(Path file) {
    Inputs.requireRereadable(file);
    return ResultFile.identify(file)
        .orElseThrow(
            () ->
                InputException.in(
                    file,
                    "this is no table or summary that isopath writes; leave it out, or give its"
                        + " folder, in which such files are passed over"));
  }

  /** Passes over hidden files, which those of an unfinished run are, and follows links once. */
  private static void search(Path folder, Set<Path> seen, List<ResultFile> found) {
    try (Stream<Path> children = Files.list(folder)) {
      if (!seen.add(folder.toRealPath())) {
        return;
      }
      for (Path child : children.sorted().toList()) {
        if (String.valueOf(child.getFileName()).startsWith(".")) {
          continue;
        }
        if (Files.isDirectory(child)) {
          search(child, seen, found);
        } else if (Files.isRegularFile(child)) {
          unnamed(child).ifPresent(found::add);
        }
      }
    } catch (IOException e) {
      throw InputException.cannotRead(folder, e);
    }
  }

  /** An archive or a workbook is refused where it is named, and passed over in a folder. */
  private static Optional<ResultFile> unnamed(Path file) {
    try {
      return ResultFile.identify(file);
    } catch (InputException e) {
      if (e.getCause() instanceof IOException) {
        throw e;
      }
      return Optional.empty();
    }
  }

  private static void requireOneGraph(List<ResultFile> files) {
    List<ResultFile> stamped = files.stream().filter(file -> !file.graph().isEmpty()).toList();
    for (ResultFile file : stamped) {
      ResultFile first = stamped.get(0);
      if (!file.graph().equals(first.graph())) {
        throw InputException.in(
            file.path(),
            "made with graph %s, which does not match the graph %s of %s; give the results of one graph"
                .formatted(file.graph(), first.graph(), first.path()));
      }
    }
  }

  private static List<ResultFile> withoutCopies(List<ResultFile> sorted) {
    List<ResultFile> kept = new ArrayList<>();
    for (ResultFile file : sorted) {
      ResultFile last = kept.isEmpty() ? null : kept.get(kept.size() - 1);
      if (last == null
          || last.kind() != file.kind()
          || last.table() != file.table()
          || !last.sample().equals(file.sample())) {
        kept.add(file);
      } else if (file.kind() != FileKind.OTHER && !areCopies(last.path(), file.path())) {
        if (!file.sample().isEmpty()) {
          throw InputException.in(
              file.path(),
              "sample %s is also in %s, which differs; give one file of a kind for each sample"
                  .formatted(Words.quoted(file.sample()), last.path()));
        }
        kept.add(file);
      }
    }
    return kept;
  }

  private static boolean areCopies(Path file, Path other) {
    try {
      return Files.mismatch(file, other) < 0;
    } catch (IOException e) {
      throw InputException.cannotRead(file, e);
    }
  }
}
