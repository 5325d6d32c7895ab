package org.isopath.tools.simulatereads.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.isopath.stats.Rng;
import org.isopath.stats.Vectors;
import org.isopath.tools.simulatereads.internal.reference.RandomStream;
import org.isopath.tools.simulatereads.internal.reference.Transcriptome;
import org.isopath.tools.simulatereads.internal.reference.Transcriptome.Locus;

/**
 * The true number of molecules of each transcript in each specimen: the mean of its group, which
 * lies between the reference and the test state, with random variation.
 */
public final class TrueExpression {
  /** A change leaves the isoform that it takes from at least a tenth of its share. */
  private static final double MOST_MOVED = 0.9;

  private final Transcriptome transcriptome;
  private final DesignOptions design;
  private final long seed;
  private final double[] reference;
  private final double[] test;

  public TrueExpression(
      Transcriptome transcriptome, double[] reference, DesignOptions design, long seed) {
    this.transcriptome = transcriptome;
    this.reference = reference;
    this.design = design;
    this.seed = seed;
    test = reference.clone();
    for (Locus gene : transcriptome.genes()) {
      Rng rng = RandomStream.CHANGE.rng(seed, gene.first());
      if (design.hasContrast() && gene.size() > 1 && rng.nextDouble() < design.changed) {
        change(gene, rng);
      }
    }
  }

  /** The molecules of each template in a specimen, or in one of its haplotypes. */
  public double[] molecules(Specimen specimen, boolean alternative) {
    if (design.isPlain()) {
      return reference;
    }
    double exposure = alternative ? 1 : specimen.exposure();
    Rng own = RandomStream.REPLICATE.rng(seed, specimen.index(), alternative ? 1 : 0);
    Rng subject = RandomStream.SUBJECT.rng(seed, specimen.subject());
    double subjectSd = design.hasSubjects() ? design.subjectSd : 0;
    double[] molecules = new double[reference.length];
    for (Locus gene : transcriptome.genes()) {
      double[] weights = new double[gene.size()];
      for (int i = 0; i < weights.length; i++) {
        int index = gene.first() + i;
        // The logit of two shares is the difference of their logarithms, with twice the variance.
        double noise = design.replicateSd * own.nextGaussian() + subjectSd * subject.nextGaussian();
        double mean = (1 - exposure) * reference[index] + exposure * test[index];
        weights[i] = mean * Math.exp(noise / Math.sqrt(2));
      }
      double level = total(reference, gene) * Math.exp(design.replicateSd * own.nextGaussian());
      double sum = Vectors.sum(weights);
      for (int i = 0; i < weights.length && sum > 0; i++) {
        molecules[gene.first() + i] = level * weights[i] / sum;
      }
    }
    return molecules;
  }

  /** Whether a gene's molecules are lost before they are sequenced. */
  public boolean dropsOut(Specimen specimen, Locus gene) {
    return RandomStream.DROPOUT.rng(seed, specimen.index(), gene.first()).nextDouble()
        < design.dropout;
  }

  public List<ChangeRow> changes() {
    List<ChangeRow> rows = new ArrayList<>();
    for (Locus gene : transcriptome.genes()) {
      double total = total(reference, gene);
      boolean changed = !Arrays.equals(slice(reference, gene), slice(test, gene));
      for (int index = gene.first(); index < gene.unspliced(); index++) {
        double before = reference[index] / total;
        double after = test[index] / total;
        String id = transcriptome.template(index).id();
        rows.add(new ChangeRow(id, gene.id(), before, after, after - before, changed));
      }
    }
    return rows;
  }

  public static double total(double[] molecules, Locus gene) {
    return Vectors.sum(slice(molecules, gene));
  }

  private static double[] slice(double[] molecules, Locus gene) {
    return Arrays.copyOfRange(molecules, gene.first(), gene.unspliced());
  }

  /** Moves molecules from the major isoform to another one. */
  private void change(Locus gene, Rng rng) {
    int major = gene.first();
    for (int index = gene.first(); index < gene.unspliced(); index++) {
      major = reference[index] > reference[major] ? index : major;
    }
    int other = gene.first() + rng.nextInt(gene.size() - 1);
    double moved =
        Math.min(design.deltaPsi * total(reference, gene), MOST_MOVED * reference[major]);
    test[major] -= moved;
    test[other < major ? other : other + 1] += moved;
  }
}
