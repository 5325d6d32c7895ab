package org.isopath.scan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.isopath.core.InputException;
import org.isopath.core.Log;
import org.isopath.core.Numbers;
import org.isopath.core.Words;
import org.isopath.core.io.Stamp;
import org.isopath.counts.Fate;
import org.isopath.counts.Histogram;
import org.isopath.counts.Library;
import org.isopath.counts.Reads;
import org.isopath.counts.internal.LibraryBias;
import org.isopath.counts.internal.LongReads;
import org.isopath.counts.internal.Quality;
import org.isopath.scan.internal.library.DuplicateSample;
import org.isopath.scan.internal.library.FateTally;
import org.isopath.scan.internal.library.FragmentEvidence;
import org.isopath.scan.internal.library.SplicedShare;
import org.isopath.scan.internal.library.StrandCall;
import org.isopath.scan.internal.library.Strands;
import org.isopath.scan.internal.longread.ReadTypeCall;
import org.isopath.scan.internal.read.Fragment;
import org.isopath.scan.internal.read.MateMatcher;

/**
 * Makes the {@link Library} of a scan with its notes and warnings, or fails if nothing is usable.
 */
final class LibrarySummary {
  private static final double FEW_COUNTED = 0.3;
  private static final double MANY_ORPHANS = 0.2;

  /** A sample of only long reads still describes short ones, of this length, which nothing uses. */
  private static final int NOMINAL_READ_LENGTH = 200;

  private final FragmentCounter counter;
  private final FateTally fates;
  private final ReadRules rules;
  private final List<Path> lanes = new ArrayList<>();
  private final List<Path> longLanes = new ArrayList<>();
  private final List<MateMatcher.Summary> files = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  LibrarySummary(FragmentCounter counter, ReadRules rules) {
    this.counter = counter;
    this.fates = counter.fates;
    this.rules = rules;
  }

  void warn(String warning) {
    warnings.add(warning);
  }

  void addFile(Path lane, MateMatcher.Summary file, ReadTypeCall readType) {
    lanes.add(lane);
    files.add(file);
    if (readType.isLong()) {
      longLanes.add(lane);
    } else if (readType.looksLong()) {
      warn(
          "many reads have over %s bases and were counted as short reads, which makes psi wrong; give --read-type long"
              .formatted(ReadTypeCall.LONG));
    }
  }

  /** The library, once the fates are complete. It is also reported in {@code log}. */
  Library finish(Stamp stamp, Strands strands, Log log) {
    int longLength = Histogram.of(counter.longReadLengths).quantile(0.5);
    requireSplicedLongReads(longLength);
    requireCounted();
    LongReads longReads =
        longLength == 0
            ? LongReads.NONE
            : LongReads.of(
                counter.paths.longReadShare(),
                longLength,
                strands.longReads().error(),
                counter.corrector.tolerance());
    boolean onlyLong = longReads.share() == 1;
    StrandCall call = strands.of(onlyLong);
    FragmentEvidence evidence = counter.evidence;
    Reads reads =
        onlyLong
            ? Reads.single(NOMINAL_READ_LENGTH, rules.minOverhang())
            : counter.paths.reads(call, rules.minOverhang(), evidence.readLengths());
    Quality quality =
        onlyLong
            ? quality(counter.splicedLong, longLength)
            : quality(counter.spliced, reads.lengths().quantile(0.5) - 2 * reads.margin());
    strands.shortReads().warning().ifPresent(this::warn);
    strands.longReads().warning().ifPresent(this::warn);
    warnOfLosses();
    warnOfFewSplices(quality);
    Library library =
        new Library(
            stamp.sample(),
            stamp.graph(),
            fates.total(),
            fates.byName(),
            layout(),
            files.stream()
                .map(MateMatcher.Summary::order)
                .max(Library.Order::compareTo)
                .orElseThrow(),
            call.used(),
            call.sense(),
            call.antisense(),
            List.copyOf(warnings),
            reads,
            evidence.longExonLengths(),
            evidence.sharedLengths(),
            evidence.starts(),
            evidence.ends(),
            notes(longReads, strands.longReads()),
            quality,
            LibraryBias.NONE,
            longReads);
    report(library, call, log);
    return library;
  }

  private void requireSplicedLongReads(int length) {
    SplicedShare spliced = counter.splicedLong;
    if (length > 0 && spliced.isFarBelow(spliced.expected(length))) {
      throw new InputException(
          ("%s: the long reads were aligned without splicing: %s are spliced, where the annotation lets one expect %s;"
                  + " align them with minimap2 -ax splice (splice:hq for PacBio; add -uf -k14 for direct RNA) or pbmm2 --preset ISOSEQ")
              .formatted(
                  Words.some(longLanes),
                  percent(spliced.observed()),
                  percent(spliced.expected(length))));
    }
  }

  private void requireCounted() {
    if (fates.total() == 0) {
      throw new InputException(Words.some(lanes) + ": there is a header and no alignment");
    }
    if (fates.get(Fate.COUNTED) == 0) {
      throw new InputException(
          "%s: no fragment counts, with %s; %s"
              .formatted(
                  Words.some(lanes), fates.describeLosses(), fates.losses().get(0).remedy()));
    }
  }

  private void warnOfLosses() {
    double counted = (double) fates.get(Fate.COUNTED) / fates.total();
    if (counted < FEW_COUNTED) {
      Fate commonest = fates.losses().get(0);
      warn(
          "only %s of the fragments count, and most others are %s; %s"
              .formatted(percent(counted), commonest.description(), commonest.remedy()));
    }
    long orphans = files.stream().mapToLong(MateMatcher.Summary::orphans).sum();
    if (orphans > MANY_ORPHANS * fates.total()) {
      warn(
          Numbers.grouped(orphans)
              + " reads lack their mapped mate and count as single reads; mates must have one name"
              + " and be in one file");
    }
  }

  private void warnOfFewSplices(Quality quality) {
    if (counter.spliced.isFarBelow(quality.expectedSplicedShare())) {
      warn(
          ("almost no read is spliced: %s are, where the annotation lets one expect %s, so psi cannot be trusted;"
                  + " use a spliced aligner such as STAR or HISAT2, and the reads from before GATK's SplitNCigarReads; DNA and 3'-tag libraries also look so")
              .formatted(percent(quality.splicedShare()), percent(quality.expectedSplicedShare())));
    }
  }

  private Library.Layout layout() {
    boolean paired = files.stream().anyMatch(file -> file.pairedRecords() > 0);
    boolean single = files.stream().anyMatch(file -> file.singleRecords() > 0);
    return paired && single
        ? Library.Layout.MIXED
        : paired ? Library.Layout.PAIRED : Library.Layout.SINGLE;
  }

  private Quality quality(SplicedShare spliced, int length) {
    DuplicateSample.Estimate duplicates = counter.duplicates.estimate();
    return new Quality(
        spliced.observed(),
        spliced.expected(length),
        counter.coverage.intronicShare(),
        duplicates.duplicateShare(),
        duplicates.extraCopies(),
        duplicates.extraCopiesPerMillion());
  }

  private List<String> notes(LongReads longReads, StrandCall orientation) {
    List<String> notes = new ArrayList<>();
    if (!longLanes.isEmpty()) {
      notes.add(
          ("long reads, one for each molecule, are %s of the fragments: median length %s, strandedness %s,"
                  + " junctions matched within %s bases; --read-type overrides this")
              .formatted(
                  percent(longReads.share()),
                  Numbers.grouped(longReads.medianLength()),
                  orientation.describe(),
                  longReads.junctionTolerance()));
    }
    if (counter.judgedByMapq > 0) {
      notes.add(
          "%s fragments have no NH tag; in its place, a MAPQ of %s or less was taken to mean multi-mapped"
              .formatted(Numbers.grouped(counter.judgedByMapq), Fragment.AMBIGUOUS_MAPQ));
    }
    return notes;
  }

  private void report(Library library, StrandCall call, Log log) {
    log.note(
        "layout %s, median read length %s, order %s, strandedness %s"
            .formatted(
                Words.underscored(library.layout()),
                library.medianReadLength(),
                Words.underscored(library.order()),
                call.describe()));
    log.note(
        "counted %s of %s fragments (%s)%s"
            .formatted(
                Numbers.grouped(fates.get(Fate.COUNTED)),
                Numbers.grouped(fates.total()),
                percent((double) fates.get(Fate.COUNTED) / fates.total()),
                fates.losses().isEmpty() ? "" : "; the rest: " + fates.describeLosses()));
    Quality quality = library.quality();
    log.note(
        "spliced reads %s (expected %s), intronic fragments %s, duplicates %s"
            .formatted(
                percent(quality.splicedShare()),
                percent(quality.expectedSplicedShare()),
                percent(quality.intronicShare()),
                percent(quality.duplicateShare())));
    library.notes().forEach(log::note);
    library.warnings().forEach(log::warn);
  }

  private static String percent(double share) {
    return Double.isNaN(share) ? "not known" : Numbers.percent(share);
  }
}
