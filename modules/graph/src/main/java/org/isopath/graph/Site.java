package org.isopath.graph;

import java.util.List;
import java.util.stream.IntStream;

/**
 * An event, a module or a whole gene, as the forms whose shares are estimated together. Tests and
 * plots both take their forms from here, so that they count the same fragments.
 *
 * @param names those of {@code forms}, as result tables have them
 */
public record Site(String id, Island island, Gene gene, List<String> names, List<Form> forms) {
  /** The name of an event's first form. */
  public static final String INCLUSION = "inclusion";

  /** The name of an event's second form. */
  public static final String SKIPPING = "skipping";

  public Site {
    names = List.copyOf(names);
    forms = List.copyOf(forms);
  }

  public static Site of(Event event) {
    return new Site(
        event.id(), event.island(), event.gene(), List.of(INCLUSION, SKIPPING), event.forms());
  }

  public static Site of(SpliceModule module) {
    List<String> names =
        IntStream.range(0, module.isoforms().size()).mapToObj(module::isoformId).toList();
    return new Site(module.id(), module.island(), module.gene(), names, module.isoforms());
  }

  /** A gene's whole transcripts, on whichever strand. */
  public static Site of(Island island, Gene gene) {
    List<Transcript> transcripts = gene.transcripts();
    return new Site(
        gene.id(),
        island,
        gene,
        transcripts.stream().map(Transcript::id).toList(),
        transcripts.stream().map(one -> Form.of(one.isoform(), List.of(one))).toList());
  }

  public boolean isWholeGene() {
    return id.equals(gene.id());
  }

  /** Whether there are forms to tell apart, and no more than a test takes. */
  public boolean isCountable() {
    return forms.size() > 1 && forms.size() <= SpliceModule.MAX_ISOFORMS;
  }

  /** The strand of the forms; unknown for a gene that has transcripts on both. */
  public Strand strand() {
    Strand first = forms.get(0).isoform().strand();
    return forms.stream().allMatch(form -> form.isoform().strand() == first)
        ? first
        : Strand.UNKNOWN;
  }
}
