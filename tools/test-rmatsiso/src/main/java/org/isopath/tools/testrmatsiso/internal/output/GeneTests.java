package org.isopath.tools.testrmatsiso.internal.output;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isopath.cohort.internal.rows.GeneTestRow;
import org.isopath.cohort.internal.rows.ModuleRow;
import org.isopath.cohort.internal.rows.TestStatus;
import org.isopath.stats.Fdr;

/** Joins the modules of each gene into one test, so that the FDR holds for genes. */
final class GeneTests {
  private static final Comparator<ModuleRow> BEST_FIRST =
      Comparator.comparingDouble(ModuleRow::pValue).thenComparingDouble(row -> -row.fragments());

  private GeneTests() {}

  /** One row for each gene, from the modules of one contrast. */
  static List<GeneTestRow> of(List<ModuleRow> modules) {
    Map<String, List<ModuleRow>> byGene =
        modules.stream()
            .collect(
                Collectors.groupingBy(GeneTests::geneOf, LinkedHashMap::new, Collectors.toList()));
    List<List<ModuleRow>> genes =
        byGene.values().stream().map(rows -> rows.stream().sorted(BEST_FIRST).toList()).toList();
    double[] pValues = genes.stream().mapToDouble(GeneTests::simes).toArray();
    double[] fdr = Fdr.benjaminiHochberg(pValues);
    return IntStream.range(0, genes.size())
        .mapToObj(i -> row(genes.get(i), pValues[i], fdr[i]))
        .toList();
  }

  /** Simes's p-value is the least one after the Benjamini-Hochberg adjustment. */
  private static double simes(List<ModuleRow> bestFirst) {
    return Fdr.benjaminiHochberg(bestFirst.stream().mapToDouble(ModuleRow::pValue).toArray())[0];
  }

  private static GeneTestRow row(List<ModuleRow> modules, double pValue, double fdr) {
    ModuleRow top = modules.get(0);
    return new GeneTestRow(
        geneOf(top),
        top.contrast(),
        pValue,
        fdr,
        top.status(),
        top.geneName(),
        modules.size(),
        (int) modules.stream().filter(module -> module.status() == TestStatus.OK).count(),
        top.moduleId(),
        top.maxDeltaPsi(),
        top.flags(),
        top.locus(),
        top.change());
  }

  private static String geneOf(ModuleRow module) {
    return module.geneId().isEmpty() ? module.moduleId() : module.geneId();
  }
}
