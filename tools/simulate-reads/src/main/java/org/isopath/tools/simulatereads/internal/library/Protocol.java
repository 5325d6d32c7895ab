package org.isopath.tools.simulatereads.internal.library;

import org.isopath.core.Parallel;
import org.isopath.stats.Rng;
import org.isopath.tools.simulatereads.internal.reference.Genome;
import org.isopath.tools.simulatereads.internal.reference.RandomStream;
import org.isopath.tools.simulatereads.internal.reference.Template;
import org.isopath.tools.simulatereads.internal.reference.Transcriptome;
import org.isopath.tools.simulatereads.internal.reference.Transcriptome.Locus;

/** How the libraries of one group are made: which fragments each template yields, and how many. */
public final class Protocol {
  private final Departures departures;
  private final FragmentLengths lengths;
  private final SequenceBias bias;
  private final double threePrimeBias;
  private final boolean longReads;
  private final Coverage[] coverages;
  private final double[] effectiveLengths;

  public Protocol(
      Transcriptome transcriptome,
      Genome genome,
      LibraryOptions library,
      Departures departures,
      long seed,
      Parallel parallel) {
    this.departures = departures;
    lengths = library.lengths();
    PrimingBias priming = new PrimingBias(departures.primingShape(), departures.primingStrength());
    bias = new SequenceBias(genome, departures.gcBias(), priming);
    threePrimeBias = library.threePrimeBias;
    longReads = library.longReads.wanted;
    coverages = new Coverage[transcriptome.templates().size()];
    effectiveLengths = new double[coverages.length];
    parallel.forEach(
        transcriptome.genes().size(),
        index -> prepare(transcriptome, transcriptome.genes().get(index), seed));
  }

  public Departures departures() {
    return departures;
  }

  /** The fragments per molecule of a template, up to a factor that all templates share. */
  public double effectiveLength(int template) {
    return longReads ? 1 : effectiveLengths[template];
  }

  /** Whether to keep a fragment that was drawn without regard to coverage and sequence. */
  boolean accepts(int index, Template template, int offset, int length, Rng rng) {
    Coverage coverage = coverages[index];
    int start = template.isReversed() ? template.length() - length - offset : offset;
    double needed = rng.nextDouble() * coverage.highest() / coverage.at(start);
    return needed < 1 && needed * bias.highest() < bias.weight(template, offset, length);
  }

  private void prepare(Transcriptome transcriptome, Locus gene, long seed) {
    for (int t = gene.first(); t < gene.unspliced(); t++) {
      Template transcript = transcriptome.template(t);
      Rng rng = RandomStream.DEGRADATION.rng(seed, gene.first());
      coverages[t] = departures.degradation().coverage(transcript, rng);
      effectiveLengths[t] = effectiveLength(transcript, coverages[t]);
    }
    Template span = transcriptome.template(gene.unspliced());
    Rng rng = RandomStream.NASCENT.rng(seed, gene.first());
    Coverage coverage = departures.unspliced().coverage(span, transcriptome.transcripts(gene), rng);
    coverages[gene.unspliced()] = coverage;
    if (departures.unspliced().ratio() > 0) {
      effectiveLengths[gene.unspliced()] = effectiveLength(span, coverage);
    }
  }

  private double effectiveLength(Template template, Coverage coverage) {
    double slope = threePrimeBias / template.length();
    return places(template, coverage)
        * bias.meanWeight(template, lengths, start -> Math.exp(slope * start) * coverage.at(start));
  }

  /** The sum over all starts of their weight, times the share of the lengths that fit there. */
  private double places(Template template, Coverage coverage) {
    if (coverage.equals(Coverage.EVEN)) {
      return lengths.effectiveLength(template.length());
    }
    double places = 0;
    for (int start = 0; start + FragmentLengths.SHORTEST <= template.length(); start++) {
      int limit = template.length() - start + 1;
      places += coverage.at(start) * lengths.probability(FragmentLengths.SHORTEST, limit);
    }
    return places;
  }
}
