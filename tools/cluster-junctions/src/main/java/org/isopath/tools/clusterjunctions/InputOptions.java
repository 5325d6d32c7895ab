package org.isopath.tools.clusterjunctions;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.isopath.core.InputException;
import org.isopath.core.Log;
import org.isopath.core.Progress;
import org.isopath.core.UsageException;
import org.isopath.core.Words;
import org.isopath.core.io.Inputs;
import org.isopath.core.sample.Sample;
import org.isopath.core.sample.SampleSheet;
import org.isopath.counts.internal.junctions.IntronIndex;
import org.isopath.counts.internal.junctions.JunctionFile;
import org.isopath.counts.internal.junctions.SampleJunctions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name the junction files and their samples. */
final class InputOptions {
  private static final String JUNCTIONS_COLUMN = "junctions";

  private static final Pattern ENDING =
      Pattern.compile(
          "(?i)([._-]?SJ\\.out)?(\\.(junctions|juncs?|bed|tab|tsv|txt|csv|dat))*(\\.gz)?$");

  @Option(
      names = "--junctions",
      arity = "1..*",
      paramLabel = "FILE",
      description =
          "STAR's SJ.out.tab, BED from regtools, LeafCutter's junction files or counts, tables of"
              + " junctions by samples, or the junctions from count-exon-paths, in any mix.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--names",
      arity = "1..*",
      paramLabel = "NAME",
      description =
          "A name for each of those files, used where it holds one sample. By default that is the"
              + " file's name without its endings.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--samples",
      paramLabel = "FILE",
      description =
          "A sheet that chooses and orders the samples. Its column junctions may stand for --junctions.")
  private @Nullable Path sheetFile;

  void validate() {
    UsageException.require(
        !files.isEmpty() || sheetFile != null,
        "give --junctions, or --samples with a column junctions");
    UsageException.require(
        names.isEmpty() || names.size() == files.size(),
        "--names needs one name for each file of --junctions");
  }

  JunctionCohort read(Log log) {
    Optional<SampleSheet> sheet =
        Optional.ofNullable(sheetFile)
            .map(
                file ->
                    files.isEmpty()
                        ? SampleSheet.read(file, JUNCTIONS_COLUMN)
                        : SampleSheet.read(file));
    Map<Path, String> named = files.isEmpty() ? filesOf(sheet.orElseThrow()) : givenFiles();
    named.keySet().forEach(Inputs::requireReadable);
    IntronIndex introns = new IntronIndex();
    Map<String, SampleJunctions> samples = new LinkedHashMap<>();
    try (Progress progress = log.progress("reading", named.size())) {
      named.forEach(
          (file, name) -> {
            List<SampleJunctions> read = JunctionFile.read(file, introns);
            for (SampleJunctions sample : read) {
              add(samples, read.size() == 1 && !name.isEmpty() ? name : ownName(sample), sample);
            }
            progress.advance(1);
          });
    }
    List<String> order =
        sheet
            .map(chosen -> chosen(chosen, samples.keySet(), log))
            .orElse(List.copyOf(samples.keySet()));
    return new JunctionCohort(
        IntStream.range(0, introns.size()).mapToObj(introns::get).toList(),
        order,
        order.stream().map(samples::get).toList());
  }

  private Map<Path, String> givenFiles() {
    Map<Path, String> named = new LinkedHashMap<>();
    for (int i = 0; i < files.size(); i++) {
      if (named.put(files.get(i).normalize(), names.isEmpty() ? "" : names.get(i)) != null) {
        throw InputException.in(files.get(i), "this file is given twice; give each sample once");
      }
    }
    return named;
  }

  /** A file that several samples name is a table, which has their names itself. */
  private static Map<Path, String> filesOf(SampleSheet sheet) {
    Map<Path, String> named = new LinkedHashMap<>();
    for (Sample sample : sheet.samples()) {
      named.merge(
          sheet.path(sample, JUNCTIONS_COLUMN).orElseThrow(), sample.name(), (one, other) -> "");
    }
    return named;
  }

  /** The name in the file, or else that of the file, or of the folder of a bare SJ.out.tab. */
  private static String ownName(SampleJunctions sample) {
    if (!sample.name().isEmpty()) {
      return sample.name();
    }
    Path file = sample.file().toAbsolutePath();
    String stem = ENDING.matcher(String.valueOf(file.getFileName())).replaceFirst("");
    return stem.isEmpty() ? String.valueOf(file.resolveSibling("").getFileName()) : stem;
  }

  private static void add(
      Map<String, SampleJunctions> samples, String name, SampleJunctions sample) {
    SampleJunctions earlier = samples.putIfAbsent(name, sample);
    if (earlier != null) {
      throw InputException.in(
          sample.file(),
          "sample %s is given twice, here and in %s; give each sample once, or tell them apart with --names"
              .formatted(Words.quoted(name), earlier.file()));
    }
  }

  private static List<String> chosen(SampleSheet sheet, Set<String> found, Log log) {
    Set<String> others = new LinkedHashSet<>(found);
    for (Sample sample : sheet.samples()) {
      if (!others.remove(sample.name())) {
        throw sheet.error(
            sample,
            "has no junctions of its own; the files have the samples %s. Give each sample its own file or column"
                .formatted(Words.some(found)));
      }
    }
    if (!others.isEmpty()) {
      log.warn(
          "left out the samples that %s lacks: %s".formatted(sheet.file(), Words.some(others)));
    }
    return sheet.samples().stream().map(Sample::name).toList();
  }
}
