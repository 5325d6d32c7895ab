package org.isopath.tools.splicereport;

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

/**
 * Counts the paths of each allele into the details, one sample at a time. It counts with {@link
 * AlleleModel}, as test-pairadise does, so the arcs are what that tested.
 */
final class AlleleFiller {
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
  private final List<List<Detail>> islands;

  AlleleFiller(Study study, SpliceGraph graph, Details details) {
    this.catalog = study.catalog();
    this.graph = graph;
    this.models = new FragmentModels(study.files());
    this.islands = details.byIsland(true);
  }

  void add(Path file) {
    AlleleCounts counts = AlleleCounts.read(file, graph);
    FragmentModel fragments = models.of(counts.stamp());
    for (List<Detail> details : islands) {
      Island island = details.get(0).region().orElseThrow().island();
      Map<String, List<AlleleCount>> bySnp =
          counts.islands().getOrDefault(island.index(), List.of()).stream()
              .collect(Collectors.groupingBy(count -> count.snp().nameOn(island.contig())));
      for (Detail detail : details) {
        List<AlleleCount> paths = bySnp.getOrDefault(detail.subject().snp(), List.of());
        catalog
            .event(detail.subject().id())
            .filter(event -> !paths.isEmpty())
            .ifPresent(event -> add(detail, new AlleleModel(event), paths, fragments));
      }
    }
  }

  private void add(
      Detail detail, AlleleModel model, List<AlleleCount> paths, FragmentModel fragments) {
    Snp snp = paths.get(0).snp();
    Optional<AlleleModel.Counts> counts = model.at(snp, paths, fragments);
    if (counts.isEmpty()) {
      return;
    }
    Track.ReadSize reads = Track.ReadSize.of(fragments.reads());
    double[] shares =
        paths.stream()
            .mapToDouble(count -> model.at(snp, List.of(count), fragments).isPresent() ? 1 : 0)
            .toArray();
    for (Allele allele : Allele.values()) {
      read(detail.reading(fragments.sample(), allele.at(snp)), allele, counts.get(), fragments);
      Track track = detail.track(allele.at(snp));
      track.addSample(fragments.sample());
      for (int i = 0; i < shares.length; i++) {
        AlleleCount count = paths.get(i);
        double all = allele.of(count.reference(), count.alternate());
        track.addDepth(count.path(), all, reads);
        track.addArcs(count.path(), all, shares[i]);
      }
    }
  }

  private void read(
      Detail.Reading reading, Allele allele, AlleleModel.Counts counts, FragmentModel fragments) {
    double included = allele.of(counts.inclusion());
    double skipped = allele.of(counts.skipping());
    reading.unique().put(Site.INCLUSION, included);
    reading.unique().put(Site.SKIPPING, skipped);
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
      reading.psi().put(Site.INCLUSION, Shares.of(mixture, 1).get(0));
    }
  }
}
