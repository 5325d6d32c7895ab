package org.isopath.cohort.internal.input;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isopath.graph.Site;
import org.isopath.graph.SpliceModule;

/**
 * A set of isoforms whose shares are tested together: a splicing module, an event or a gene. The
 * rest of this package calls them all modules.
 *
 * @param geneId empty if the input names no gene, like {@code geneName}
 */
public record Unit(
    String id,
    String geneId,
    String geneName,
    List<String> isoformIds,
    Set<String> novelIsoformIds) {
  /** A unit of which no isoform is known to be novel. */
  public Unit(String id, String geneId, String geneName, List<String> isoformIds) {
    this(id, geneId, geneName, isoformIds, Set.of());
  }

  public static Unit of(Site site) {
    Set<String> novel =
        IntStream.range(0, site.forms().size())
            .filter(form -> site.forms().get(form).novel())
            .mapToObj(site.names()::get)
            .collect(Collectors.toUnmodifiableSet());
    return new Unit(site.id(), site.gene().id(), site.gene().name(), site.names(), novel);
  }

  public boolean isTooLarge() {
    return isoformIds.size() > SpliceModule.MAX_ISOFORMS;
  }
}
