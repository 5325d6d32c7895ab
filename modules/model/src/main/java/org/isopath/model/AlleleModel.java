package org.isopath.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.isopath.counts.AlleleCount;
import org.isopath.counts.Reads;
import org.isopath.counts.Snp;
import org.isopath.graph.Event;
import org.isopath.graph.Form;
import org.isopath.graph.Island;
import org.isopath.graph.Isoform;
import org.isopath.graph.Transcript;
import org.isopath.model.internal.longread.LongReadPaths;
import org.isopath.stats.Vectors;

/**
 * Reduces the paths that cover a SNP to each allele's counts for the two forms of one event, by the
 * rule of the event's {@link Window}. Thread-safe.
 */
public final class AlleleModel {
  /**
   * The fragments that cover the SNP and fit only one form.
   *
   * @param length how many such fragments one molecule of the form yields, of either allele
   */
  public record FormCounts(double reference, double alternate, double length) {}

  /** What one sample says about the event at one SNP. */
  public record Counts(FormCounts inclusion, FormCounts skipping) {}

  /** The starts of a fragment from {@code first} to {@code last}; none if these are reversed. */
  private record Starts(int first, int last) {
    Starts and(Starts other) {
      return new Starts(Math.max(first, other.first), Math.min(last, other.last));
    }

    /** The starts at which the right read does what the left one does at these. */
    Starts forRightRead(int shift) {
      return new Starts(first - shift, last - shift);
    }

    /** The starts at which either read does what the left one does at these, without overlap. */
    List<Starts> forEitherRead(int shift) {
      return List.of(this, new Starts(first - shift, Math.min(last - shift, first - 1)));
    }

    int size() {
      return Math.max(0, last - first + 1);
    }
  }

  private final Event event;
  private final Island island;
  private final Window window;

  public AlleleModel(Event event) {
    this.event = event;
    this.island = event.island();
    this.window = new Window(island, event.forms());
  }

  /**
   * The counts at one SNP; nothing if no fragment tells the forms apart, or if the SNP lies where
   * they differ, since only one form could then show it (Demirdjian 2018, section 2.11.7).
   *
   * @param paths the counts of that SNP
   */
  public Optional<Counts> at(Snp snp, List<AlleleCount> paths, FragmentModel fragments) {
    double[] reference = new double[2];
    double[] alternate = new double[2];
    for (AlleleCount count : paths) {
      FormSet forms = window.fitting(count.path());
      if (forms.size() == 1 && !event.strand().opposes(count.path().strand())) {
        int form = forms.contains(0) ? 0 : 1;
        reference[form] += count.reference();
        alternate[form] += count.alternate();
      }
    }
    if (Vectors.sum(reference) + Vectors.sum(alternate) == 0) {
      return Optional.empty();
    }
    return host(snp)
        .map(
            host ->
                new Counts(
                    new FormCounts(
                        reference[0],
                        alternate[0],
                        length(event.inclusion(), host, snp, fragments)),
                    new FormCounts(
                        reference[1],
                        alternate[1],
                        length(event.skipping(), host, snp, fragments))));
  }

  /** The longest of the event's transcripts that has the SNP outside the window. */
  private Optional<Isoform> host(Snp snp) {
    return event.forms().stream()
        .flatMap(form -> form.transcripts().stream())
        .map(Transcript::isoform)
        .filter(
            isoform ->
                Arrays.stream(isoform.segments()).anyMatch(segment -> showsOutside(segment, snp)))
        .max(Comparator.comparingInt(island::length));
  }

  private boolean showsOutside(int segment, Snp snp) {
    return island.start(segment) <= snp.position()
        && snp.position() <= island.end(segment)
        && !window.isReached(segment, segment);
  }

  /**
   * The mean number of starts from which a fragment covers the SNP and tells that it is {@code
   * form}.
   */
  private double length(Form form, Isoform host, Snp snp, FragmentModel fragments) {
    Isoform chain = window.embedded(form.isoform(), host);
    int before = bases(chain, segment -> segment <= window.entry() ? island.length(segment) : 0);
    int upToExit = bases(chain, segment -> segment < window.exit() ? island.length(segment) : 0);
    int place =
        bases(
            chain,
            segment ->
                Math.max(
                    0, Math.min(island.end(segment), snp.position()) - island.start(segment) + 1));
    double share = fragments.longReads().share();
    double spanning =
        share == 0
            ? 0
            : LongReadPaths.of(fragments.longReads(), island, chain)
                .covering(Math.min(place, upToExit), Math.max(place, before + 1));
    int total = island.length(chain);
    Reads reads = fragments.reads();
    int readLength = reads.lengths().quantile(0.5);
    double[] probabilities = fragments.lengths().probabilities();
    double length = 0;
    for (int size = 2 * reads.margin() + 1; size < probabilities.length; size++) {
      int read = Math.min(readLength, size);
      // A read tells the form if its core ends behind the entry and starts before the exit.
      Starts telling = new Starts(before + reads.margin() - read + 2, upToExit - reads.margin());
      Starts covering = new Starts(place - read + 1, place);
      Starts possible = new Starts(1, total - size + 1);
      length +=
          probabilities[size]
              * starts(covering, telling, possible, size - read, reads.pairedShare());
    }
    // By the sample's share of long reads, a molecule gives one of them for this many short
    // fragments per base.
    return share == 1 ? spanning : length + share / (1 - share) * island.length(host) * spanning;
  }

  /**
   * The possible starts at which one read covers the SNP, and the same or its mate tells the form.
   */
  private static double starts(
      Starts covering, Starts telling, Starts possible, int shift, double pairedShare) {
    int paired = 0;
    for (Starts covered : covering.forEitherRead(shift)) {
      for (Starts told : telling.forEitherRead(shift)) {
        paired += covered.and(told).and(possible).size();
      }
    }
    Starts both = covering.and(telling);
    double lone = (both.and(possible).size() + both.forRightRead(shift).and(possible).size()) / 2.0;
    return pairedShare * paired + (1 - pairedShare) * lone;
  }

  private static int bases(Isoform chain, IntUnaryOperator ofSegment) {
    return Arrays.stream(chain.segments()).map(ofSegment).sum();
  }
}
