package org.isopath.cohort.internal.input;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isopath.graph.Site;
import org.isopath.graph.SpliceModule;
import org.isopath.graph.internal.Locus;

/**
 * A set of isoforms whose shares are tested together: a splicing module, an event or a gene. The
 * rest of this package calls them all modules.
 *
 * @param geneId empty if the input names no gene, like {@code geneName}
 * @param site its place in the graph, if the input has a graph
 */
public record Unit(
    String id,
    String geneId,
    String geneName,
    List<String> isoformIds,
    Set<String> novelIsoformIds,
    Optional<Site> site) {
  /** A unit of which no isoform is known to be novel. */
  public Unit(String id, String geneId, String geneName, List<String> isoformIds) {
    this(id, geneId, geneName, isoformIds, Set.of(), Optional.empty());
  }

  public static Unit of(Site site) {
    Set<String> novel =
        IntStream.range(0, site.forms().size())
            .filter(form -> site.forms().get(form).novel())
            .mapToObj(site.names()::get)
            .collect(Collectors.toUnmodifiableSet());
    return new Unit(
        site.id(), site.gene().id(), site.gene().name(), site.names(), novel, Optional.of(site));
  }

  /** Where it is, as {@code contig:start-end}; empty if neither a graph nor its names tell. */
  public String locus() {
    return site.map(Locus::of).orElseGet(() -> Locus.named(id, isoformIds));
  }

  public boolean isTooLarge() {
    return isoformIds.size() > SpliceModule.MAX_ISOFORMS;
  }
}
