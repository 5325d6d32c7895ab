package org.isopath.graph;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.isopath.core.InputException;
import org.isopath.core.Log;
import org.isopath.core.Words;
import org.isopath.graph.internal.ExonChain;

/** Brings the islands of a graph together with their bases. */
public final class Genome {
  /** Takes the islands of a contig, and an array that starts with its {@code length} bases. */
  @FunctionalInterface
  public interface ContigAction {
    void accept(List<Island> islands, byte[] bases, int length);
  }

  private static final byte[] COMPLEMENTS = new byte[1 << Byte.SIZE];

  static {
    Arrays.fill(COMPLEMENTS, (byte) 'N');
    for (int i = 0; i < 4; i++) {
      COMPLEMENTS["ACGT".charAt(i)] = (byte) "TGCA".charAt(i);
    }
  }

  private Genome() {}

  /**
   * Shows {@code action} the islands of each contig with its bases in upper case, in the order of
   * {@code fasta}. A genome that has none of the graph's contigs, or one that is too short for its
   * genes, is refused; contigs that it lacks get a warning.
   */
  public static void forEachContig(
      Path fasta, SpliceGraph graph, Log log, BiConsumer<List<Island>, byte[]> action) {
    forEachContigInPlace(
        fasta,
        graph,
        log,
        (islands, bases, length) -> action.accept(islands, Arrays.copyOf(bases, length)));
  }

  /** The same without a copy: the bases are in an array that the next contig will overwrite. */
  public static void forEachContigInPlace(
      Path fasta, SpliceGraph graph, Log log, ContigAction action) {
    Map<String, List<Island>> waiting =
        new HashMap<>(graph.islands().stream().collect(Collectors.groupingBy(Island::contig)));
    ContigNames contigs = new ContigNames(graph.contigs());
    FastaNames spellings = new FastaNames(fasta);
    List<String> names = new ArrayList<>();
    try (FastaReader reader = FastaReader.open(fasta)) {
      while (!waiting.isEmpty() && reader.next()) {
        names.add(reader.name());
        Optional<List<Island>> islands =
            contigs
                .find(reader.name())
                .filter(contig -> spellings.isBestFor(contig, reader.name()))
                .map(waiting::remove);
        if (islands.isPresent()) {
          int length = reader.readBases();
          islands.get().forEach(island -> requireInside(fasta, island, length));
          action.accept(islands.get(), reader.buffer(), length);
        }
      }
    }
    List<String> missing = graph.contigs().stream().filter(waiting::containsKey).toList();
    if (missing.size() == graph.contigs().size()) {
      throw InputException.in(
          fasta,
          "the genome does not match the graph: it has the contigs %s, and the graph has %s"
              .formatted(Words.some(names), Words.some(missing)));
    }
    if (!missing.isEmpty()) {
      log.warn(fasta + " lacks the graph's contigs " + Words.some(missing));
    }
  }

  /** The bases of {@code isoform} from 5' to 3', given those of its contig. */
  public static byte[] spliced(byte[] contig, Island island, Isoform isoform) {
    return spliced(contig, island.exons(isoform), isoform.strand());
  }

  /** The same for {@code exons} in genomic order. */
  public static byte[] spliced(byte[] contig, List<Interval> exons, Strand strand) {
    byte[] bases = new byte[new ExonChain(exons).length()];
    int filled = 0;
    for (Interval exon : exons) {
      System.arraycopy(contig, exon.start() - 1, bases, filled, exon.length());
      filled += exon.length();
    }
    return strand == Strand.MINUS ? reverseComplement(bases) : bases;
  }

  /** The other strand of upper-case {@code bases}; anything but A, C, G and T becomes N. */
  public static byte[] reverseComplement(byte[] bases) {
    byte[] other = new byte[bases.length];
    for (int i = 0; i < bases.length; i++) {
      other[bases.length - 1 - i] = COMPLEMENTS[bases[i] & 0xff];
    }
    return other;
  }

  private static void requireInside(Path fasta, Island island, int length) {
    int end = island.end(island.segmentCount() - 1);
    if (end > length) {
      throw InputException.in(
          fasta,
          "the genome does not match the graph: contig %s has %s bases, and gene %s reaches to %s"
              .formatted(island.contig(), length, island.genes().get(0).id(), end));
    }
  }
}
