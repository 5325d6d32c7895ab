package org.isopath.tools.simulatereads.internal.reference;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.isopath.graph.Interval;
import org.isopath.graph.Island;
import org.isopath.graph.SpliceGraph;
import org.isopath.stats.Rng;

/**
 * SNPs in exons, and who is heterozygous for them. All the alternative alleles of a subject lie on
 * one haplotype, so each SNP marks the same two haplotypes in every subject that has it.
 */
public final class Variants {
  private final int[][] positions;
  private final double heterozygosity;
  private final long seed;

  private Variants(int[][] positions, double heterozygosity, long seed) {
    this.positions = positions;
    this.heterozygosity = heterozygosity;
    this.seed = seed;
  }

  public static Variants none(int contigs) {
    return new Variants(new int[contigs][0], 0, 0);
  }

  /** Scatters SNPs over the exons, {@code spacing} bases apart on average. */
  public static Variants scatter(SpliceGraph graph, int spacing, double heterozygosity, long seed) {

    Map<String, IntArrayList> found = new LinkedHashMap<>();
    for (Island island : graph.islands()) {
      IntArrayList snps = found.computeIfAbsent(island.contig(), contig -> new IntArrayList());
      Rng rng = RandomStream.SNP.rng(seed, island.index());
      for (int segment = 0; segment < island.segmentCount(); segment++) {
        for (int position = island.start(segment); position <= island.end(segment); position++) {
          if (rng.nextInt(spacing) == 0) {
            snps.add(position);
          }
        }
      }
    }
    int[][] positions =
        found.values().stream()
            .map(snps -> snps.intStream().sorted().toArray())
            .toArray(int[][]::new);
    return new Variants(positions, heterozygosity, seed);
  }

  /** The alternative allele is the transition: A and G change places, and so do C and T. */
  public static byte alternativeOf(byte reference) {
    return (byte) (reference ^ 2);
  }

  public int[] positions(int contig) {
    return positions[contig];
  }

  /** The phased genotype, as VCF spells it. */
  public String genotype(int subject, int contig, int position) {
    if (!isHeterozygous(subject, contig, position)) {
      return "0|0";
    }
    return RandomStream.PHASE.rng(seed, subject, contig).nextInt(2) == 0 ? "0|1" : "1|0";
  }

  /** Puts a subject's alleles into the bases of {@code blocks}, which start at {@code from}. */
  public void substitute(int subject, int contig, Interval[] blocks, byte[] bases, int from) {
    int[] snps = positions[contig];
    int blockOffset = from;
    for (Interval block : blocks) {
      int found = Arrays.binarySearch(snps, block.start());
      for (int i = found < 0 ? -found - 1 : found; i < snps.length && snps[i] <= block.end(); i++) {
        if (isHeterozygous(subject, contig, snps[i])) {
          int at = blockOffset + snps[i] - block.start();
          bases[at] = alternativeOf(bases[at]);
        }
      }
      blockOffset += block.length();
    }
  }

  private boolean isHeterozygous(int subject, int contig, int position) {
    long subjectSeed = RandomStream.GENOTYPE.seed(seed, subject);
    return RandomStream.GENOTYPE.rng(subjectSeed, contig, position).nextDouble() < heterozygosity;
  }
}
