package org.isopath.core.sample;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.isopath.core.InputException;
import org.isopath.core.Log;
import org.isopath.core.UsageException;
import org.isopath.core.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Option;

/** The options that say which conditions are compared; a tool takes them as a {@code @Mixin}. */
public final class ContrastOptions {
  @Option(
      names = "--contrast",
      arity = "1..*",
      paramLabel = "[NAME=]TEST:REFERENCE",
      showDefaultValue = Visibility.NEVER,
      description =
          "Conditions to compare, such as treated:control. Two conditions need no contrast: the"
              + " first in the sheet is the reference.")
  private List<String> typed = new ArrayList<>();

  @Option(
      names = "--contrasts",
      paramLabel = "FILE",
      showDefaultValue = Visibility.NEVER,
      description = "A table of contrasts with the columns test, reference and optionally name.")
  private @Nullable Path file;

  /** The file may be a pipe, and a tool may ask twice. */
  private final Map<SampleSheet, List<Contrast>> read = new HashMap<>();

  /** Whether the command line names any contrast. */
  public boolean given() {
    return file != null || !typed.isEmpty();
  }

  /**
   * The named contrasts or, if there is none, the second of the sheet's two conditions against the
   * first. Each is noted in the log.
   */
  public List<Contrast> resolve(SampleSheet sheet, Log log) {
    if (!given()) {
      Contrast only = implied(sheet);
      log.note(describe(only) + ", which is the reference because it is first in the sheet");
      return List.of(only);
    }
    List<Contrast> contrasts = new ArrayList<>();
    typed.forEach(text -> contrasts.add(parse(text, sheet)));
    if (file != null) {
      Path table = file;
      contrasts.addAll(read.computeIfAbsent(sheet, same -> ContrastsFile.read(table, sheet)));
    }
    requireDistinctNames(contrasts);
    contrasts.forEach(contrast -> log.note(describe(contrast) + ", the reference"));
    return List.copyOf(contrasts);
  }

  private static Contrast implied(SampleSheet sheet) {
    List<String> conditions = sheet.levels(SampleSheet.CONDITION);
    if (conditions.size() < 2) {
      String found = conditions.isEmpty() ? "none" : "only " + Words.quoted(conditions.get(0));
      throw InputException.in(sheet.file(), "a test needs two conditions; the sheet has " + found);
    }
    if (conditions.size() > 2) {
      throw InputException.in(
          sheet.file(),
          "the sheet has the conditions %s; say which to compare, as in --contrast %s:%s"
              .formatted(Words.some(conditions), conditions.get(1), conditions.get(0)));
    }
    return Contrast.of(conditions.get(1), conditions.get(0));
  }

  /** A condition may itself hold a colon or an equals sign, so every reading is tried. */
  private static Contrast parse(String text, SampleSheet sheet) {
    List<Contrast> readings = new ArrayList<>();
    for (int colon = text.indexOf(':'); colon >= 0; colon = text.indexOf(':', colon + 1)) {
      String left = text.substring(0, colon);
      String reference = text.substring(colon + 1);
      int equals = left.indexOf('=');
      if (equals > 0) {
        readings.add(
            new Contrast(left.substring(0, equals), left.substring(equals + 1), reference));
      }
      readings.add(Contrast.of(left, reference));
    }
    String option = "--contrast " + Words.quoted(text);
    UsageException.require(!readings.isEmpty(), option + " is not of the form TEST:REFERENCE");
    Optional<Contrast> valid =
        readings.stream().filter(reading -> reading.fault(sheet).isEmpty()).findFirst();
    return valid.orElseThrow(
        () -> new InputException(option + ": " + readings.get(0).fault(sheet).orElseThrow()));
  }

  private static void requireDistinctNames(List<Contrast> contrasts) {
    Set<String> names = new HashSet<>();
    for (Contrast contrast : contrasts) {
      if (!names.add(contrast.fileName())) {
        throw new InputException(
            "two contrasts are named " + Words.quoted(contrast.fileName()) + "; rename one");
      }
    }
  }

  private static String describe(Contrast contrast) {
    return "comparing %s with %s"
        .formatted(Words.quoted(contrast.test()), Words.quoted(contrast.reference()));
  }
}
