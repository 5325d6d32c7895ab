package org.isopath.core.sample;

import java.util.List;
import java.util.Optional;
import org.isopath.core.Words;

/**
 * Two conditions to compare. A difference is test minus reference.
 *
 * @param name what result tables call the comparison
 */
public record Contrast(String name, String test, String reference) {
  public Contrast {
    test = Words.composed(test);
    reference = Words.composed(reference);
  }

  /** The contrast named {@code test_vs_reference}. */
  public static Contrast of(String test, String reference) {
    return new Contrast(test + "_vs_" + reference, test, reference);
  }

  /** The samples of the test condition, in the order of the sheet. */
  public List<Sample> testSamples(SampleSheet sheet) {
    return samplesOf(sheet, test);
  }

  /** The samples of the reference condition, in the order of the sheet. */
  public List<Sample> referenceSamples(SampleSheet sheet) {
    return samplesOf(sheet, reference);
  }

  /** The name with only the characters that are safe in the name of a file. */
  public String fileName() {
    return name.replaceAll("[^\\p{Alnum}_+.-]|^\\.", "_");
  }

  /** Why this contrast cannot be made from the conditions of {@code sheet}, if it cannot. */
  Optional<String> fault(SampleSheet sheet) {
    List<String> conditions = sheet.levels(SampleSheet.CONDITION);
    for (String condition : List.of(test, reference)) {
      if (!conditions.contains(condition)) {
        return Optional.of(
            "%s is no condition of %s, which has %s"
                .formatted(Words.quoted(condition), sheet.file(), Words.some(conditions)));
      }
    }
    return test.equals(reference)
        ? Optional.of(Words.quoted(test) + " is compared with itself; name two conditions")
        : Optional.empty();
  }

  private static List<Sample> samplesOf(SampleSheet sheet, String condition) {
    return sheet.samples().stream()
        .filter(sample -> sample.value(SampleSheet.CONDITION).equals(Optional.of(condition)))
        .toList();
  }
}
