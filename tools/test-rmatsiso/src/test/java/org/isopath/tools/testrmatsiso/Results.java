package org.isopath.tools.testrmatsiso;

import java.nio.file.Path;
import java.util.List;
import org.isopath.cohort.internal.rows.GeneTestRow;
import org.isopath.cohort.internal.rows.ModuleIsoformRow;
import org.isopath.cohort.internal.rows.ModuleRow;
import org.isopath.cohort.internal.rows.TestStatus;

/** The tables that a run has written under the prefix {@code out}. */
public record Results(
    List<ModuleRow> modules, List<ModuleIsoformRow> isoforms, List<GeneTestRow> genes) {
  public static Results in(Path folder) {
    return new Results(
        ModuleRow.TABLE.read(folder.resolve("out.rmatsiso.tsv")),
        ModuleIsoformRow.TABLE.read(folder.resolve("out.rmatsiso.isoforms.tsv")),
        GeneTestRow.TABLE.read(folder.resolve("out.rmatsiso.genes.tsv")));
  }

  /** The first row of the module whose id starts with {@code id}. */
  public ModuleRow module(String id) {
    return modules.stream().filter(row -> row.moduleId().startsWith(id)).findFirst().orElseThrow();
  }

  public List<ModuleIsoformRow> isoforms(String id) {
    return isoforms.stream().filter(row -> row.moduleId().startsWith(id)).toList();
  }

  public ModuleIsoformRow isoform(String id) {
    return isoforms.stream().filter(row -> row.isoformId().equals(id)).findFirst().orElseThrow();
  }

  /** The share of the tested modules whose p-value is below {@code level}. */
  public double rate(double level) {
    return modules.stream()
        .filter(row -> row.status() == TestStatus.OK)
        .mapToDouble(row -> row.pValue() < level ? 1 : 0)
        .average()
        .orElseThrow();
  }
}
