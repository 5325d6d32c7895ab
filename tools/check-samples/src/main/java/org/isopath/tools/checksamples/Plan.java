package org.isopath.tools.checksamples;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.isopath.core.io.Format;
import org.isopath.core.sample.Contrast;
import org.isopath.core.sample.Sample;
import org.isopath.core.sample.SampleSheet;
import org.isopath.core.sample.Strandedness;

/**
 * A sample sheet in the one form that a workflow has to read, and the analyses that it allows.
 *
 * @param differential whether there are conditions to compare
 * @param paired whether there are contrasts, and each has one sample of each of its subjects on
 *     either side
 * @param timeCourse whether there are two time points or more
 * @param faults the error that was deferred, or empty
 */
record Plan(
    List<Entry> samples,
    List<Contrast> contrasts,
    boolean differential,
    boolean paired,
    boolean timeCourse,
    String faults) {
  static final Format FORMAT = new Format("isopath-plan", 1, "check-samples");

  /**
   * One sample. Its files are {@link Location}s.
   *
   * @param id a form of its name that is safe in file names
   * @param vcf empty if it has none
   * @param vcfSample its column in the VCF, empty if the sheet does not say
   * @param design those of its condition, subject and time that it has
   * @param fastqs the one or two files of each lane, if it has no alignments
   * @param junctions its junction file if it has no reads, and otherwise empty
   */
  record Entry(
      String id,
      String name,
      List<String> bams,
      Strandedness strandedness,
      String vcf,
      String vcfSample,
      Map<String, String> design,
      List<List<String>> fastqs,
      String junctions) {
    static Entry of(String id, Sample sample) {
      SampleFiles files = SampleFiles.of(sample);
      return new Entry(
          id,
          sample.name(),
          texts(files.bams()),
          sample.strandedness(),
          files.vcf().map(Location::text).orElse(""),
          sample.value(SampleSheet.VCF_SAMPLE).orElse(""),
          Plan.design(sample),
          files.fastqs().stream().map(Entry::texts).toList(),
          files.junctions().map(Location::text).orElse(""));
    }

    private static List<String> texts(List<Location> files) {
      return files.stream().map(Location::text).toList();
    }
  }

  static Plan of(SampleSheet sheet, List<Contrast> contrasts, String faults) {
    FileNames ids = new FileNames(sheet.samples().stream().map(Sample::name).toList());
    List<Entry> entries =
        sheet.samples().stream().map(sample -> Entry.of(ids.of(sample.name()), sample)).toList();
    return new Plan(
        entries,
        contrasts,
        isDifferential(sheet),
        sheet.has(SampleSheet.SUBJECT)
            && !contrasts.isEmpty()
            && contrasts.stream().allMatch(one -> isPaired(sheet, one)),
        sheet.levels(SampleSheet.TIME).size() > 1,
        faults);
  }

  private static boolean isPaired(SampleSheet sheet, Contrast contrast) {
    List<String> subjects = subjects(contrast.referenceSamples(sheet));
    return subjects.equals(subjects(contrast.testSamples(sheet)))
        && Set.copyOf(subjects).size() == subjects.size();
  }

  private static List<String> subjects(List<Sample> samples) {
    return samples.stream()
        .map(sample -> sample.value(SampleSheet.SUBJECT).orElse(""))
        .sorted()
        .toList();
  }

  private static Map<String, String> design(Sample sample) {
    Map<String, String> design = new TreeMap<>(sample.values());
    design
        .keySet()
        .retainAll(List.of(SampleSheet.CONDITION, SampleSheet.SUBJECT, SampleSheet.TIME));
    return design;
  }

  static boolean isDifferential(SampleSheet sheet) {
    return sheet.levels(SampleSheet.CONDITION).size() > 1;
  }
}
