package org.isopath.tools.testrmatsiso;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isopath.graph.Event;
import org.isopath.graph.Form;
import org.isopath.graph.Gene;
import org.isopath.graph.Island;
import org.isopath.graph.SpliceModule;
import org.isopath.graph.Strand;
import org.isopath.graph.Transcript;

/**
 * A unit's place in the splice graph.
 *
 * @param forms its isoforms, in the order of the unit's names for them
 */
record Site(Unit unit, Island island, Gene gene, List<Form> forms) {
  static Site of(SpliceModule module) {
    List<String> names =
        IntStream.range(0, module.isoforms().size()).mapToObj(module::isoformId).toList();
    return named(module.id(), names, module.island(), module.gene(), module.isoforms());
  }

  static Site of(Event event) {
    List<String> names = List.of("inclusion", "skipping");
    return named(event.id(), names, event.island(), event.gene(), event.forms());
  }

  /** A gene's whole transcripts, leaving out any that are not on the strand of the first. */
  static Site of(Island island, Gene gene) {
    Strand strand = gene.transcripts().get(0).isoform().strand();
    List<Transcript> transcripts =
        gene.transcripts().stream().filter(one -> one.isoform().strand() == strand).toList();
    List<Form> forms =
        transcripts.stream()
            .map(
                one ->
                    new Form(one.isoform(), List.of(one), one.origin() == Transcript.Origin.NOVEL))
            .toList();
    return named(gene.id(), transcripts.stream().map(Transcript::id).toList(), island, gene, forms);
  }

  /** Whether there is anything to count: two isoforms or more, and not too many. */
  boolean isCountable() {
    return forms.size() > 1 && !unit.isTooLarge();
  }

  private static Site named(
      String id, List<String> isoformIds, Island island, Gene gene, List<Form> forms) {
    Set<String> novel =
        IntStream.range(0, forms.size())
            .filter(i -> forms.get(i).novel())
            .mapToObj(isoformIds::get)
            .collect(Collectors.toUnmodifiableSet());
    return new Site(new Unit(id, gene.id(), gene.name(), isoformIds, novel), island, gene, forms);
  }
}
