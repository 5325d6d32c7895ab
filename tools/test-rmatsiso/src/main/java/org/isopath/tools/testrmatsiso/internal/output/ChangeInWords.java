package org.isopath.tools.testrmatsiso.internal.output;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopath.cohort.internal.design.Difference;
import org.isopath.cohort.internal.design.Hypothesis;
import org.isopath.cohort.internal.input.Unit;
import org.isopath.core.Numbers;
import org.isopath.graph.Form;
import org.isopath.graph.Interval;
import org.isopath.graph.Island;
import org.isopath.graph.Isoform;
import org.isopath.graph.Site;
import org.isopath.graph.Strand;
import org.isopath.graph.Transcript;

/** Says how the isoform that rises most differs from the one that falls most. */
final class ChangeInWords {
  private static final int MOST_PARTS = 3;

  private final Site site;
  private final Island island;

  private record Part(int start, String words) {}

  private ChangeInWords(Site site) {
    this.site = site;
    island = site.island();
  }

  /**
   * The change, such as "exon 7 (54 bases) is skipped more"; empty if there is none.
   *
   * @param shares for each isoform, its share in each group
   */
  static String of(Hypothesis hypothesis, Unit unit, List<double[]> shares) {
    List<Integer> known =
        IntStream.range(0, shares.size())
            .filter(f -> Double.isFinite(hypothesis.difference(shares.get(f)).of(shares.get(f))))
            .boxed()
            .toList();
    Optional<Difference> greatest =
        known.stream()
            .map(shares::get)
            .max(Comparator.comparingDouble(one -> Math.abs(hypothesis.difference(one).of(one))))
            .map(hypothesis::difference);
    if (greatest.isEmpty()) {
      return "";
    }
    Comparator<Integer> byChange =
        Comparator.comparingDouble(f -> greatest.get().of(shares.get(f)));
    int up = Collections.max(known, byChange);
    int down = Collections.min(known, byChange);
    if (up == down) {
      return "";
    }
    String words =
        unit.site()
            .filter(site -> !site.isWholeGene())
            .map(
                site ->
                    new ChangeInWords(site).between(site.forms().get(up), site.forms().get(down)))
            .orElseGet(
                () ->
                    "%s is used more, and %s less"
                        .formatted(unit.isoformIds().get(up), unit.isoformIds().get(down)));
    return setting(hypothesis, greatest.get()) + words;
  }

  /** With more than two groups, the words must say which they compare. */
  private static String setting(Hypothesis hypothesis, Difference difference) {
    String form =
        hypothesis.interaction() ? "the effect of %s against that of %s: " : "%s against %s: ";
    List<Hypothesis.Group> groups = hypothesis.groups();
    return groups.size() == 2
        ? ""
        : form.formatted(
            groups.get(difference.test()).name(), groups.get(difference.reference()).name());
  }

  private String between(Form up, Form down) {
    List<String> parts =
        Stream.concat(ownParts(up, down, true), ownParts(down, up, false))
            .sorted(Comparator.comparingInt(part -> isMinus() ? -part.start() : part.start()))
            .map(Part::words)
            .toList();
    String more =
        parts.size() > MOST_PARTS ? "; and %s more".formatted(parts.size() - MOST_PARTS) : "";
    return String.join("; ", parts.subList(0, Math.min(MOST_PARTS, parts.size()))) + more;
  }

  /** The stretches that {@code form} has and {@code other} lacks. */
  private Stream<Part> ownParts(Form form, Form other, boolean rises) {
    int[] own =
        Arrays.stream(form.isoform().segments())
            .filter(segment -> other.isoform().positionOf(segment) < 0)
            .toArray();
    List<Interval> stretches =
        own.length == 0 ? List.of() : island.exons(new Isoform(site.strand(), own));
    return stretches.stream()
        .map(stretch -> new Part(stretch.start(), describe(stretch, form, other, rises)));
  }

  private String describe(Interval stretch, Form form, Form other, boolean rises) {
    List<Interval> exons = island.exons(form.isoform());
    int index = indexOf(exons, stretch.start());
    boolean atLowEnd = stretch.start() == exons.get(index).start();
    boolean atHighEnd = stretch.end() == exons.get(index).end();
    int length = stretch.end() - stretch.start() + 1;
    String bases = Numbers.grouped(length) + (length == 1 ? " base" : " bases");
    String more = rises ? "more" : "less";
    if (!atLowEnd && !atHighEnd) {
      int before = isMinus() ? stretch.end() + 1 : stretch.start() - 1;
      return "intron %s (%s) is retained %s".formatted(exonNumber(other, before), bases, more);
    }
    if (atLowEnd != atHighEnd) {
      return "exon %s is more often %s %s at its %s end"
          .formatted(
              exonNumber(form, stretch.start()),
              bases,
              rises ? "longer" : "shorter",
              atLowEnd == isMinus() ? "3′" : "5′");
    }
    if (index == 0 || index == exons.size() - 1) {
      return "the %s exon at %s-%s is used %s"
          .formatted(
              (index == 0) == isMinus() ? "last" : "first", stretch.start(), stretch.end(), more);
    }
    return "exon %s (%s) is %s more"
        .formatted(exonNumber(form, stretch.start()), bases, rises ? "included" : "skipped");
  }

  /**
   * Counts from the 5′ end of the form's transcript with most exons, or else the gene's. An exon
   * that no transcript has is named by its position.
   */
  private String exonNumber(Form form, int position) {
    List<Transcript> transcripts =
        form.transcripts().isEmpty() ? site.gene().transcripts() : form.transcripts();
    return transcripts.stream()
        .map(transcript -> island.exons(transcript.isoform()))
        .filter(exons -> indexOf(exons, position) >= 0)
        .max(Comparator.comparingInt(List::size))
        .map(
            exons ->
                isMinus() ? exons.size() - indexOf(exons, position) : indexOf(exons, position) + 1)
        .map(String::valueOf)
        .orElse("at " + position);
  }

  private boolean isMinus() {
    return site.strand() == Strand.MINUS;
  }

  private static int indexOf(List<Interval> exons, int position) {
    return IntStream.range(0, exons.size())
        .filter(i -> exons.get(i).start() <= position && position <= exons.get(i).end())
        .findFirst()
        .orElse(-1);
  }
}
