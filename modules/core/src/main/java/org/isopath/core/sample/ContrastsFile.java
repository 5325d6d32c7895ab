package org.isopath.core.sample;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.isopath.core.InputException;
import org.isopath.core.Words;
import org.isopath.core.table.SheetReader;

/** Reads a table of contrasts, also under the column names of the nf-core pipelines. */
final class ContrastsFile {
  private static final List<String> NAME = List.of("contrast", "name", "id");
  private static final List<String> TEST = List.of("test", "treatment", "target");
  private static final List<String> REFERENCE = List.of("reference", "control");
  private static final List<String> VARIABLE = List.of("variable");

  private ContrastsFile() {}

  static List<Contrast> read(Path file, SampleSheet samples) {
    List<Contrast> contrasts = new ArrayList<>();
    try (SheetReader sheet =
        SheetReader.open(
            file,
            "the columns test and reference",
            row -> !Collections.disjoint(row, TEST) && !Collections.disjoint(row, REFERENCE))) {
      while (sheet.next()) {
        Contrast contrast = contrastOf(sheet);
        Optional<String> fault = contrast.fault(samples);
        if (fault.isPresent()) {
          throw sheet.error(fault.get());
        }
        contrasts.add(contrast);
      }
    }
    if (contrasts.isEmpty()) {
      throw InputException.in(file, "the table has a header and no contrast");
    }
    return contrasts;
  }

  private static Contrast contrastOf(SheetReader sheet) {
    String variable = cell(sheet, VARIABLE).orElse(SampleSheet.CONDITION);
    if (!Words.normalised(variable).equals(SampleSheet.CONDITION)) {
      throw sheet.error(
          "the variable is %s; a contrast compares values of the sample sheet's column condition"
              .formatted(Words.quoted(variable)));
    }
    String test = cell(sheet, TEST).orElseThrow(() -> sheet.error("the test is missing"));
    String reference =
        cell(sheet, REFERENCE).orElseThrow(() -> sheet.error("the reference is missing"));
    return cell(sheet, NAME)
        .map(name -> new Contrast(name, test, reference))
        .orElseGet(() -> Contrast.of(test, reference));
  }

  private static Optional<String> cell(SheetReader sheet, List<String> synonyms) {
    return synonyms.stream()
        .filter(sheet::has)
        .findFirst()
        .map(name -> sheet.text(sheet.column(name)))
        .filter(text -> !text.isEmpty());
  }
}
