package org.isopath.tools.simulatereads.internal.reference;

import it.unimi.dsi.fastutil.ints.Int2LongMap;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.isopath.stats.Rng;
import org.isopath.tools.simulatereads.internal.reference.Transcriptome.Locus;

/**
 * Random bases that are a function of the contig's name and the position, but for GT and AG at the
 * ends of each intron. Only the words that depend on the annotation are stored.
 */
public final class VirtualGenome implements Genome {
  private static final int MARGIN = 1000;

  private final int[] contigEnds;
  private final long[] seeds;
  private final boolean unevenGc;
  private final List<Int2LongMap> stored;

  public VirtualGenome(Transcriptome transcriptome, long seed, boolean unevenGc) {
    this.unevenGc = unevenGc;
    List<String> contigs = transcriptome.contigs();
    contigEnds = transcriptome.contigEnds();
    seeds =
        contigs.stream()
            .mapToLong(name -> RandomStream.GENOME.seed(seed, name.hashCode()))
            .toArray();
    stored = Stream.<Int2LongMap>generate(Int2LongOpenHashMap::new).limit(contigs.size()).toList();
    if (unevenGc) {
      enrichExons(transcriptome);
    }
    for (Template template : transcriptome.templates()) {
      for (int exon = 1; exon < template.exonCount(); exon++) {
        put(template.contig(), template.exonEnd(exon - 1) + 1, template.isReversed() ? "CT" : "GT");
        put(template.contig(), template.exonStart(exon) - 2, template.isReversed() ? "AC" : "AG");
      }
    }
  }

  @Override
  public int length(int contig) {
    return (int) Math.min(Integer.MAX_VALUE - 1, (long) contigEnds[contig] + MARGIN);
  }

  @Override
  public long word(int contig, int index) {
    Int2LongMap words = stored.get(contig);
    if (words.containsKey(index)) {
      return words.get(index);
    }
    return unevenGc
        ? GcLandscape.word(seeds[contig], index, 0)
        : Rng.stream(seeds[contig], index).nextLong();
  }

  /** Raises the GC content of exons, and then that around the start of each gene. */
  private void enrichExons(Transcriptome transcriptome) {
    for (Locus gene : transcriptome.genes()) {
      for (Template transcript : transcriptome.transcripts(gene)) {
        for (int exon = 0; exon < transcript.exonCount(); exon++) {
          enrich(
              transcript.contig(),
              transcript.exonStart(exon),
              transcript.exonEnd(exon),
              GcLandscape.EXON_SHIFT);
        }
      }
    }
    for (Locus gene : transcriptome.genes()) {
      Template span = transcriptome.template(gene.unspliced());
      int start = span.isReversed() ? span.end() : span.start();
      int reach = GcLandscape.PROMOTER_REACH;
      enrich(span.contig(), Math.max(1, start - reach), start + reach, GcLandscape.PROMOTER_SHIFT);
    }
  }

  private void enrich(int contig, int start, int end, double shift) {
    for (int index = start / BASES_PER_WORD; index <= end / BASES_PER_WORD; index++) {
      stored.get(contig).put(index, GcLandscape.word(seeds[contig], index, shift));
    }
  }

  private void put(int contig, int start, String letters) {
    for (int i = 0; i < letters.length(); i++) {
      int index = (start + i) / BASES_PER_WORD;
      long word = Genome.with(word(contig, index), start + i, Bases.code(letters.charAt(i)));
      stored.get(contig).put(index, word);
    }
  }
}
