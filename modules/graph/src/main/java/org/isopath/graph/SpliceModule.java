package org.isopath.graph;

import java.util.List;

/**
 * A part of a gene's graph with one entry and one exit, and the routes through it. The entry or the
 * exit may be the gene's virtual start or end.
 *
 * @param id such as {@code gene;MOD:chr1:200-501:+}, with the last base of the entry and the first
 *     of the exit, or {@code open} for a virtual one
 * @param parentId the module that this one is nested in, or empty
 * @param isoforms two or more, in the order of their chains
 */
public record SpliceModule(
    String id, String parentId, Island island, Gene gene, Pattern pattern, List<Form> isoforms) {
  /** The most isoforms of a module that is estimated and tested. */
  public static final int MAX_ISOFORMS = 100;

  /** The shapes of modules. */
  public enum Pattern {
    SKIPPED_EXON,
    SKIPPED_EXONS,
    MUTUALLY_EXCLUSIVE_EXONS,
    ALTERNATIVE_5_SITE,
    ALTERNATIVE_3_SITE,
    ALTERNATIVE_5_AND_3_SITES,
    RETAINED_INTRON,
    ALTERNATIVE_FIRST_EXON,
    ALTERNATIVE_LAST_EXON,
    COMPLEX_START,
    COMPLEX_END,
    COMPLEX
  }

  public SpliceModule {
    isoforms = List.copyOf(isoforms);
  }

  public Strand strand() {
    return isoforms.get(0).isoform().strand();
  }

  /** The name of one of {@link #isoforms} within this module: {@code iso1}, {@code iso2}, ... */
  public String isoformId(int index) {
    return "iso" + (index + 1);
  }

  /** Whether it has more than {@link #MAX_ISOFORMS} isoforms. */
  public boolean tooLarge() {
    return isoforms.size() > MAX_ISOFORMS;
  }

  /** Whether any isoform needs a junction that the annotation lacks. */
  public boolean novel() {
    return isoforms.stream().anyMatch(Form::novel);
  }
}
