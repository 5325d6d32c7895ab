package org.isopath.tools.predicteffects.internal.orf;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.isopath.graph.Genome;
import org.isopath.graph.Interval;
import org.isopath.graph.Strand;
import org.isopath.graph.internal.ExonChain;
import org.jspecify.annotations.Nullable;

/** Spliced exons. Offsets run from 5' to 3' and start at 0. */
public final class Mrna {
  /** Ensembl models a frameshift or an error of the genome as an intron shorter than this. */
  private static final int MIN_INTRON = 10;

  private final Contig contig;
  private final Strand strand;
  private final ExonChain chain;
  private final int length;
  private final byte @Nullable [] bases;

  /** Takes the exons in genomic order. An unknown strand is read as plus. */
  public Mrna(Contig contig, Strand strand, List<Interval> exons) {
    this.contig = contig;
    this.strand = strand;
    chain = new ExonChain(exons);
    length = chain.length();
    bases = contig.bases() == null ? null : Genome.spliced(contig.bases(), exons, strand);
  }

  public Contig contig() {
    return contig;
  }

  public Strand strand() {
    return strand;
  }

  public List<Interval> exons() {
    return chain.exons();
  }

  public List<Interval> introns() {
    List<Interval> exons = exons();
    return IntStream.range(1, exons.size())
        .mapToObj(i -> new Interval(exons.get(i - 1).end() + 1, exons.get(i).start() - 1))
        .toList();
  }

  public int length() {
    return length;
  }

  /** Null without a genome. */
  byte @Nullable [] bases() {
    return bases;
  }

  /** The offset of a position of the genome, or a negative number if it is in no exon. */
  public int offsetOf(int position) {
    int offset = chain.offsetOf(position);
    return offset >= 0 && isMinus() ? length - 1 - offset : offset;
  }

  public int positionOf(int offset) {
    return chain.positionOf(isMinus() ? length - 1 - offset : offset);
  }

  /** A position as a number that rises from 5' to 3'. */
  public int along(int position) {
    return isMinus() ? -position : position;
  }

  /** The position of the 5' end of {@code stretch}. */
  public int fivePrime(Interval stretch) {
    return isMinus() ? stretch.end() : stretch.start();
  }

  public int threePrime(Interval stretch) {
    return isMinus() ? stretch.start() : stretch.end();
  }

  /**
   * The parts of the exons with the offsets from {@code from} up to {@code to}, in genomic order.
   */
  List<Interval> between(int from, int to) {
    int one = positionOf(from);
    int other = positionOf(to - 1);
    return chain.within(Math.min(one, other), Math.max(one, other));
  }

  /** The number of bases before the last junction, if there is one. */
  OptionalInt lastJunction() {
    return introns().stream()
        .filter(intron -> intron.length() >= MIN_INTRON)
        .mapToInt(intron -> offsetOf(isMinus() ? intron.start() - 1 : intron.end() + 1))
        .max();
  }

  /** The first and last two bases of an intron, such as {@code GT-AG}; empty without a genome. */
  public Optional<String> motif(Interval intron) {
    byte[] genome = contig.bases();
    if (genome == null || intron.length() < MIN_INTRON) {
      return Optional.empty();
    }
    List<Interval> ends =
        List.of(
            new Interval(intron.start(), intron.start() + 1),
            new Interval(intron.end() - 1, intron.end()));
    return Optional.of(
        new StringBuilder(new String(Genome.spliced(genome, ends, strand), US_ASCII))
            .insert(2, '-')
            .toString());
  }

  private boolean isMinus() {
    return strand == Strand.MINUS;
  }
}
