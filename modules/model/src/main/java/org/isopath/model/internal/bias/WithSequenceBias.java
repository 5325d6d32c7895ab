package org.isopath.model.internal.bias;

import org.isopath.counts.ExonPath;
import org.isopath.model.internal.library.PathDistribution;
import org.isopath.model.internal.library.RunAction;

/**
 * The paths of an isoform under GC and priming bias. The fragments of one path have the same reads
 * on every isoform, so their bias cancels between isoforms and {@link #of} leaves it out, which is
 * more exact than any approximation of it. The bias changes how many fragments a molecule gives.
 *
 * @param plain without the bias of sequence
 * @param biased with it
 */
record WithSequenceBias(PathDistribution plain, PathDistribution biased)
    implements PathDistribution {
  @Override
  public double effectiveLength() {
    return biased.effectiveLength();
  }

  @Override
  public double of(ExonPath path) {
    return plain.of(path) * plain.effectiveLength() / biased.effectiveLength();
  }

  @Override
  public void forEachPath(int[] cuts, int from, int to, RunAction action) {
    biased.forEachPath(cuts, from, to, action);
  }

  @Override
  public double rateAt(int segment) {
    return plain.rateAt(segment);
  }
}
