package org.isopath.tools.testrmatsiso.internal.published;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isopath.cohort.internal.input.Cohort;
import org.isopath.cohort.internal.input.SpilledCohort;
import org.isopath.core.InputException;
import org.isopath.core.Log;
import org.isopath.core.sample.Sample;
import org.isopath.core.sample.SampleSheet;
import org.isopath.model.internal.library.EvidenceOption;

/** Makes a cohort of the original rMATS-Iso's files, which do not name their samples. */
public final class IsoFiles {
  private IsoFiles() {}

  public static Cohort read(Path exons, List<Path> matrices, SampleSheet sheet, Log log) {
    List<Path> ordered = inSheetOrder(matrices, sheet, log);
    Map<String, IsoModule> modules = IsoExonFile.read(exons);
    return SpilledCohort.gather(
        modules.values().stream().map(IsoModule::unit).toList(),
        EvidenceOption.Kind.ALL,
        ordered.size(),
        sample -> IsoMatrixFile.read(ordered.get(sample), modules).stream().map(List::of).toList(),
        log);
  }

  /** Matches by name if any file is named after a sample, and otherwise by order. */
  private static List<Path> inSheetOrder(List<Path> files, SampleSheet sheet, Log log) {
    if (files.size() != sheet.samples().size()) {
      throw InputException.in(
          sheet.file(),
          "the sheet has %s samples and --iso-matrix has %s files; give one file per sample"
              .formatted(sheet.samples().size(), files.size()));
    }
    Map<String, Path> named = new HashMap<>();
    files.forEach(file -> sampleOf(file, sheet).ifPresent(name -> named.put(name, file)));
    if (named.isEmpty()) {
      log.note(
          "no .IsoMatrix file is named after a sample, so they are taken in the sheet's order");
      return files;
    }
    String problem =
        "has no file of its name in --iso-matrix; name all files after their samples, or none";
    return sheet.samples().stream()
        .map(
            sample ->
                Optional.ofNullable(named.get(sample.name()))
                    .orElseThrow(() -> sheet.error(sample, problem)))
        .toList();
  }

  /** The longest name of a sample that the file's name has before a full stop. */
  private static Optional<String> sampleOf(Path file, SampleSheet sheet) {
    String fileName = file.getFileName() + ".";
    return sheet.samples().stream()
        .map(Sample::name)
        .filter(name -> fileName.startsWith(name + "."))
        .max(Comparator.comparingInt(String::length));
  }
}
