package org.isopath.tools.splicereport.internal.plot;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.isopath.core.Words;
import org.isopath.counts.AlleleCount;
import org.isopath.counts.AlleleCounts;
import org.isopath.counts.Snp;
import org.isopath.graph.Island;
import org.isopath.graph.Site;
import org.isopath.graph.SpliceGraph;
import org.isopath.model.AlleleModel;
import org.isopath.model.FragmentModel;
import org.isopath.model.Mixture;
import org.isopath.tools.splicereport.internal.input.Catalog;
import org.isopath.tools.splicereport.internal.input.FragmentModels;
import org.isopath.tools.splicereport.internal.input.Study;
import org.isopath.tools.splicereport.internal.sashimi.Track;

/**
 * Counts the paths of each allele for the plots, one sample at a time. It counts with {@link
 * AlleleModel}, as test-pairadise does, so the arcs are what that tested.
 */
public final class AlleleCounter {
  private enum Allele {
    REFERENCE,
    ALTERNATE;

    double of(double reference, double alternate) {
      return this == REFERENCE ? reference : alternate;
    }

    double of(AlleleModel.FormCounts counts) {
      return of(counts.reference(), counts.alternate());
    }

    String at(Snp snp) {
      return "%s allele (%s)"
          .formatted(
              Words.underscored(this), this == REFERENCE ? snp.reference() : snp.alternate());
    }
  }

  private final Catalog catalog;
  private final SpliceGraph graph;
  private final FragmentModels models;
  private final List<List<PlotData>> islands;

  public AlleleCounter(Study study, SpliceGraph graph, PlotSelection plots) {
    this.catalog = study.catalog();
    this.graph = graph;
    this.models = study.models();
    this.islands = plots.byIsland(true);
  }

  public void add(Path file) {
    AlleleCounts counts = AlleleCounts.read(file, graph);
    FragmentModel fragments = models.of(counts.stamp());
    for (List<PlotData> plots : islands) {
      Island island = plots.get(0).inGraph().orElseThrow().site().island();
      Map<String, List<AlleleCount>> bySnp =
          counts.islands().getOrDefault(island.index(), List.of()).stream()
              .collect(Collectors.groupingBy(count -> count.snp().nameOn(island.contig())));
      for (PlotData plot : plots) {
        List<AlleleCount> paths = bySnp.getOrDefault(plot.key().snp(), List.of());
        catalog
            .event(plot.key().id())
            .filter(event -> !paths.isEmpty())
            .ifPresent(event -> add(plot, new AlleleModel(event), paths, fragments));
      }
    }
  }

  private void add(
      PlotData plot, AlleleModel model, List<AlleleCount> paths, FragmentModel fragments) {
    Snp snp = paths.get(0).snp();
    Optional<AlleleModel.Counts> counts = model.at(snp, paths, fragments);
    if (counts.isEmpty()) {
      return;
    }
    GraphRegion region = plot.inGraph().orElseThrow();
    double[] shares =
        paths.stream()
            .mapToDouble(count -> model.at(snp, List.of(count), fragments).isPresent() ? 1 : 0)
            .toArray();
    for (Allele allele : Allele.values()) {
      read(plot.valuesOf(fragments.sample(), allele.at(snp)), allele, counts.get(), fragments);
      Track track = plot.track(allele.at(snp));
      track.addSample(fragments.sample());
      double[] all =
          paths.stream()
              .mapToDouble(count -> allele.of(count.reference(), count.alternate()))
              .toArray();
      track.addDepth(
          region.estimatedDepth(
              paths.stream().map(AlleleCount::path).toList(), all, fragments.reads()),
          false);
      for (int i = 0; i < shares.length; i++) {
        region.addArcs(List.of(track), paths.get(i).path(), all[i], shares[i]);
      }
    }
  }

  private void read(
      PlotData.SampleValues values,
      Allele allele,
      AlleleModel.Counts counts,
      FragmentModel fragments) {
    double included = allele.of(counts.inclusion());
    double skipped = allele.of(counts.skipping());
    values.unique().put(Site.INCLUSION, included);
    values.unique().put(Site.SKIPPING, skipped);
    double inclusionLength = counts.inclusion().length();
    double skippingLength = counts.skipping().length();
    if (models.has(fragments.sample())
        && included + skipped > 0
        && inclusionLength > 0
        && skippingLength > 0) {
      Mixture mixture =
          new Mixture.Builder(inclusionLength, skippingLength)
              .add(included, inclusionLength, 0)
              .add(skipped, 0, skippingLength)
              .build();
      values.psi().put(Site.INCLUSION, Shares.of(mixture).get(0));
    }
  }
}
