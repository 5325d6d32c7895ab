package org.isopath.tools.predicteffects.internal.orf;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import org.isopath.graph.internal.Cds;
import org.isopath.tools.predicteffects.internal.orf.Orf.Ending;
import org.isopath.tools.predicteffects.internal.orf.Orf.Flag;
import org.isopath.tools.predicteffects.internal.orf.Orf.Source;

/**
 * Finds the ORF of an mRNA from the annotated CDS of its gene. The longest ORF is only the last
 * resort, since that of an NMD target often starts behind its premature stop.
 */
public final class OrfFinder {
  /** The fewest amino acids of an ORF that no annotation supports. */
  private static final int MIN_UNSUPPORTED = 100;

  private final boolean seeksLongest;
  private final ReadingFrames frames;

  /** The positions of the first bases of annotated start codons. */
  private final Set<Integer> starts = new TreeSet<>();

  /** The positions of the last bases of annotated stop codons. */
  private final Set<Integer> stops = new HashSet<>();

  private final Set<Integer> selenocysteines = new HashSet<>();

  /**
   * Makes a finder for one gene and strand.
   *
   * @param origin the gene's most 5' position, as {@link Mrna#along} counts it
   * @param seeksLongest whether the annotation leaves open if the gene is coding
   */
  public OrfFinder(int origin, boolean seeksLongest) {
    this.frames = new ReadingFrames(origin);
    this.seeksLongest = seeksLongest;
  }

  /** Reads an annotated CDS, and learns from it. */
  public Orf annotated(Mrna mrna, Cds cds) {
    Orf orf = AnnotatedOrf.of(mrna, cds);
    if (orf.isRegular()) {
      frames.add(orf);
      if (!orf.has(Flag.NO_START)) {
        starts.add(mrna.positionOf(orf.start()));
      }
      if (orf.hasStop()) {
        stops.add(mrna.positionOf(orf.end() - 1));
      }
      for (int at = orf.protein().indexOf('U'); at >= 0; at = orf.protein().indexOf('U', at + 1)) {
        selenocysteines.add(mrna.positionOf(orf.start() + 3 * at));
      }
    }
    return orf;
  }

  /** The ORF from the first annotated start codon that {@code mrna} has, or else the next best. */
  public Orf find(Mrna mrna) {
    return firstStart(mrna, position -> true)
        .map(start -> read(mrna, start, Source.ANNOTATED_START, true))
        .orElseGet(() -> withoutStart(mrna));
  }

  /**
   * The ORF of a changed {@code host}: from the host's start, unless the change brings an earlier
   * one.
   */
  public Orf findLike(Mrna mrna, Orf host) {
    int kept = host.exists() ? mrna.offsetOf(host.mrna().positionOf(host.start())) : -1;
    boolean complete = !host.has(Flag.NO_START);
    if (kept < 0
        || (complete && !isStart(mrna, kept) && !sameCodon(mrna, kept, host))
        || (!complete && kept != host.start())) {
      return find(mrna);
    }
    int start =
        firstStart(mrna, position -> host.mrna().offsetOf(position) < 0)
            .filter(other -> other < kept)
            .orElse(kept);
    return read(mrna, start, host.source(), complete || start < kept);
  }

  private Optional<Integer> firstStart(Mrna mrna, IntPredicate wanted) {
    return starts.stream()
        .filter(wanted::test)
        .map(mrna::offsetOf)
        .filter(offset -> offset >= 0 && keepsStart(mrna, offset))
        .min(Integer::compare);
  }

  /**
   * Whether an annotated start is still one: no other junction cuts it, or it is ATG all the same.
   */
  private static boolean keepsStart(Mrna mrna, int offset) {
    return offset + 3 <= mrna.length()
        && (mrna.bases() == null
            || isStart(mrna, offset)
            || mrna.between(offset, offset + 3).size() == 1);
  }

  private static boolean sameCodon(Mrna mrna, int offset, Orf host) {
    return offset + 3 <= mrna.length()
        && mrna.between(offset, offset + 3)
            .equals(host.mrna().between(host.start(), host.start() + 3));
  }

  private static boolean isStart(Mrna mrna, int offset) {
    byte[] bases = mrna.bases();
    return bases != null
        && offset + 3 <= bases.length
        && mrna.contig().code().translate(bases, offset) == 'M';
  }

  /** Keeps to the annotated frame: from the 5' end if that is coding, and else from an ATG. */
  private Orf withoutStart(Mrna mrna) {
    OptionalInt anchor = frames.firstCodon(mrna);
    byte[] bases = mrna.bases();
    if (anchor.isEmpty()) {
      return !seeksLongest
          ? Orf.none(mrna)
          : bases == null ? Orf.unknown(mrna) : longest(mrna, bases);
    }
    if (anchor.getAsInt() + 3 > mrna.length()) {
      return Orf.none(mrna);
    }
    if (anchor.getAsInt() < 3) {
      return read(mrna, anchor.getAsInt(), Source.ANNOTATED_FRAME, false);
    }
    if (bases == null) {
      return Orf.unknown(mrna);
    }
    int open = anchor.getAsInt();
    while (open >= 3 && !isStop(mrna, bases, open - 3)) {
      open -= 3;
    }
    for (int at = open; at + 3 <= bases.length && !isStop(mrna, bases, at); at += 3) {
      if (isStart(mrna, at)) {
        return read(mrna, at, Source.ANNOTATED_FRAME, true);
      }
    }
    return Orf.none(mrna);
  }

  private Orf longest(Mrna mrna, byte[] bases) {
    int best = -1;
    int most = 3 * MIN_UNSUPPORTED - 1;
    for (int frame = 0; frame < 3; frame++) {
      for (int at = frame, start = -1; at + 3 <= bases.length; at += 3) {
        if (isStop(mrna, bases, at)) {
          if (start >= 0 && at - start > most) {
            best = start;
            most = at - start;
          }
          start = -1;
        } else if (start < 0 && isStart(mrna, at)) {
          start = at;
        }
      }
    }
    return best < 0 ? Orf.none(mrna) : read(mrna, best, Source.LONGEST_ORF, true);
  }

  private boolean isStop(Mrna mrna, byte[] bases, int offset) {
    return mrna.contig().code().translate(bases, offset) == GeneticCode.STOP
        && !(bases[offset + 1] == 'G' && selenocysteines.contains(mrna.positionOf(offset)));
  }

  private Orf read(Mrna mrna, int start, Source source, boolean complete) {
    Set<Flag> flags = complete ? EnumSet.noneOf(Flag.class) : EnumSet.of(Flag.NO_START);
    byte[] bases = mrna.bases();
    if (bases == null) {
      return follow(mrna, start, source, flags);
    }
    StringBuilder protein = new StringBuilder();
    int at = start;
    for (; at + 3 <= bases.length && !isStop(mrna, bases, at); at += 3) {
      char aminoAcid = mrna.contig().code().translate(bases, at);
      if (aminoAcid == GeneticCode.STOP) {
        flags.add(Flag.SELENOCYSTEINE);
        aminoAcid = 'U';
      }
      protein.append(complete && at == start ? 'M' : aminoAcid);
    }
    boolean stopped = at + 3 <= bases.length;
    return new Orf(
        mrna,
        source,
        start,
        stopped ? at + 3 : bases.length,
        stopped ? Ending.STOP_CODON : Ending.NO_STOP_CODON,
        protein.toString(),
        flags);
  }

  /**
   * Without a genome, a reading can be followed only within annotated frames, to an annotated stop.
   */
  private Orf follow(Mrna mrna, int start, Source source, Set<Flag> flags) {
    int known = frames.knownUpTo(mrna, start);
    OptionalInt end =
        stops.stream()
            .mapToInt(position -> mrna.offsetOf(position) + 1)
            .filter(behind -> behind > start && behind <= known && (behind - start) % 3 == 0)
            .min();
    Ending ending =
        end.isPresent()
            ? Ending.STOP_CODON
            : known == mrna.length() ? Ending.NO_STOP_CODON : Ending.UNKNOWN;
    return new Orf(mrna, source, start, end.orElse(mrna.length()), ending, "", flags);
  }
}
