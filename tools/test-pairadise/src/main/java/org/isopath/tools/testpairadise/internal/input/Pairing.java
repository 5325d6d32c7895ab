package org.isopath.tools.testpairadise.internal.input;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.isopath.core.Words;
import org.isopath.core.sample.Contrast;
import org.isopath.core.sample.Sample;
import org.isopath.core.sample.SampleSheet;

/** The samples of a contrast, matched by subject: one index in both lists is one pair. */
record Pairing(Contrast contrast, List<Sample> reference, List<Sample> test) {
  /** Refuses a subject that does not have exactly one sample in each of the two conditions. */
  static Pairing of(SampleSheet sheet, Contrast contrast) {
    Map<String, Sample> reference = bySubject(sheet, contrast.referenceSamples(sheet));
    Map<String, Sample> test = bySubject(sheet, contrast.testSamples(sheet));
    requirePartners(sheet, reference, test, contrast.test());
    requirePartners(sheet, test, reference, contrast.reference());
    return new Pairing(contrast, List.copyOf(reference.values()), List.copyOf(test.values()));
  }

  int size() {
    return reference.size();
  }

  /** The indices in the sheet of its samples, in the order of {@link Pairs}. */
  int[] indices(SampleSheet sheet) {
    return IntStream.range(0, 2 * size())
        .map(k -> sheet.samples().indexOf((k % 2 == Pairs.REFERENCE ? reference : test).get(k / 2)))
        .toArray();
  }

  private static Map<String, Sample> bySubject(SampleSheet sheet, List<Sample> samples) {
    Map<String, Sample> bySubject = new TreeMap<>();
    for (Sample sample : samples) {
      String subject = sheet.text(sample, SampleSheet.SUBJECT);
      Sample earlier = bySubject.putIfAbsent(subject, sample);
      if (earlier != null) {
        throw sheet.error(
            sample,
            ("has subject %s and the same condition as %s on line %s; give lanes"
                    + " one sample name, and other replicates a subject of their own")
                .formatted(Words.quoted(subject), Words.quoted(earlier.name()), earlier.line()));
      }
    }
    return bySubject;
  }

  private static void requirePartners(
      SampleSheet sheet,
      Map<String, Sample> samples,
      Map<String, Sample> partners,
      String condition) {
    samples.forEach(
        (subject, sample) -> {
          if (!partners.containsKey(subject)) {
            throw sheet.error(
                sample,
                "has no partner: subject %s has no sample in condition %s; add one, or remove the row"
                    .formatted(Words.quoted(subject), Words.quoted(condition)));
          }
        });
  }
}
