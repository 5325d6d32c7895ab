package org.isopath.tools.countexonpaths;

import java.util.ArrayList;
import java.util.List;
import org.isopath.core.table.Column;
import org.isopath.core.table.Table;
import org.isopath.counts.Fate;
import org.isopath.counts.GeneShares;
import org.isopath.counts.PathCount;
import org.isopath.graph.Gene;
import org.isopath.graph.Island;
import org.isopath.graph.SpliceGraph;
import org.isopath.scan.Scan;

/** The fragments that the filters took from one gene. */
record SetAsideRow(
    @Column("The gene.") String geneId,
    @Column("Its name.") String geneName,
    @Column("Fragments on a path that starts in its exons.") double kept,
    @Column("Fragments left out as multi-mappers, by their primary alignment.") double multimapped,
    @Column("Fragments left out as duplicates.") double duplicate,
    @Column("Fragments left out for their MAPQ.") double lowMapq) {

  static final Table<SetAsideRow> TABLE = Table.of("set-aside.tsv", SetAsideRow.class);

  static List<SetAsideRow> of(SpliceGraph graph, Scan scan) {
    List<SetAsideRow> rows = new ArrayList<>();
    for (Island island : graph.islands()) {
      double[] kept = GeneShares.of(island, scan.paths().in(island).paths());
      double[] multimapped = byGene(scan, Fate.MULTIMAPPED, island);
      double[] duplicate = byGene(scan, Fate.DUPLICATE, island);
      double[] lowMapq = byGene(scan, Fate.LOW_MAPQ, island);
      for (int g = 0; g < kept.length; g++) {
        Gene gene = island.genes().get(g);
        rows.add(
            new SetAsideRow(
                gene.id(), gene.name(), kept[g], multimapped[g], duplicate[g], lowMapq[g]));
      }
    }
    return rows;
  }

  private static double[] byGene(Scan scan, Fate fate, Island island) {
    List<List<PathCount>> byIsland = scan.setAside().get(fate);
    return GeneShares.of(island, byIsland == null ? List.of() : byIsland.get(island.index()));
  }
}
