package org.isopath.tools.dicefit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.isopath.cohort.internal.rows.DiceGeneRow;
import org.isopath.cohort.internal.rows.DiceRow;
import org.isopath.cohort.internal.rows.DiceStatus;
import org.isopath.cohort.internal.rows.SplicedRow;
import org.isopath.graph.Gene;
import org.isopath.graph.Transcript;
import org.isopath.stats.Vectors;

/**
 * The fit of one gene, and its rows.
 *
 * @param fragments at each time
 * @param curves of the sets of {@link GeneCourse#sets}
 * @param logFactor the natural logarithm of the Bayes factor for change over time
 */
record GeneResult(
    Gene gene,
    String locus,
    Timeline timeline,
    double[] fragments,
    Curves curves,
    double logFactor,
    DiceStatus status,
    List<String> flags) {

  boolean hasPreMrna() {
    return curves.shares().length > isoformCount();
  }

  List<DiceRow> diceRows() {
    List<DiceRow> rows = new ArrayList<>();
    int[] samples = timeline.sampleCounts();
    for (int isoform = 0; isoform < isoformCount(); isoform++) {
      for (int time = 0; time < timeline.size(); time++) {
        Share share = curves.shares()[isoform][time];
        rows.add(
            new DiceRow(
                gene.id(),
                gene.name(),
                gene.transcripts().get(isoform).id(),
                timeline.times()[time],
                samples[time],
                fragments[time],
                share.value(),
                share.low(),
                share.high(),
                status,
                gene.transcripts().get(isoform).origin() == Transcript.Origin.NOVEL,
                flags,
                locus));
      }
    }
    return rows;
  }

  List<SplicedRow> splicedRows() {
    List<SplicedRow> rows = new ArrayList<>();
    for (int time = 0; hasPreMrna() && time < timeline.size(); time++) {
      Share share = curves.shares()[isoformCount()][time];
      double at = timeline.times()[time];
      rows.add(
          new SplicedRow(
              gene.id(), gene.name(), at, share.value(), share.low(), share.high(), locus));
    }
    return rows;
  }

  DiceGeneRow geneRow() {
    return new DiceGeneRow(
        gene.id(),
        gene.name(),
        isoformCount(),
        Vectors.sum(fragments),
        logFactor / Math.log(10),
        greatestChange(),
        hasPreMrna() ? splicingSpeed(curves.values(isoformCount())) : Double.NaN,
        status,
        flags,
        locus);
  }

  private double splicingSpeed(double[] spliced) {
    return timeline.area(spliced) / timeline.last(spliced);
  }

  private double greatestChange() {
    int[] sampled = timeline.sampled();
    return IntStream.range(0, isoformCount())
        .mapToObj(isoform -> Arrays.stream(Vectors.select(curves.values(isoform), sampled)))
        .map(shares -> shares.filter(Double::isFinite).summaryStatistics())
        .mapToDouble(range -> range.getCount() > 1 ? range.getMax() - range.getMin() : Double.NaN)
        .max()
        .orElseThrow();
  }

  private int isoformCount() {
    return gene.transcripts().size();
  }
}
