package org.isopath.tools.splicereport.internal.sashimi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isopath.graph.Island;
import org.isopath.graph.Strand;
import org.isopath.testkit.Genes;
import org.junit.jupiter.api.Test;

/** Properties of the sashimi plot's layout, on random genes. */
class LayoutTest {
  @Test
  void segmentsFillTheLineInOrderAndArcsOfOneLaneDoNotOverlap() {
    for (int seed = 0; seed < 50; seed++) {
      Region region = randomGene(new Random(seed));
      Track track = new Track(region, List.of());
      IntStream.range(0, region.arcs().size()).forEach(arc -> track.addArc(arc, 100, 100));

      Axis axis = new Axis(region, 100, 900);
      SortedMap<Integer, Integer> levels = new ArcLayout(region, axis, List.of(track)).ofArcs();

      double[] bounds =
          region.exonParts().stream()
              .map(part -> DoubleStream.of(axis.before(part.start()), axis.after(part.end())))
              .flatMapToDouble(pair -> pair)
              .toArray();
      assertThat(bounds).isSorted().startsWith(100).endsWith(new double[] {900}, within(1e-6));
      assertThat(levels).hasSameSizeAs(region.arcs());
      Map<Integer, Integer> endOfLevel = new HashMap<>();
      levels.forEach(
          (index, level) -> {
            Region.Arc arc = region.arcs().get(index);
            assertThat(arc.from()).isGreaterThanOrEqualTo(endOfLevel.getOrDefault(level, 0));
            endOfLevel.put(level, arc.to());
          });
    }
  }

  /** Five transcripts, each with some of ten exons, between introns of up to 100,000 bases. */
  private static Region randomGene(Random random) {
    int[] starts = new int[10];
    for (int exon = 0; exon < starts.length; exon++) {
      starts[exon] = (exon == 0 ? 0 : starts[exon - 1]) + 2000 + random.nextInt(100_000);
    }
    Genes.Builder gene = Genes.gene("G");
    for (int transcript = 0; transcript < 5; transcript++) {
      int[] bounds =
          Arrays.stream(starts)
              .filter(start -> start == starts[0] || random.nextBoolean())
              .flatMap(start -> IntStream.of(start, start + 3 + 500 * random.nextInt(3)))
              .toArray();
      gene.transcript("T" + transcript, bounds);
    }
    Island island = Genes.graph(gene).islands().get(0);
    return new Region(
        "G",
        "chr1",
        island.transcripts().stream()
            .map(
                one ->
                    new DrawnForm(
                        one.id(),
                        List.of(),
                        "",
                        Strand.PLUS,
                        island.exons(one.isoform()),
                        null,
                        false))
            .toList());
  }
}
