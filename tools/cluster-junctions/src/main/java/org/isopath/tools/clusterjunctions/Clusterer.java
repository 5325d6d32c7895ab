package org.isopath.tools.clusterjunctions;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.isopath.core.InputException;
import org.isopath.core.Log;
import org.isopath.core.Numbers;
import org.isopath.counts.internal.junctions.Intron;
import org.isopath.graph.SpliceModule;
import org.isopath.graph.internal.DisjointSets;
import org.isopath.graph.internal.Multimaps;

/**
 * Filters the introns of a cohort, and links those that share a splice site, as LeafCutter does.
 */
final class Clusterer {
  /** Why a junction is left out. */
  private enum Loss {
    FEW_READS("below --min-reads"),
    LONG_INTRON("above --max-intron"),
    SMALL_SHARE("below --min-share and --min-sample-share"),
    LARGE_CLUSTER("beyond the " + SpliceModule.MAX_ISOFORMS + " commonest of a cluster"),
    SINGLE("that share no splice site"),
    SMALL_CLUSTER("in clusters below --min-cluster-reads");

    private final String text;

    Loss(String text) {
      this.text = text;
    }
  }

  private final JunctionCohort cohort;
  private final KnownIntrons known;
  private final Filters filters;
  private final double[] totals;
  private final Map<Loss, Integer> losses = new EnumMap<>(Loss.class);

  /** The numbers of the two splice sites of each intron that has enough reads; -1 for others. */
  private final int[] leftSites;

  private final int[] rightSites;
  private final Map<SpliceSite, Integer> siteNumbers = new HashMap<>();

  Clusterer(JunctionCohort cohort, KnownIntrons known, Filters filters) {
    this.cohort = cohort;
    this.known = known;
    this.filters = filters;
    totals = cohort.totals();
    leftSites = new int[totals.length];
    rightSites = new int[totals.length];
  }

  /** The clusters in genomic order. Fails if there is none. */
  List<Cluster> run(Log log) {
    int[] candidates = candidates();
    BitSet passing = passing(candidates);
    lose(Loss.SMALL_SHARE, candidates.length - passing.cardinality());
    List<Cluster> clusters = new ArrayList<>();
    linked(passing.stream().boxed().toList()).forEach(group -> addClusters(group, clusters));
    clusters.sort(Comparator.comparing(Cluster::first));
    String lost =
        losses.entrySet().stream()
            .filter(loss -> loss.getValue() > 0)
            .map(loss -> Numbers.grouped(loss.getValue()) + " " + loss.getKey().text)
            .collect(Collectors.joining(", "));
    if (clusters.isEmpty()) {
      throw new InputException(
          lost.isEmpty()
              ? "the files have no junction"
              : "no cluster is left, with the junctions "
                  + lost
                  + "; lower that limit, or give more samples");
    }
    log.note(
        "%s %s clusters of %s junctions; left out: %s"
            .formatted(
                cohort.size() == 1
                    ? "the sample gives"
                    : Numbers.grouped(cohort.size()) + " samples give",
                Numbers.grouped(clusters.size()),
                Numbers.grouped(
                    clusters.stream().mapToLong(cluster -> cluster.places().length).sum()),
                lost.isEmpty() ? "none" : lost));
    return clusters;
  }

  private int[] candidates() {
    Arrays.fill(leftSites, -1);
    IntArrayList candidates = new IntArrayList();
    for (int place = 0; place < totals.length; place++) {
      Intron intron = cohort.introns().get(place);
      if (totals[place] < filters.minReads()) {
        lose(Loss.FEW_READS, 1);
      } else if (intron.end() - intron.start() >= filters.maxIntron()
          && !known.isAnnotated(intron)) {
        lose(Loss.LONG_INTRON, 1);
      } else {
        leftSites[place] =
            siteNumbers.computeIfAbsent(SpliceSite.left(intron), site -> siteNumbers.size());
        rightSites[place] =
            siteNumbers.computeIfAbsent(SpliceSite.right(intron), site -> siteNumbers.size());
        candidates.add(place);
      }
    }
    return candidates.toIntArray();
  }

  /** The candidates that have their share in the sum of all samples, or in any one. */
  private BitSet passing(int[] candidates) {
    BitSet passing = new BitSet();
    mark(candidates, totals, filters.minShare(), passing);
    double[] own = new double[totals.length];
    for (int sample = 0; sample < cohort.size(); sample++) {
      cohort.forEach(sample, (place, reads) -> own[place] += leftSites[place] < 0 ? 0 : reads);
      mark(candidates, own, filters.minSampleShare(), passing);
      for (int place : candidates) {
        own[place] = 0;
      }
    }
    return passing;
  }

  private void mark(int[] candidates, double[] reads, double share, BitSet passing) {
    double[] most = new double[siteNumbers.size()];
    for (int place : candidates) {
      most[leftSites[place]] = Math.max(most[leftSites[place]], reads[place]);
      most[rightSites[place]] = Math.max(most[rightSites[place]], reads[place]);
    }
    for (int place : candidates) {
      if (reads[place]
          >= Math.max(
              filters.minReads(),
              share * Math.max(most[leftSites[place]], most[rightSites[place]]))) {
        passing.set(place);
      }
    }
  }

  private Collection<List<Integer>> linked(List<Integer> places) {
    DisjointSets sets = new DisjointSets(places.size());
    Map<Integer, Integer> firstAtSite = new HashMap<>();
    for (int i = 0; i < places.size(); i++) {
      sets.join(i, firstAtSite.merge(leftSites[places.get(i)], i, Math::min));
      sets.join(i, firstAtSite.merge(rightSites[places.get(i)], i, Math::min));
    }
    Map<Integer, List<Integer>> groups = new HashMap<>();
    for (int i = 0; i < places.size(); i++) {
      Multimaps.put(groups, sets.root(i), places.get(i));
    }
    return groups.values();
  }

  private void addClusters(List<Integer> group, List<Cluster> clusters) {
    group.sort(Comparator.comparing(cohort.introns()::get));
    if (group.size() > SpliceModule.MAX_ISOFORMS) {
      // Rare junctions chain the parts of a gene together; drop a tenth, and link the rest anew.
      group.sort(Comparator.comparingDouble(place -> -totals[place]));
      int kept = Math.max(SpliceModule.MAX_ISOFORMS, group.size() * 9 / 10);
      lose(Loss.LARGE_CLUSTER, group.size() - kept);
      linked(group.subList(0, kept)).forEach(part -> addClusters(part, clusters));
      return;
    }
    double[] reads = group.stream().mapToDouble(place -> totals[place]).toArray();
    if (group.size() == 1 && !filters.keepSingle()) {
      lose(Loss.SINGLE, 1);
    } else if (Arrays.stream(reads).sum() < filters.minClusterReads()) {
      lose(Loss.SMALL_CLUSTER, group.size());
    } else {
      clusters.add(
          new Cluster(
              group.stream().map(cohort.introns()::get).toList(),
              group.stream().mapToInt(place -> place).toArray(),
              reads));
    }
  }

  private void lose(Loss loss, int junctions) {
    losses.merge(loss, junctions, Integer::sum);
  }
}
