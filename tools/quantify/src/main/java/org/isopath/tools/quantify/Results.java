package org.isopath.tools.quantify;

import java.util.ArrayList;
import java.util.List;
import org.isopath.cohort.internal.rows.IsoformRow;
import org.isopath.counts.internal.Flag;
import org.isopath.graph.Gene;
import org.isopath.graph.Site;
import org.isopath.graph.Transcript;
import org.isopath.graph.internal.Locus;
import org.isopath.tools.quantify.IslandEstimate.Uncertainty;

/** The fits of all islands as rows, in the order of the graph. */
final class Results {
  private final String sample;
  private final List<IslandData> islands;
  private final List<IslandEstimate> estimates;
  private final List<IsoformRow> isoforms = new ArrayList<>();
  private final List<GeneRow> genes = new ArrayList<>();

  Results(String sample, List<IslandData> islands, List<IslandEstimate> estimates) {
    this.sample = sample;
    this.islands = islands;
    this.estimates = estimates;
    List<double[]> fragments = new ArrayList<>();
    double molecules = 0;
    for (int i = 0; i < islands.size(); i++) {
      fragments.add(
          islands.get(i).fragments(estimates.get(i).geneFragments(), estimates.get(i).psi()));
      for (int d = 0; d < fragments.get(i).length; d++) {
        molecules += fragments.get(i)[d] / islands.get(i).mixture().effectiveLength(d);
      }
    }
    for (int i = 0; i < islands.size(); i++) {
      for (int gene = 0; gene < islands.get(i).genes().count(); gene++) {
        addGene(islands.get(i), estimates.get(i), gene, fragments.get(i), 1e6 / molecules);
      }
    }
  }

  List<IsoformRow> isoforms() {
    return isoforms;
  }

  List<GeneRow> genes() {
    return genes;
  }

  double fragments() {
    return genes.stream().mapToDouble(GeneRow::fragments).sum();
  }

  double unexplainedShare() {
    double unexplained = genes.stream().mapToDouble(GeneRow::unexplainedFragments).sum();
    return unexplained / (unexplained + fragments());
  }

  /** The fragments of every isoform in one posterior draw. */
  double[] draw(int index) {
    double[] fragments = new double[isoforms.size()];
    int row = 0;
    for (int i = 0; i < islands.size(); i++) {
      List<float[]> draws = estimates.get(i).draws();
      for (int d = 0; d < islands.get(i).mixture().isoformCount(); d++, row++) {
        fragments[row] = draws.isEmpty() ? isoforms.get(row).fragments() : draws.get(index)[d];
      }
    }
    return fragments;
  }

  private void addGene(
      IslandData data, IslandEstimate estimate, int index, double[] fragments, double tpmScale) {
    Gene gene = data.island().genes().get(index);
    String locus = Locus.of(Site.of(data.island(), gene));
    double total = estimate.geneFragments()[index];
    // Multiplying by this blanks what is unknown without fragments.
    double known = total > 0 ? 1 : Double.NaN;
    Uncertainty uncertainty = estimate.uncertainty();
    double tpm = 0;
    double meanLength = 0;
    int d = data.genes().from(index);
    for (Transcript transcript : gene.transcripts()) {
      double length = data.mixture().effectiveLength(d);
      double psi = estimate.psi()[d];
      IsoformRow row =
          new IsoformRow(
              transcript.id(),
              gene.id(),
              gene.name(),
              data.island().length(transcript.isoform()),
              length,
              fragments[d],
              tpmScale * fragments[d] / length,
              fragments[d] / total,
              known * psi,
              // A mode, or the mean of a very skewed posterior, may lie outside the middle 95%.
              known * Math.min(psi, uncertainty.low()[d]),
              known * Math.max(psi, uncertainty.high()[d]),
              known * uncertainty.sd()[d],
              transcript.origin() == Transcript.Origin.NOVEL,
              sample,
              Flag.names(data.flags().get(index)),
              locus);
      isoforms.add(row);
      tpm += row.tpm();
      meanLength += length * (total > 0 ? psi : 1.0 / gene.transcripts().size());
      d++;
    }
    double unexplained = data.unexplained()[index];
    genes.add(
        new GeneRow(
            gene.id(),
            gene.name(),
            gene.transcripts().size(),
            meanLength,
            total,
            tpm,
            unexplained,
            unexplained / (unexplained + total),
            known * Math.floor(uncertainty.effectiveDraws()[index]),
            total > 0 ? uncertainty.status()[index] : Status.NO_FRAGMENTS,
            data.unspliced()[index],
            Flag.names(data.flags().get(index)),
            locus));
  }
}
