package org.isopath.model.internal.bias;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.isopath.counts.ExonPath;
import org.isopath.counts.internal.Coverage;
import org.isopath.graph.Gene;
import org.isopath.graph.Island;
import org.isopath.graph.Isoform;
import org.isopath.graph.Strand;
import org.isopath.graph.Transcript;
import org.isopath.model.PathModel;
import org.isopath.model.internal.library.Background;
import org.isopath.model.internal.library.PathDistribution;
import org.jspecify.annotations.Nullable;

/** The fragments that an island's unspliced RNA gives to exon paths. */
final class UnsplicedPaths {
  private final PathModel model;
  private final Coverage coverage;
  private final Island island;
  private final List<UnsplicedLevel> genes = new ArrayList<>();
  private final Map<Strand, @Nullable Background[]> backgrounds = new EnumMap<>(Strand.class);
  private final Map<Strand, PathDistribution> molecules = new EnumMap<>(Strand.class);

  /** The island with its gaps as segments too, and the index that each segment has there. */
  private final Island filled;

  private final int[] indices;

  UnsplicedPaths(PathModel model, Coverage coverage, IntronBins introns) {
    this.model = model;
    this.coverage = coverage;
    island = coverage.bins().island();

    double ratio = model.fragments().bias().unspliced().expectedRatio();

    for (Gene gene : island.genes()) {
      if (needsLevel(gene)) {
        genes.add(new UnsplicedLevel(introns, gene, ratio));
      }
    }

    IntArrayList starts = new IntArrayList();
    IntArrayList ends = new IntArrayList();
    indices = new int[island.segmentCount()];
    for (int segment = 0; segment < indices.length; segment++) {
      if (segment > 0 && !island.touch(segment - 1, segment)) {
        starts.add(island.end(segment - 1) + 1);
        ends.add(island.start(segment) - 1);
      }
      indices[segment] = starts.size();
      starts.add(island.start(segment));
      ends.add(island.end(segment));
    }
    filled =
        new Island(
            island.index(), island.contig(), starts.toIntArray(), ends.toIntArray(), List.of());
  }

  /** A gene with a pre-mRNA in the graph has its unspliced RNA estimated as a transcript. */
  private boolean needsLevel(Gene gene) {
    boolean spliced = false;
    for (Transcript transcript : gene.transcripts()) {
      if (transcript.origin() == Transcript.Origin.PRE_MRNA) {
        return false;
      }
      Isoform isoform = transcript.isoform();
      spliced =
          spliced
              || island.length(isoform)
                  <= island.end(isoform.last()) - island.start(isoform.first());
    }
    return spliced;
  }

  Background background(int segment, Strand strand) {
    Strand told = coverage.isStranded() ? strand : Strand.UNKNOWN;
    @Nullable Background[] known =
        backgrounds.computeIfAbsent(told, key -> new Background[indices.length]);
    Background level = known[segment];
    if (level == null) {
      level = between(segment, island.start(segment), island.end(segment), told);
      known[segment] = level;
    }
    return level;
  }

  /**
   * The level from {@code start} to {@code end}, in the genes that cover {@code segment}. Where
   * genes overlap, the introns of each show the RNA of both, so the highest level holds.
   */
  Background between(int segment, int start, int end, Strand strand) {
    Background highest = Background.NONE;
    for (UnsplicedLevel gene : genes) {
      if (gene.covers(segment, coverage.isStranded() ? strand : Strand.UNKNOWN)) {
        Background own = gene.at(start, end);
        highest = own.rate() > highest.rate() ? own : highest;
      }
    }
    return highest;
  }

  double fragments(ExonPath path) {
    if (isSpliced(path.left()) || isSpliced(path.right())) {
      return 0;
    }
    double rate =
        (background(path.firstSegment(), path.strand()).rate()
                + background(path.lastSegment(), path.strand()).rate())
            / 2;
    if (rate == 0) {
      return 0;
    }
    PathDistribution molecule = molecules.computeIfAbsent(path.strand(), this::molecule);
    ExonPath inFilled = new ExonPath(path.strand(), moved(path.left()), moved(path.right()));
    return rate * molecule.effectiveLength() * molecule.of(inFilled);
  }

  private PathDistribution molecule(Strand strand) {
    Isoform whole = new Isoform(strand, IntStream.range(0, filled.segmentCount()).toArray());
    return model.under(filled, whole, StartWeights.even(filled.length(whole)));
  }

  private boolean isSpliced(int[] read) {
    return read.length > 1 && indices[read[read.length - 1]] - indices[read[0]] != read.length - 1;
  }

  private int[] moved(int[] read) {
    int[] moved = new int[read.length];
    for (int i = 0; i < read.length; i++) {
      moved[i] = indices[read[i]];
    }
    return moved;
  }
}
