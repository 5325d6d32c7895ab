package org.isopath.tools.dicefit;

import java.util.List;
import java.util.function.IntFunction;
import org.isopath.cohort.internal.rows.DiceStatus;
import org.isopath.core.cli.Context;
import org.isopath.counts.internal.Flag;
import org.isopath.graph.Site;
import org.isopath.graph.internal.Locus;
import org.isopath.stats.Rng;

/** Fits every gene under one prior. */
final class Analysis {
  static final int MAX_ISOFORMS = 200;

  /** The greatest product of isoforms and basis functions; the work grows with its cube. */
  private static final int MAX_CURVE_VARIABLES = 2000;

  /** How a posterior is summarised. */
  enum Sampler {
    LAPLACE,
    MH
  }

  private final Latents changing;
  private final Latents constant;
  private final Sampler sampler;
  private final int iterations;

  Analysis(Prior prior, Timeline timeline, Sampler sampler, int iterations) {
    changing = new Latents(prior, timeline);
    constant = new Latents(prior.constant(), timeline.withoutPredictions());
    this.sampler = sampler;
    this.iterations = iterations;
  }

  List<GeneResult> fit(List<GeneCourse> genes, Context context) {
    IntFunction<GeneResult> task =
        index -> fit(genes.get(index), Rng.stream(context.seed(), index));
    return context.parallel().map(context.log(), "fitting genes", genes.size(), task);
  }

  private GeneResult fit(GeneCourse gene, Rng rng) {
    int isoforms = gene.isoformCount();
    if (gene.fragments() == 0) {
      return unfitted(gene, Share.UNKNOWN, DiceStatus.NO_FRAGMENTS);
    }
    if (isoforms == 1) {
      return unfitted(gene, Share.WHOLE, DiceStatus.ONE_ISOFORM);
    }
    if (isoforms > MAX_ISOFORMS || isoforms * changing.rank() > MAX_CURVE_VARIABLES) {
      return unfitted(gene, Share.UNKNOWN, DiceStatus.TOO_MANY_ISOFORMS);
    }
    LaplaceFit fit = new LaplaceFit(changing, gene.mixtures());
    Curves curves =
        sampler == Sampler.MH
            ? new HamiltonianChain(fit, rng).curves(gene.sets(), iterations)
            : fit.curves(gene.sets());
    double logFactor = fit.logEvidence() - new LaplaceFit(constant, gene.mixtures()).logEvidence();
    return result(
        gene, curves, logFactor, curves.converged() ? DiceStatus.OK : DiceStatus.NOT_CONVERGED);
  }

  private GeneResult unfitted(GeneCourse gene, Share share, DiceStatus status) {
    Curves curves = Curves.filled(gene.sets().size(), changing.timeline().size(), share);
    return result(gene, curves, Double.NaN, status);
  }

  private GeneResult result(GeneCourse gene, Curves curves, double logFactor, DiceStatus status) {
    Timeline timeline = changing.timeline();
    double[] fragments = gene.fragments(timeline);
    Curves known = changing.prior().isSeparate() ? curves.onlyWhereSeen(fragments) : curves;
    return new GeneResult(
        gene.gene(),
        Locus.of(Site.of(gene.island(), gene.gene())),
        timeline,
        fragments,
        known,
        logFactor,
        status,
        Flag.names(gene.flags()));
  }
}
