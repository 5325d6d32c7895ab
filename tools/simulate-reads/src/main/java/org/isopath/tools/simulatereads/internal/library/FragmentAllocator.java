package org.isopath.tools.simulatereads.internal.library;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.isopath.core.InputException;
import org.isopath.stats.Rng;
import org.isopath.stats.Vectors;
import org.isopath.tools.simulatereads.internal.design.Specimen;
import org.isopath.tools.simulatereads.internal.design.TrueExpression;
import org.isopath.tools.simulatereads.internal.design.TruthRow;
import org.isopath.tools.simulatereads.internal.reference.RandomStream;
import org.isopath.tools.simulatereads.internal.reference.Template;
import org.isopath.tools.simulatereads.internal.reference.Transcriptome;
import org.isopath.tools.simulatereads.internal.reference.Transcriptome.Locus;

/**
 * Draws how many of a specimen's fragments come from each template, in proportion to molecules
 * times effective length.
 */
public final class FragmentAllocator {
  private static final double MILLION = 1e6;

  private final Transcriptome transcriptome;
  private final TrueExpression expression;
  private final LibraryOptions library;
  private final int haplotypes;
  private final long seed;
  private final Map<Integer, Protocol> protocols;

  /** Takes the protocol of each group. */
  public FragmentAllocator(
      Transcriptome transcriptome,
      TrueExpression expression,
      Map<Integer, Protocol> protocols,
      LibraryOptions library,
      int haplotypes,
      long seed) {
    this.transcriptome = transcriptome;
    this.expression = expression;
    this.protocols = protocols;
    this.library = library;
    this.haplotypes = haplotypes;
    this.seed = seed;
  }

  /** A pool for each haplotype. It is the same at every call. */
  public List<Pool> pools(Specimen specimen) {
    int templates = transcriptome.templates().size();
    double[] weights = new double[haplotypes * templates];
    for (int haplotype = 0; haplotype < haplotypes; haplotype++) {
      double[] yields = yields(specimen, expression.molecules(specimen, haplotype == 1));
      System.arraycopy(yields, 0, weights, haplotype * templates, templates);
    }
    if (Vectors.sum(weights) == 0) {
      throw new InputException(
          "no expressed transcript of %s is long enough for a fragment; lower --fragment-mean, --silent or --dropout"
              .formatted(specimen.name()));
    }
    int[] counts = multinomial(weights, RandomStream.ALLOCATION.rng(seed, specimen.index()));
    List<Pool> pools = new ArrayList<>();
    for (int haplotype = 0; haplotype < haplotypes; haplotype++) {
      int[] serials = new int[templates + 1];
      System.arraycopy(counts, haplotype * templates, serials, 1, templates);
      for (int t = 0; t < templates; t++) {
        serials[t + 1] += serials[t];
      }
      pools.add(
          new Pool(
              haplotypes * specimen.index() + haplotype,
              specimen,
              protocol(specimen),
              haplotype == 1,
              serials));
    }
    return pools;
  }

  public List<TruthRow> truth(Specimen specimen) {
    double[] molecules = new double[transcriptome.templates().size()];
    int[] fragments = new int[molecules.length];
    for (Pool pool : pools(specimen)) {
      double[] own = expression.molecules(specimen, pool.alternative());
      Arrays.setAll(molecules, t -> molecules[t] + own[t]);
      Arrays.setAll(fragments, t -> fragments[t] + pool.count(t));
    }
    double[] shares = Vectors.normalised(captured(specimen, molecules));
    List<TruthRow> rows = new ArrayList<>();
    for (Locus gene : transcriptome.genes()) {
      double total = TrueExpression.total(molecules, gene);
      for (int t = gene.first(); t < gene.unspliced(); t++) {
        Template transcript = transcriptome.template(t);
        rows.add(
            new TruthRow(
                transcript.id(),
                gene.id(),
                transcript.length(),
                protocol(specimen).effectiveLength(t),
                fragments[t],
                MILLION * shares[t],
                molecules[t] / total,
                specimen.name()));
      }
    }
    return rows;
  }

  private double[] captured(Specimen specimen, double[] molecules) {
    double[] captured = molecules.clone();
    for (Locus gene : transcriptome.genes()) {
      if (expression.dropsOut(specimen, gene)) {
        Arrays.fill(captured, gene.first(), gene.unspliced(), 0);
      }
    }
    return captured;
  }

  private Protocol protocol(Specimen specimen) {
    return Objects.requireNonNull(protocols.get(specimen.group()));
  }

  /** The expected fragments of each template, on any scale. */
  private double[] yields(Specimen specimen, double[] molecules) {
    Protocol protocol = protocol(specimen);
    double[] captured = captured(specimen, molecules);
    double[] yields = new double[captured.length];
    Arrays.setAll(yields, t -> captured[t] * protocol.effectiveLength(t));
    double intronicOdds = library.intronic / (1 - library.intronic);
    for (Locus gene : transcriptome.genes()) {
      double ratio =
          protocol.departures().unspliced().ratio(RandomStream.UNSPLICED.rng(seed, gene.first()));
      yields[gene.unspliced()] =
          intronicOdds * TrueExpression.total(yields, gene)
              + ratio
                  * TrueExpression.total(captured, gene)
                  * protocol.effectiveLength(gene.unspliced());
    }
    return yields;
  }

  /** Draws a multinomial as a series of conditional binomials. */
  private int[] multinomial(double[] weights, Rng rng) {
    double[] upTo = weights.clone();
    for (int i = 1; i < upTo.length; i++) {
      upTo[i] += upTo[i - 1];
    }
    int[] counts = new int[weights.length];
    int left = library.fragments;
    for (int i = weights.length - 1; left > 0; i--) {
      counts[i] = rng.nextBinomial(left, weights[i] / upTo[i]);
      left -= counts[i];
    }
    return counts;
  }
}
