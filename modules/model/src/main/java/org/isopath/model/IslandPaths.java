package org.isopath.model;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isopath.counts.ExonPath;
import org.isopath.counts.PathCount;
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
  private record Request(Isoform isoform, IntList cuts, int from, int to) {}

  private final IslandModel model;
  private final Island island;
  private final Map<Isoform, PathDistribution> probabilities = new HashMap<>();
  private final Map<Request, List<PathCount>> yields = new HashMap<>();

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

  /**
   * The fragments that one molecule gives to each path on its own strand, when its segments are
   * joined into pieces. A path neither ends before piece {@code from} nor starts behind piece
   * {@code to}.
   */
  List<PathCount> yields(Isoform isoform, IntList cuts, int from, int to) {
    return yields.computeIfAbsent(new Request(isoform, cuts, from, to), this::list);
  }

  private List<PathCount> list(Request request) {
    PathDistribution whole = under(request.isoform());
    double length = whole.effectiveLength();
    List<PathCount> paths = new ArrayList<>();
    whole
        .inPieces(request.cuts().toIntArray())
        .forEachPath(
            request.from(),
            request.to(),
            (path, probability) -> {
              if (!request.isoform().strand().opposes(path.strand())) {
                paths.add(new PathCount(path, probability * length));
              }
            });
    return paths;
  }
}
