package org.isopath.counts;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.isopath.core.Words;
import org.isopath.core.io.Format;
import org.isopath.core.io.JsonFile;
import org.isopath.core.io.Output;
import org.isopath.core.io.Stamp;
import org.isopath.core.sample.Strandedness;
import org.isopath.counts.internal.LibraryBias;
import org.isopath.counts.internal.LongReads;
import org.isopath.counts.internal.Quality;

/**
 * What one pass over a sample's alignments found, beside the counts: the file {@code
 * P.library.json}.
 *
 * @param fragments all fragments of the input, which is the sum of {@code fates}
 * @param fates the fragments of each {@link Fate}, by its name in lower case
 * @param strandedness the one that was used
 * @param senseFragments those that tell the strandedness and have read 1 on their transcript's
 *     strand
 * @param antisenseFragments those that have it on the other
 * @param longExonLengths pairs inside one segment of more than 1,000 bases
 * @param sharedLengths pairs whose length is the same on all transcripts that explain them
 * @param notes what the log said about how the reads were taken
 */
public record Library(
    String sample,
    String graph,
    long fragments,
    Map<String, Long> fates,
    Layout layout,
    Order order,
    Strandedness strandedness,
    long senseFragments,
    long antisenseFragments,
    List<String> warnings,
    Reads reads,
    LengthEvidence longExonLengths,
    LengthEvidence sharedLengths,
    List<StartEvidence> starts,
    FragmentEnds ends,
    List<String> notes,
    Quality quality,
    LibraryBias bias,
    LongReads longReads) {

  public static final String KIND = "library.json";

  private static final Format FORMAT = new Format("isopath-library", 2, "count-exon-paths");

  /** Whether the records say that they have mates. */
  public enum Layout {
    PAIRED,
    SINGLE,
    MIXED
  }

  /** The order that the records were found in, whatever the header says. */
  public enum Order {
    COORDINATE,
    MATES_TOGETHER,
    UNSORTED
  }

  /** A library without what version 2 added. */
  public Library(
      String sample,
      String graph,
      long fragments,
      Map<String, Long> fates,
      Layout layout,
      Order order,
      Strandedness strandedness,
      long senseFragments,
      long antisenseFragments,
      List<String> warnings,
      Reads reads,
      LengthEvidence longExonLengths,
      LengthEvidence sharedLengths,
      List<StartEvidence> starts,
      FragmentEnds ends) {
    this(
        sample,
        graph,
        fragments,
        fates,
        layout,
        order,
        strandedness,
        senseFragments,
        antisenseFragments,
        warnings,
        reads,
        longExonLengths,
        sharedLengths,
        starts,
        ends,
        List.of(),
        Quality.UNKNOWN,
        LibraryBias.NONE,
        LongReads.NONE);
  }

  public static Library read(Path file) {
    return JsonFile.read(
        file,
        FORMAT,
        Library.class,
        Map.of(
            "notes",
            List.of(),
            "quality",
            Quality.UNKNOWN,
            "bias",
            LibraryBias.NONE,
            "long_reads",
            LongReads.NONE));
  }

  public void write(Output output) {
    JsonFile.write(output, FORMAT, this);
  }

  public Library withLearned(LibraryBias learned, LongReads withEnds) {
    return new Library(
        sample,
        graph,
        fragments,
        fates,
        layout,
        order,
        strandedness,
        senseFragments,
        antisenseFragments,
        warnings,
        reads,
        longExonLengths,
        sharedLengths,
        starts,
        ends,
        notes,
        quality,
        learned,
        withEnds);
  }

  public Stamp stamp() {
    return new Stamp(sample, graph, reads.minOverhang());
  }

  /** That of the short reads, unless all are long. */
  public int medianReadLength() {
    return longReads.share() == 1 ? longReads.medianLength() : reads.lengths().quantile(0.5);
  }

  public long count(Fate fate) {
    return fates.getOrDefault(Words.underscored(fate), 0L);
  }
}
