package org.isopath.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.isopath.core.io.Stamp;
import org.isopath.counts.IslandCounts;
import org.isopath.counts.PathCount;
import org.isopath.counts.Reads;
import org.isopath.graph.Island;
import org.isopath.testkit.Genes;
import org.junit.jupiter.api.Test;

class GeneMixturesTest {
  private static final PathModel MODEL =
      PathModel.of(
          FragmentModel.given(
              new Stamp("s", "g"), Reads.single(50, 4), LengthDistribution.normal(100, 10, 50)));

  @Test
  void overlappingGenesGetBackTheirOwnFragments() {
    Island island =
        Genes.graph(
                Genes.gene("A").transcript("a", 1, 1000),
                Genes.gene("B").transcript("b", 501, 2000))
            .islands()
            .get(0);
    double[] fragments = {9000, 1000};
    List<PathCount> paths = new ArrayList<>();
    for (int gene = 0; gene < fragments.length; gene++) {
      double total = fragments[gene];
      MODEL
          .under(island, island.transcripts().get(gene).isoform())
          .forEachPath((path, probability) -> paths.add(new PathCount(path, total * probability)));
    }
    List<Mixture> genes = GeneMixtures.of(MODEL, island, new IslandCounts(paths, List.of()));
    assertThat(genes.stream().mapToDouble(Mixture::total).toArray())
        .containsExactly(fragments, within(10.0));
  }
}
