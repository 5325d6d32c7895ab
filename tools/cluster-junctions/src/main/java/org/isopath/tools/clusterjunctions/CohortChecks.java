package org.isopath.tools.clusterjunctions;

import it.unimi.dsi.fastutil.HashCommon;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.isopath.core.InputException;
import org.isopath.core.Log;
import org.isopath.core.Words;
import org.isopath.counts.internal.junctions.Intron;
import org.isopath.graph.Strand;

/**
 * Finds files that do not belong together. Each sample's well-covered junctions are looked up in
 * the sample with most junctions: tissues share most of them, and assemblies almost none.
 */
final class CohortChecks {
  /** The most junctions of a sample that are looked up. */
  private static final int MAX_PROBES = 2000;

  /** With fewer junctions than this, a poor match may be chance. */
  private static final int MIN_PROBES = 20;

  private static final double MIN_SHARED = 0.1;

  /** Samples with fewer junctions than this may have equal counts by chance or by design. */
  private static final int MIN_FOR_DUPLICATE = 100;

  /** The number of a sample's junctions, their reads, and a hash that ignores their order. */
  private record Fingerprint(long junctions, double reads, long hash) {}

  private final JunctionCohort cohort;
  private final int reference;
  private final Set<Intron> inReference = new HashSet<>();

  private CohortChecks(JunctionCohort cohort, int reference) {
    this.cohort = cohort;
    this.reference = reference;
    cohort.forEach(reference, (intron, reads) -> inReference.add(cohort.introns().get(intron)));
  }

  static void run(JunctionCohort cohort, Log log) {
    List<Fingerprint> prints =
        IntStream.range(0, cohort.size()).mapToObj(sample -> fingerprint(cohort, sample)).toList();
    int largest =
        prints.indexOf(Collections.max(prints, Comparator.comparingLong(Fingerprint::junctions)));
    CohortChecks checks = new CohortChecks(cohort, largest);
    for (int sample = 0; sample < cohort.size(); sample++) {
      Fingerprint print = prints.get(sample);
      if (print.junctions() == 0) {
        log.warn(checks.describe(sample) + " has no reads on any junction");
      } else if (prints.indexOf(print) < sample) {
        checks.reportDuplicate(prints.indexOf(print), sample, print, log);
      } else if (sample != largest) {
        checks.compare(sample, print.reads() / (double) print.junctions());
      }
    }
  }

  /**
   * The cohort in the graph's convention of coordinates. A graph of another assembly is refused.
   */
  static JunctionCohort fitted(JunctionCohort cohort, KnownIntrons known, Path graph, Log log) {
    double[] totals = cohort.totals();
    double mean = Arrays.stream(totals).filter(reads -> reads > 0).average().orElse(0);
    List<Intron> strong =
        IntStream.range(0, totals.length)
            .filter(i -> totals[i] > 0 && totals[i] >= mean / 2)
            .mapToObj(cohort.introns()::get)
            .toList();
    // The graph may hold only a few genes, so only the junctions within its genes can be judged.
    List<Intron> probes = thinned(strong.stream().filter(known::isInGene).toList());
    Shift shift = Shift.best(probes, known::isAnnotated);
    if (!shift.equals(Shift.NONE)) {
      log.warn(
          "the junctions follow another convention of coordinates than their format says: they fit the graph when moved by %s, and were moved so"
              .formatted(shift));
      return cohort.mapped(shift::apply);
    }
    long annotated = Shift.NONE.matches(probes, known::isAnnotated);
    if (probes.isEmpty() || annotated < MIN_SHARED * probes.size()) {
      String problem =
          "only %s of %s well-covered junctions are annotated, so the graph may be of another assembly than the junction files; give the annotation that they were aligned with"
              .formatted(annotated, probes.isEmpty() ? strong.size() : probes.size());
      if (probes.size() >= MIN_PROBES || (annotated == 0 && strong.size() >= MIN_PROBES)) {
        throw InputException.in(graph, problem);
      }
      log.warn(graph + ": " + problem);
    }
    return cohort;
  }

  private static Fingerprint fingerprint(JunctionCohort cohort, int sample) {
    long[] countAndHash = new long[2];
    double[] total = new double[1];
    cohort.forEach(
        sample,
        (number, reads) -> {
          Intron intron = cohort.introns().get(number);
          countAndHash[0]++;
          countAndHash[1] +=
              HashCommon.mix(
                  HashCommon.mix(((long) intron.start() << Integer.SIZE) | intron.end())
                      + (long) reads);
          total[0] += reads;
        });
    return new Fingerprint(countAndHash[0], total[0], countAndHash[1]);
  }

  private void reportDuplicate(int first, int second, Fingerprint print, Log log) {
    String problem =
        "%s has the same counts as %s, so one sample may be given twice"
            .formatted(describe(second), describe(first));
    if (print.junctions() >= MIN_FOR_DUPLICATE) {
      throw new InputException(problem + "; leave one out");
    }
    log.warn(problem);
  }

  private void compare(int sample, double meanReads) {
    List<Intron> strong = new ArrayList<>();
    cohort.forEach(
        sample,
        (intron, reads) -> {
          if (reads >= meanReads / 2) {
            strong.add(cohort.introns().get(intron));
          }
        });
    List<Intron> probes = thinned(strong);
    Predicate<Intron> shared =
        intron ->
            Arrays.stream(Strand.values())
                .anyMatch(strand -> inReference.contains(intron.on(strand)));
    Shift shift = Shift.best(probes, shared);
    if (!shift.equals(Shift.NONE)) {
      throw mismatch(
          sample,
          "they follow different conventions of coordinates: the first fits the second when moved by %s; make all files in one way"
              .formatted(shift));
    }
    long matches = Shift.NONE.matches(probes, shared);
    if (probes.size() >= MIN_PROBES && matches < MIN_SHARED * probes.size()) {
      throw mismatch(
          sample,
          "they share only %s of %s well-covered junctions, so they seem to be of different genome assemblies; give files of one assembly"
              .formatted(matches, probes.size()));
    }
    long opposite =
        probes.stream()
            .filter(
                intron ->
                    !inReference.contains(intron)
                        && intron.strand() != Strand.UNKNOWN
                        && inReference.contains(intron.on(intron.strand().opposite())))
            .count();
    if (matches >= MIN_PROBES && 2 * opposite > matches) {
      throw mismatch(
          sample,
          "they put most junctions on opposite strands; make the files again with the library's true strandedness");
    }
  }

  private InputException mismatch(int sample, String cause) {
    return new InputException(
        "%s does not fit %s: %s".formatted(describe(sample), describe(reference), cause));
  }

  private String describe(int sample) {
    return "sample %s (%s)"
        .formatted(Words.quoted(cohort.names().get(sample)), cohort.file(sample));
  }

  private static List<Intron> thinned(List<Intron> introns) {
    int step = 1 + introns.size() / MAX_PROBES;
    return IntStream.iterate(0, i -> i < introns.size(), i -> i + step)
        .mapToObj(introns::get)
        .toList();
  }
}
