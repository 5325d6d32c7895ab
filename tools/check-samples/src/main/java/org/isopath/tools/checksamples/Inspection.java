package org.isopath.tools.checksamples;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.isopath.cohort.internal.design.Hypotheses;
import org.isopath.core.InputException;
import org.isopath.core.Log;
import org.isopath.core.Words;
import org.isopath.core.io.Inputs;
import org.isopath.core.sample.Contrast;
import org.isopath.core.sample.ContrastOptions;
import org.isopath.core.sample.Sample;
import org.isopath.core.sample.SampleSheet;
import org.isopath.core.sample.Term;
import org.jspecify.annotations.Nullable;

/** Makes the checks that the other tools would make one at a time, and collects their errors. */
record Inspection(
    ContrastOptions options,
    List<String> covariates,
    Optional<String> interaction,
    boolean checkDesign) {
  /**
   * The faults of a sheet, beyond those that its reader finds.
   *
   * @param folder where its relative paths start, or null not to look for the files
   * @param needsReads whether each sample must name files with reads
   */
  List<String> faults(SampleSheet sheet, @Nullable Path folder, boolean needsReads) {
    Set<String> faults = new LinkedHashSet<>();
    boolean conditions = sheet.has(SampleSheet.CONDITION);
    boolean times = sheet.has(SampleSheet.TIME);
    boolean anyReads =
        sheet.samples().stream().anyMatch(sample -> !SampleFiles.of(sample).reads().isEmpty());
    Map<String, Sample> owners = new HashMap<>();
    for (Sample sample : sheet.samples()) {
      SampleFiles files = SampleFiles.of(sample);
      if (needsReads) {
        files.faults(sample).forEach(fault -> add(sheet, faults, sheet.error(sample, fault)));
      }
      if (files.junctions().isPresent() && anyReads) {
        add(
            sheet,
            faults,
            sheet.error(
                sample,
                "has only junctions, and other samples have reads; give junctions for all samples, or reads"));
      }
      for (Location reads : files.reads()) {
        Sample earlier =
            owners.putIfAbsent(
                reads.key(folder != null ? folder : sheet.file().resolveSibling("")), sample);
        if (earlier != null) {
          String fault =
              "names %s, which is already a file of sample %s"
                  .formatted(Words.quoted(reads.text()), Words.quoted(earlier.name()));
          add(sheet, faults, sheet.error(sample, fault));
        }
      }
      for (Location location : files.all()) {
        if (folder != null && !location.isRemote()) {
          collect(
              sheet, faults, () -> requireContent(sheet, sample, folder.resolve(location.text())));
        }
      }
      if (conditions) {
        collect(sheet, faults, () -> sheet.text(sample, SampleSheet.CONDITION));
      }
      if (times) {
        collect(sheet, faults, () -> sheet.number(sample, SampleSheet.TIME));
      }
    }
    collect(sheet, faults, () -> contrasts(sheet, Log.silent()));
    if (checkDesign
        && (Plan.isDifferential(sheet) || !covariates.isEmpty() || interaction.isPresent())) {
      collect(sheet, faults, () -> requireEstimable(sheet));
    }
    return List.copyOf(faults);
  }

  /** The contrasts that are named, or that two conditions imply. */
  List<Contrast> contrasts(SampleSheet sheet, Log log) {
    return options.given() || sheet.levels(SampleSheet.CONDITION).size() == 2
        ? options.resolve(sheet, log)
        : List.of();
  }

  private static void requireContent(SampleSheet sheet, Sample sample, Path path) {
    try {
      Inputs.requireReadable(path);
    } catch (InputException e) {
      throw sheet.error(sample, "names " + e.getMessage());
    }
    if (Files.isRegularFile(path) && path.toFile().length() == 0) {
      throw sheet.error(sample, "names " + path + ": the file is empty");
    }
  }

  private void requireEstimable(SampleSheet sheet) {
    boolean subjects = sheet.has(SampleSheet.SUBJECT);
    List<Term> terms = covariates.stream().map(column -> Term.of(sheet, column)).toList();
    Hypotheses hypotheses = new Hypotheses(sheet, terms, subjects);
    List<Contrast> contrasts =
        interaction.isPresent()
            ? options.resolve(sheet, Log.silent())
            : contrasts(sheet, Log.silent());
    if (contrasts.isEmpty()) {
      hypotheses.overall();
    }
    for (Contrast contrast : contrasts) {
      hypotheses.contrast(contrast);
      interaction.ifPresent(column -> hypotheses.interactions(contrast, column));
    }
  }

  private static void collect(SampleSheet sheet, Set<String> faults, Runnable check) {
    try {
      check.run();
    } catch (InputException e) {
      add(sheet, faults, e);
    }
  }

  /** The error that lists the faults names the sheet once, at its start. */
  private static void add(SampleSheet sheet, Set<String> faults, InputException fault) {
    String message = String.valueOf(fault.getMessage());
    String file = sheet.file().toString();
    boolean named = message.startsWith(file + ", ") || message.startsWith(file + ": ");
    faults.add(named ? message.substring(file.length() + 2) : message);
  }
}
