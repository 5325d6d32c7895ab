package org.isopath.tools.splicereport.internal.table;

import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Counts the tested and changed rows of a table, by type and by gene. */
public final class ChangeSummary {
  /**
   * The rows of one type of event or module.
   *
   * @param longer the changes towards the longer form: an included exon, a retained intron or a
   *     longer exon
   * @param other the changes that have no such direction
   */
  public record OfType(String type, int tested, int longer, int shorter, int other) {
    private OfType plus(OfType more) {
      return new OfType(
          type,
          tested + more.tested,
          longer + more.longer,
          shorter + more.shorter,
          other + more.other);
    }
  }

  /** A tested gene; {@code id} is empty if only its name is known. */
  public record TestedGene(String id, String name) {}

  private final SortedMap<String, OfType> types = new TreeMap<>();
  private final SortedMap<TestedGene, Boolean> genes =
      new TreeMap<>(Comparator.comparing(TestedGene::name).thenComparing(TestedGene::id));

  /**
   * Takes a tested row, whose {@code direction} is positive towards the longer form, and 0 or NaN
   * if it has none.
   */
  void add(String type, TestedGene gene, boolean changed, double direction) {
    int longer = changed && direction > 0 ? 1 : 0;
    int shorter = changed && direction < 0 ? 1 : 0;
    types.merge(
        type,
        new OfType(type, 1, longer, shorter, changed ? 1 - longer - shorter : 0),
        OfType::plus);
    if (!gene.name().isEmpty()) {
      genes.merge(gene, changed, Boolean::logicalOr);
    }
  }

  public List<OfType> byType() {
    return List.copyOf(types.values());
  }

  /** Whether each tested gene has a change. */
  public SortedMap<TestedGene, Boolean> genes() {
    return genes;
  }

  public long changedGenes() {
    return genes.values().stream().filter(changed -> changed).count();
  }
}
