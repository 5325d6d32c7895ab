package org.isopath.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.isopath.core.io.Format;
import org.isopath.core.io.Inputs;
import org.isopath.core.io.JsonFile;
import org.isopath.core.io.Output;
import org.isopath.core.io.Stamp;
import org.isopath.counts.FragmentEnds;
import org.isopath.counts.Reads;
import org.isopath.counts.internal.LibraryBias;
import org.isopath.counts.internal.LongReads;
import org.isopath.counts.internal.Quality;
import org.isopath.model.internal.bias.LibraryMeasures;

/**
 * How a sample's molecules were cut and read: the file {@code P.fraglen.json}.
 *
 * @param starts by transcript length, ascending and from length 1
 * @param bias what count-exon-paths learned; the default model takes it in place of {@code starts}
 */
public record FragmentModel(
    String sample,
    String graph,
    Summary summary,
    Reads reads,
    LengthDistribution lengths,
    List<StartDistribution> starts,
    FragmentEnds ends,
    Quality quality,
    LibraryBias bias,
    LongReads longReads) {

  public static final String KIND = "fraglen.json";

  private static final Format FORMAT = new Format("isopath-fraglen", 2, "estimate-fraglen");

  private record Start(String sample, String graph, Reads reads) {}

  /** Where the length distribution comes from. */
  public enum LengthSource {
    /** Pairs inside long exons. */
    LONG_EXONS,
    /** Pairs whose length is the same on all transcripts that explain them. */
    SHARED_LENGTHS,
    /** The user's mean and standard deviation. */
    GIVEN,
    /** Neither data nor the user. */
    DEFAULT
  }

  /** Where the start distributions come from. */
  public enum StartSource {
    SINGLE_ISOFORM_GENES,
    UNIFORM
  }

  /**
   * The model in a few values, for people.
   *
   * @param lengthFragments the fragments that the lengths rest on
   * @param startTranscripts the transcripts that the starts rest on
   */
  public record Summary(
      double meanLength,
      double sdLength,
      LengthSource lengthSource,
      long lengthFragments,
      StartSource startSource,
      int startTranscripts) {}

  public FragmentModel {
    if (starts.isEmpty() || starts.get(0).minLength() != 1) {
      throw new IllegalArgumentException(
          "no start distribution holds for the shortest transcripts");
    }
  }

  /** A model without what version 2 added. */
  public FragmentModel(
      String sample,
      String graph,
      Summary summary,
      Reads reads,
      LengthDistribution lengths,
      List<StartDistribution> starts,
      FragmentEnds ends) {
    this(
        sample,
        graph,
        summary,
        reads,
        lengths,
        starts,
        ends,
        Quality.UNKNOWN,
        LibraryBias.NONE,
        LongReads.NONE);
  }

  /** A model that is given rather than estimated, with uniform starts. */
  public static FragmentModel given(Stamp stamp, Reads reads, LengthDistribution lengths) {
    return new FragmentModel(
        stamp.sample(),
        stamp.graph(),
        new Summary(lengths.mean(), lengths.sd(), LengthSource.GIVEN, 0, StartSource.UNIFORM, 0),
        reads,
        lengths,
        List.of(StartDistribution.UNIFORM),
        FragmentEnds.NONE);
  }

  public static FragmentModel read(Path file) {
    return JsonFile.read(
        file,
        FORMAT,
        FragmentModel.class,
        Map.of("quality", Quality.UNKNOWN, "bias", LibraryBias.NONE, "long_reads", LongReads.NONE));
  }

  /** Reads whose model {@code file} holds, and no more of it. It will be opened again. */
  public static Stamp readStamp(Path file) {
    Inputs.requireRereadable(file);
    Start start = JsonFile.readStart(file, FORMAT, Start.class);
    return new Stamp(start.sample(), start.graph(), start.reads().minOverhang());
  }

  public void write(Output output) {
    JsonFile.write(output, FORMAT, this);
  }

  public Stamp stamp() {
    return new Stamp(sample, graph, reads.minOverhang());
  }

  public FragmentModel withStarts(List<StartDistribution> others) {
    return new FragmentModel(
        sample, graph, summary, reads, lengths, others, ends, quality, bias, longReads);
  }

  public FragmentModel withBias(LibraryBias other) {
    return new FragmentModel(
        sample, graph, summary, reads, lengths, starts, ends, quality, other, longReads);
  }

  public FragmentModel withLongReads(LongReads other) {
    return new FragmentModel(
        sample, graph, summary, reads, lengths, starts, ends, quality, bias, other);
  }

  /** The same without the sample of fragment ends, which is large. */
  public FragmentModel withoutEnds() {
    return new FragmentModel(
        sample,
        graph,
        summary,
        reads,
        lengths,
        starts,
        FragmentEnds.NONE,
        quality,
        bias,
        longReads);
  }

  /**
   * Whether starts follow the learned curves; not if there are none, or starts by length were asked
   * for.
   */
  public boolean usesLearnedStarts() {
    return bias.fragments() > 0 && starts.size() == 1;
  }

  /** The library in a few numbers. */
  public LibraryMeasures measures() {
    return LibraryMeasures.of(this);
  }

  /** The start distribution of a transcript of {@code length} bases. */
  public StartDistribution startsFor(int length) {
    int range = starts.size() - 1;
    while (starts.get(range).minLength() > length) {
      range--;
    }
    return starts.get(range);
  }
}
