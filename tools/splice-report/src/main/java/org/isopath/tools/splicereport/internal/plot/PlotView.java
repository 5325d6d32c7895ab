package org.isopath.tools.splicereport.internal.plot;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The plots of one event, module or gene, as the page stores them. An estimate is its ψ and the two
 * ends of its interval.
 *
 * @param sashimi an SVG; empty without a graph
 * @param singleSamples the same with a track for each sample; empty if the page has none
 * @param plotted those of {@code forms} whose ψ is plotted
 * @param forms the most abundant forms
 * @param allCells how many cells there are, of which {@code cells} have the most fragments
 */
public record PlotView(
    String id,
    String snp,
    String gene,
    String geneId,
    String type,
    String sashimi,
    String singleSamples,
    List<Group> groups,
    List<Junction> junctions,
    List<String> plotted,
    List<String> forms,
    List<Sample> samples,
    List<Cell> cells,
    int allCells,
    List<Curve> curves,
    List<TimePoint> spliced,
    @Nullable Outlier outlier) {

  record Group(String name, String colour, boolean hasTrack) {}

  /** An arc, with its fragments in each group that has a track. */
  record Junction(String name, List<String> counted, List<String> spanning) {}

  /**
   * A sample, or an allele of one.
   *
   * @param pair its subject, by which samples are joined with a line; empty if it has none
   * @param psi by form of {@code plotted}; an empty array where there is none
   * @param unique by form of {@code forms}, the fragments that fit only it
   */
  record Sample(String name, String group, String pair, List<double[]> psi, List<String> unique) {}

  record Cell(String name, String group, double fragments, double[] posterior, double[] prior) {}

  /**
   * One isoform's share in an outlying sample.
   *
   * @param cohort the lowest share among the other samples, their deciles and the highest; may be
   *     empty
   */
  record Outlier(String sample, String isoform, double psi, double expected, double[] cohort) {}

  record Curve(String name, List<TimePoint> points) {}

  record TimePoint(double time, double[] psi, boolean observed) {}
}
