package org.isopath.model;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.isopath.counts.ExonPath;
import org.isopath.graph.Island;
import org.isopath.graph.Isoform;
import org.isopath.graph.Strand;
import org.isopath.model.internal.library.Background;
import org.isopath.model.internal.library.IntronReads;
import org.isopath.model.internal.library.IslandModel;
import org.isopath.model.internal.library.PathDistribution;

/**
 * Keeps the path probabilities of an island's transcripts, which its events use again and again.
 */
final class IslandPaths implements IslandModel {

  private final IslandModel model;
  private final Island island;
  private final Map<Isoform, PathDistribution> probabilities = new HashMap<>();

  IslandPaths(IslandModel model, Island island) {
    this.model = model;
    this.island = island;
  }

  Island island() {
    return island;
  }

  @Override
  public PathDistribution under(Isoform isoform) {
    return probabilities.computeIfAbsent(isoform, model::under);
  }

  @Override
  public Background background(int segment, Strand strand) {
    return model.background(segment, strand);
  }

  @Override
  public boolean measuresIntrons() {
    return model.measuresIntrons();
  }

  @Override
  public Optional<IntronReads> intron(int left, int right, Strand strand) {
    return model.intron(left, right, strand);
  }

  @Override
  public double unspliced(ExonPath path) {
    return model.unspliced(path);
  }
}
