package org.isopath.tools.testrmatsiso;

import java.nio.file.Path;
import java.util.List;

/** The tables that a run has written under the prefix {@code out}. */
record Results(List<ModuleRow> modules, List<IsoformRow> isoforms) {
  static Results in(Path folder) {
    return new Results(
        ModuleRow.TABLE.read(folder.resolve("out.rmatsiso.tsv")),
        IsoformRow.TABLE.read(folder.resolve("out.rmatsiso.isoforms.tsv")));
  }

  /** The first row of the module whose id starts with {@code id}. */
  ModuleRow module(String id) {
    return modules.stream().filter(row -> row.moduleId().startsWith(id)).findFirst().orElseThrow();
  }

  List<IsoformRow> isoforms(String id) {
    return isoforms.stream().filter(row -> row.moduleId().startsWith(id)).toList();
  }

  /** The share of the tested modules whose p-value is below {@code level}. */
  double rate(double level) {
    return modules.stream()
        .filter(row -> row.status() == Status.OK)
        .mapToDouble(row -> row.pValue() < level ? 1 : 0)
        .average()
        .orElseThrow();
  }
}
