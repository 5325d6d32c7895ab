package org.isopath.tools.checksamples;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.isopath.core.sample.Sample;
import org.isopath.core.sample.SampleSheet;

/**
 * The files of one sample. One with alignments keeps no FASTQ files, since the sheet that
 * nf-core/rnaseq writes names both.
 *
 * @param fastqs for each lane, its one file or the two of its mates
 * @param junctions its junction file, or a table that has it; only if it has no reads
 */
record SampleFiles(
    List<Location> bams,
    List<List<Location>> fastqs,
    Optional<Location> vcf,
    Optional<Location> junctions) {
  static final String JUNCTIONS = "junctions";
  static final String FASTQ_1 = "fastq_1";
  static final String FASTQ_2 = "fastq_2";

  static SampleFiles of(Sample sample) {
    List<Location> bams =
        sample.rows().stream().flatMap(row -> cells(row, SampleSheet.BAM)).toList();
    // nf-core/rnaseq repeats a BAM for each sequencing run, and the sheet's reader counts it once.
    boolean repeated = bams.size() > sample.bams().size();
    List<List<Location>> fastqs =
        sample.rows().stream()
            .filter(row -> bams.isEmpty() && row.containsKey(FASTQ_1))
            .map(row -> cells(row, FASTQ_1, FASTQ_2).toList())
            .toList();
    return new SampleFiles(
        repeated ? bams.stream().distinct().toList() : bams,
        fastqs,
        sample.value(SampleSheet.VCF).map(Location::new),
        sample
            .value(JUNCTIONS)
            .filter(file -> bams.isEmpty() && fastqs.isEmpty())
            .map(Location::new));
  }

  /** What is wrong with the sample's rows, in words that follow its name. */
  List<String> faults(Sample sample) {
    List<String> faults = new ArrayList<>();
    if (junctions.isPresent()) {
      return faults;
    }
    int usable =
        bams.isEmpty()
            ? fastqs.size()
            : (int) sample.rows().stream().filter(row -> row.containsKey(SampleSheet.BAM)).count();
    if (usable == 0) {
      faults.add("has neither a bam nor a fastq_1, and no junctions");
    } else if (usable < sample.rows().size()) {
      faults.add(
          "has a " + (bams.isEmpty() ? FASTQ_1 : SampleSheet.BAM) + " in only some of its rows");
    }
    if (fastqs.stream().map(List::size).distinct().count() > 1) {
      faults.add("has both paired and single-end lanes; make them two samples");
    }
    return faults;
  }

  /** The files with reads, none of which may stand twice in a sheet. */
  List<Location> reads() {
    return Stream.concat(bams.stream(), fastqs.stream().flatMap(List::stream)).toList();
  }

  List<Location> all() {
    return Stream.of(reads().stream(), vcf.stream(), junctions.stream())
        .flatMap(files -> files)
        .toList();
  }

  private static Stream<Location> cells(Map<String, String> row, String... columns) {
    return Stream.of(columns)
        .flatMap(column -> Stream.ofNullable(row.get(column)))
        .map(Location::new);
  }
}
