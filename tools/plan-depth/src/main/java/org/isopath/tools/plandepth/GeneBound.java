package org.isopath.tools.plandepth;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isopath.cohort.internal.rows.DepthRow;
import org.isopath.cohort.internal.rows.DepthStatus;
import org.isopath.counts.ExonPath;
import org.isopath.counts.IslandCounts;
import org.isopath.graph.Gene;
import org.isopath.graph.Island;
import org.isopath.graph.Site;
import org.isopath.graph.internal.Locus;
import org.isopath.model.Mixture;
import org.isopath.model.internal.inference.Information;
import org.isopath.model.internal.library.IslandModel;
import org.isopath.model.internal.library.LibraryModel;
import org.isopath.model.internal.library.PathDistribution;
import org.isopath.model.internal.library.RunAction;
import org.isopath.stats.Vectors;

/**
 * How well the shares of one gene can be estimated.
 *
 * @param psi the shares at which the bounds hold
 * @param bounds on the variance of each share, times the gene's fragments; NaN where there is none
 * @param confounded the groups of transcripts that cannot be told apart
 */
record GeneBound(
    Island island,
    Gene gene,
    double[] psi,
    double[] bounds,
    List<List<Integer>> confounded,
    DepthStatus status) {

  static final int MAX_ISOFORMS = 500;

  /** Takes shares that are all above 0. */
  static GeneBound of(LibraryModel model, Island island, Gene gene, double[] psi) {
    if (psi.length == 1) {
      return new GeneBound(island, gene, psi, new double[1], List.of(), DepthStatus.ONE_ISOFORM);
    }
    if (psi.length > MAX_ISOFORMS) {
      return unbounded(island, gene, psi, DepthStatus.TOO_MANY_ISOFORMS);
    }
    IslandModel inIsland = model.in(island, IslandCounts.EMPTY);
    List<PathDistribution> isoforms =
        gene.transcripts().stream().map(own -> inIsland.under(own.isoform())).toList();
    double[] lengths = isoforms.stream().mapToDouble(PathDistribution::effectiveLength).toArray();
    double meanLength = Vectors.dot(psi, lengths);
    double[][] information =
        information(gene, isoforms, each(psi, d -> psi[d] * lengths[d] / meanLength));
    if (IntStream.range(0, psi.length).anyMatch(d -> information[d][d] == 0)) {
      return unbounded(island, gene, psi, DepthStatus.TOO_SHORT);
    }
    Spectrum spectrum = new Spectrum(information);
    // The gradient is that of psi(d) = (rate(d) / length(d)) / sum of rate / length.
    double[] bounds =
        each(
            psi,
            d ->
                spectrum.bound(
                    each(psi, j -> ((j == d ? 1 : 0) - psi[d]) * meanLength / lengths[j])));
    DepthStatus status =
        Double.isNaN(Vectors.sum(bounds)) ? DepthStatus.NOT_IDENTIFIABLE : DepthStatus.OK;
    return new GeneBound(island, gene, psi, bounds, spectrum.confounded(), status);
  }

  /** The status of one transcript, which may be sound in a gene that is not. */
  DepthStatus status(int isoform) {
    return status == DepthStatus.NOT_IDENTIFIABLE && !Double.isNaN(bounds[isoform])
        ? DepthStatus.OK
        : status;
  }

  /** The transcripts that cannot be told from {@code isoform}. */
  List<String> confoundedWith(int isoform) {
    return confounded.stream()
        .filter(group -> group.contains(isoform))
        .flatMap(List::stream)
        .filter(other -> other != isoform)
        .map(this::id)
        .toList();
  }

  /** The groups, with commas within each and semicolons between them. */
  String confoundedText() {
    return confounded.stream()
        .map(group -> group.stream().map(this::id).collect(Collectors.joining(",")))
        .collect(Collectors.joining(";"));
  }

  String id(int isoform) {
    return gene.transcripts().get(isoform).id();
  }

  /**
   * The Fisher information of one fragment on the isoforms' rates (Huang's thesis, eq. 6.1): that
   * of counts which are as expected. Only ratios of rates are asked about, for which a Poisson
   * total gives the same bound as a fixed one.
   */
  private static double[][] information(
      Gene gene, List<PathDistribution> isoforms, double[] readShares) {
    int size = isoforms.size();
    Map<ExonPath, double[]> paths = new LinkedHashMap<>();
    for (int d = 0; d < size; d++) {
      int isoform = d;
      int[] segments = gene.transcripts().get(d).isoform().segments();
      isoforms
          .get(d)
          .forEachPath(
              IntStream.rangeClosed(0, segments.length).toArray(),
              0,
              segments.length - 1,
              RunAction.ofPaths(
                  segments,
                  (path, p) ->
                      paths.computeIfAbsent(path, unseen -> new double[size])[isoform] += p));
    }
    double[] ones = each(readShares, d -> 1);
    Mixture.Builder expected = new Mixture.Builder(ones);
    paths.values().forEach(each -> expected.add(Vectors.dot(each, readShares), each));
    return Information.observed(expected.build(), readShares, ones);
  }

  private static GeneBound unbounded(Island island, Gene gene, double[] psi, DepthStatus status) {
    return new GeneBound(island, gene, psi, each(psi, d -> Double.NaN), List.of(), status);
  }

  private static double[] each(double[] isoforms, IntToDoubleFunction value) {
    return IntStream.range(0, isoforms.length).mapToDouble(value).toArray();
  }

  String locus() {
    return Locus.of(Site.of(island, gene));
  }

  DepthRow row(Precision precision, Pilot pilot) {
    double needed = precision.fragments(Vectors.max(bounds));
    return new DepthRow(
        gene().id(),
        gene().name(),
        bounds.length,
        Vectors.max(bounds),
        Vectors.sum(bounds) / bounds.length,
        needed,
        Math.ceil(needed / pilot.libraryShare(gene())),
        confoundedText(),
        status(),
        locus());
  }
}
