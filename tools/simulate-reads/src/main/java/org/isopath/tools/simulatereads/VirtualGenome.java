package org.isopath.tools.simulatereads;

import it.unimi.dsi.fastutil.ints.Int2LongMap;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.isopath.stats.Rng;

/**
 * Random bases that are a function of the contig's name and the position, but for GT and AG at the
 * ends of each intron. Only the words that hold a splice site are stored.
 */
final class VirtualGenome implements Genome {
  private static final int MARGIN = 1000;

  private final int[] contigEnds;
  private final long[] seeds;
  private final List<Int2LongMap> spliceSites;

  VirtualGenome(Transcriptome transcriptome, long seed) {
    List<String> contigs = transcriptome.contigs();
    contigEnds = transcriptome.contigEnds();
    seeds =
        contigs.stream().mapToLong(name -> Purpose.GENOME.seed(seed, name.hashCode())).toArray();
    spliceSites =
        Stream.<Int2LongMap>generate(Int2LongOpenHashMap::new).limit(contigs.size()).toList();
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
    return spliceSites.get(contig).getOrDefault(index, Rng.stream(seeds[contig], index).nextLong());
  }

  private void put(int contig, int start, String letters) {
    for (int i = 0; i < letters.length(); i++) {
      int index = (start + i) / BASES_PER_WORD;
      long word = Genome.with(word(contig, index), start + i, Bases.code(letters.charAt(i)));
      spliceSites.get(contig).put(index, word);
    }
  }
}
