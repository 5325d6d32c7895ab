package org.isopath.scan;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isopath.counts.Fate;
import org.isopath.counts.Histogram;
import org.isopath.graph.SpliceGraph;
import org.isopath.scan.bam.BamRecord;
import org.isopath.scan.internal.allele.AlleleCounter;
import org.isopath.scan.internal.cell.CellCounter;
import org.isopath.scan.internal.coverage.CoverageTally;
import org.isopath.scan.internal.index.ContigMatch;
import org.isopath.scan.internal.index.SegmentIndex;
import org.isopath.scan.internal.index.TranscriptCoordinates;
import org.isopath.scan.internal.junction.JunctionTally;
import org.isopath.scan.internal.library.DuplicateSample;
import org.isopath.scan.internal.library.FateTally;
import org.isopath.scan.internal.library.FragmentEvidence;
import org.isopath.scan.internal.library.SplicedShare;
import org.isopath.scan.internal.longread.ChainTally;
import org.isopath.scan.internal.longread.ReadCorrector;
import org.isopath.scan.internal.longread.ReadTypeCall;
import org.isopath.scan.internal.path.PathIndex;
import org.isopath.scan.internal.path.PathTally;
import org.isopath.scan.internal.path.SegmentTally;
import org.isopath.scan.internal.read.Fragment;
import org.isopath.scan.internal.read.MateMatcher;
import org.isopath.scan.internal.read.Read;
import org.jspecify.annotations.Nullable;

/** Takes the fragments of one sample, and sends each to the tallies that it belongs in. */
final class FragmentCounter implements MateMatcher.Sink {
  /** The filters whose victims are counted gene by gene. */
  static final List<Fate> SET_ASIDE = List.of(Fate.DUPLICATE, Fate.MULTIMAPPED, Fate.LOW_MAPQ);

  final FateTally fates = new FateTally();
  final PathIndex pathIndex;
  final PathTally paths;
  final SegmentTally strays;
  final Map<Fate, SegmentTally> setAside = new EnumMap<>(Fate.class);
  final Map<String, JunctionTally> junctions = new LinkedHashMap<>();
  final FragmentEvidence evidence;
  final CoverageTally coverage;
  final SplicedShare spliced;
  final SplicedShare splicedLong;
  final ReadCorrector corrector;
  final Map<String, ChainTally> chains = new LinkedHashMap<>();

  /** The long reads that passed the filters, by their aligned length. */
  final long[] longReadLengths = new long[Histogram.MAX_VALUE + 1];

  final DuplicateSample duplicates = new DuplicateSample();
  final @Nullable CellCounter cells;

  /** The fragments without an NH tag, which MAPQ stood in for. */
  long judgedByMapq;

  private final SegmentIndex index;
  private final Fragment fragment;
  private final ReadRules rules;
  private final @Nullable AlleleCounter alleles;
  private SegmentIndex.@Nullable OnContig[] segmentsOf = {};
  private JunctionTally[] junctionsOf = {};
  private ChainTally[] chainsOf = {};
  private ReadTypeCall readType;

  FragmentCounter(
      SpliceGraph graph,
      SegmentIndex index,
      ReadRules rules,
      @Nullable AlleleCounter alleles,
      @Nullable CellRules cellRules) {
    TranscriptCoordinates coordinates = new TranscriptCoordinates(graph);
    this.index = index;
    this.alleles = alleles;
    pathIndex = new PathIndex(index, coordinates, graph.islands().size());
    fragment = new Fragment(rules);
    paths = new PathTally(pathIndex);
    strays = new SegmentTally(index);
    coverage = new CoverageTally(graph, index);
    spliced = new SplicedShare(graph);
    splicedLong = new SplicedShare(graph);
    corrector = new ReadCorrector(index, graph.islands().size(), rules.minOverhang());
    this.rules = rules;
    readType = new ReadTypeCall(rules.readType());
    evidence = new FragmentEvidence(pathIndex, coordinates, rules.margin());
    cells = cellRules == null ? null : new CellCounter(cellRules, pathIndex, paths, fates);
  }

  /** Prepares for the fragments of a file with these contigs. */
  void startFile(ContigMatch contigs) {
    if (alleles != null) {
      alleles.startFile(contigs);
    }
    segmentsOf = new SegmentIndex.OnContig[contigs.size()];
    junctionsOf = new JunctionTally[contigs.size()];
    chainsOf = new ChainTally[contigs.size()];
    readType = new ReadTypeCall(rules.readType());
    for (int i = 0; i < contigs.size(); i++) {
      SegmentIndex.OnContig segments = contigs.isInGraph(i) ? index.on(contigs.name(i)) : null;
      segmentsOf[i] = segments;
      chainsOf[i] = chains.computeIfAbsent(contigs.name(i), ChainTally::new);
      junctionsOf[i] =
          junctions.computeIfAbsent(
              contigs.name(i), name -> new JunctionTally(name, index, segments));
    }
  }

  /** Counts the reads that are still held back, and returns what kind they were. */
  ReadTypeCall finishFile() {
    countHeldReads();
    return readType;
  }

  @Override
  public boolean keeps(Read read) {
    boolean held = readType.holds(read);
    if (readType.hasEnough()) {
      countHeldReads();
    }
    return held;
  }

  @Override
  public void inspect(BamRecord record, Read read) {
    SegmentIndex.OnContig segments = segmentsOf[read.contig];
    if (segments != null) {
      segments.place(read.blocks);
    }
    if (!read.has(BamRecord.PAIRED) && readType.mayBeLong()) {
      read.splices().parse(record, read.blocks);
    }
    if (alleles != null) {
      alleles.inspect(record, read);
    }
    if (cells != null) {
      cells.inspect(record, read);
    }
  }

  @Override
  public void accept(Read read, @Nullable Read mate) {
    Fate refusal = fragment.load(read, mate);
    judgedByMapq += fragment.judgedByMapq ? 1 : 0;
    fragment.isLong = readType.isLong() && !read.has(BamRecord.PAIRED);
    if (cells != null && refusal == null) {
      refusal = cells.identify(read, mate);
    }
    SegmentIndex.OnContig segments = segmentsOf[fragment.contig];
    if (refusal != null) {
      setAside(refusal, segments);
      return;
    }
    if (fragment.isLong) {
      correct(read, segments);
    }
    junctionsOf[fragment.contig].add(fragment);
    if (segments == null) {
      settle(Fate.OTHER_CONTIG);
      return;
    }
    int pathId = pathIndex.find(fragment, segments);
    if (!fragment.secondary && !fragment.isLong) {
      measure(pathId, segments);
    }
    if (alleles != null) {
      alleles.add(read, mate, fragment, pathId);
    }
    if (pathId != PathIndex.OFF_GRAPH) {
      if (cells == null) {
        paths.add(pathId, fragment);
      } else {
        cells.add(read, fragment, pathId);
      }
      if (!fragment.isLong) {
        evidence.add(fragment, pathId);
      }
      return;
    }
    int touched = firstTouched(segments);
    if (touched != SegmentIndex.NONE) {
      strays.add(touched, fragment);
    }
    settle(touched == SegmentIndex.NONE ? Fate.OUTSIDE_EXONS : Fate.STRAY);
  }

  @Override
  public void acceptUnmapped() {
    fates.add(Fate.UNMAPPED, 1);
  }

  private void countHeldReads() {
    List<Read> held = readType.decide();
    if (readType.isLong() && !held.isEmpty()) {
      corrector.learnTolerance(held, segmentsOf);
    }
    held.forEach(read -> accept(read, null));
  }

  /**
   * Corrects a long read that passed the filters, and adds it to what only long reads count for.
   */
  private void correct(Read read, SegmentIndex.@Nullable OnContig segments) {
    if (!corrector.correct(read, segments, fragment)) {
      chainsOf[fragment.contig].add(fragment, corrector.moves());
    }
    if (segments != null) {
      segments.place(fragment.leftCore);
    }
    if (segments != null && !fragment.secondary) {
      longReadLengths[Math.min(read.blocks.length(), Histogram.MAX_VALUE)]++;
      coverage.addDepth(fragment.leftCore, segments);
      int touched = segments.firstIn(read.blocks);
      if (touched != SegmentIndex.NONE) {
        splicedLong.add(index.islandIndex(touched), read.blocks);
      }
    }
  }

  /**
   * Adds a primary short-read alignment that passed the filters to the coverage and the measures of
   * quality.
   */
  private void measure(int pathId, SegmentIndex.OnContig segments) {
    coverage.addDepth(fragment.left, segments);
    coverage.addDepth(fragment.right, segments);
    coverage.addUnspliced(fragment, segments);
    duplicates.offer(fragment, segments.first());
    if (pathId == PathIndex.OFF_GRAPH) {
      coverage.addCrossings(fragment, segments);
    } else if (pathIndex.transcript(pathId) != PathIndex.UNEXPLAINED) {
      coverage.addEnds(fragment, segments);
    }
    int touched = firstTouched(segments);
    if (touched != SegmentIndex.NONE) {
      spliced.add(index.islandIndex(touched), fragment.leftCore);
      spliced.add(index.islandIndex(touched), fragment.rightCore);
    }
  }

  private void setAside(Fate fate, SegmentIndex.@Nullable OnContig segments) {
    settle(fate);
    if (fate == Fate.MULTIMAPPED && segments != null && !fragment.secondary) {
      coverage.addMultimapped(fragment, segments);
    }
    int touched = segments == null ? SegmentIndex.NONE : firstTouched(segments);
    if (touched != SegmentIndex.NONE && !fragment.secondary && SET_ASIDE.contains(fate)) {
      setAside.computeIfAbsent(fate, unused -> new SegmentTally(index)).add(touched, fragment);
    }
  }

  private void settle(Fate fate) {
    fates.add(fate, fragment.secondary ? 0 : 1);
  }

  private int firstTouched(SegmentIndex.OnContig segments) {
    int segment = segments.firstIn(fragment.leftCore);
    return segment != SegmentIndex.NONE ? segment : segments.firstIn(fragment.rightCore);
  }
}
