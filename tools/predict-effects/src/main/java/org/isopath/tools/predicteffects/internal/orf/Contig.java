package org.isopath.tools.predicteffects.internal.orf;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isopath.graph.Island;
import org.isopath.graph.Transcript;
import org.isopath.graph.internal.TranscriptDetails;
import org.jspecify.annotations.Nullable;

/**
 * What transcripts are read from.
 *
 * @param bases in upper case; null without a genome
 */
public record Contig(
    String name, byte @Nullable [] bases, GeneticCode code, boolean mitochondrial) {
  private static final Pattern MITOCHONDRIAL =
      Pattern.compile("(?i)(chr_?)?(m|mt|mito|mtdna)|.*mitochondri.*|NC_(012920|005089)(\\.\\d+)?");

  /** A mitochondrial genome of an animal is far shorter, and a chromosome far longer. */
  private static final int MAX_UNNAMED_MITOCHONDRIAL = 100_000;

  private static final int MIN_UNNAMED_GAIN = 5;

  /**
   * The contig of {@code islands}. A mitochondrial one gets the code {@code wanted}, or else the
   * one that fits most of its annotated CDS. It is known by its name, or by being short and by
   * fitting such a code much better than the standard one.
   */
  public static Contig of(
      List<Island> islands,
      TranscriptDetails details,
      byte @Nullable [] bases,
      Optional<GeneticCode> wanted) {
    String name = islands.get(0).contig();
    boolean named = MITOCHONDRIAL.matcher(name).matches();
    Contig standard = new Contig(name, bases, GeneticCode.STANDARD, named);
    if (bases == null || (!named && bases.length > MAX_UNNAMED_MITOCHONDRIAL)) {
      return standard;
    }
    // The first of equally good codes is taken. Plants have the standard one, and Mito is yeast's.
    Contig best =
        wanted
            .map(Stream::of)
            .orElse(
                name.equals("Mito")
                    ? Stream.of(GeneticCode.YEAST_MITOCHONDRIAL)
                    : Stream.of(
                        GeneticCode.VERTEBRATE_MITOCHONDRIAL,
                        GeneticCode.STANDARD,
                        GeneticCode.INVERTEBRATE_MITOCHONDRIAL))
            .map(code -> new Contig(name, bases, code, true))
            .max(Comparator.comparingInt(contig -> contig.cleanCds(islands, details)))
            .orElseThrow();
    return named
            || best.cleanCds(islands, details)
                >= 2 * standard.cleanCds(islands, details) + MIN_UNNAMED_GAIN
        ? best
        : standard;
  }

  /** The number of annotated CDS that have no stop codon inside. */
  private int cleanCds(List<Island> islands, TranscriptDetails details) {
    int clean = 0;
    for (Island island : islands) {
      for (Transcript transcript : island.transcripts()) {
        Mrna mrna =
            new Mrna(this, transcript.isoform().strand(), island.exons(transcript.isoform()));
        Optional<Orf> orf = details.cds(transcript).map(cds -> AnnotatedOrf.of(mrna, cds));
        clean +=
            orf.filter(one -> !one.has(Orf.Flag.INNER_STOP) && !one.has(Orf.Flag.SELENOCYSTEINE))
                    .isPresent()
                ? 1
                : 0;
      }
    }
    return clean;
  }
}
