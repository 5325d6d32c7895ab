package org.isopath.tools.buildsplicegraph.internal.novel;

import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.isopath.core.InputException;
import org.isopath.core.Log;
import org.isopath.core.Numbers;
import org.isopath.core.Words;
import org.isopath.counts.internal.junctions.Intron;
import org.isopath.counts.internal.junctions.IntronIndex;
import org.isopath.counts.internal.junctions.JunctionFile;
import org.isopath.counts.internal.junctions.LongReadJunctions;
import org.isopath.counts.internal.junctions.SampleJunctions;
import org.isopath.graph.ContigNames;
import org.isopath.graph.Strand;

/**
 * The reads of each distinct junction, summed over files that are read one at a time. A junction
 * passes if it does so in the sum or in any one sample, so adding samples loses no patient's own.
 */
public final class JunctionPool {
  private static final class Tally {
    private double reads;
    private double plusOverMinus;
    private int overhang;
    private boolean passesInOneSample;
  }

  private final List<String> knownContigs;
  private final ContigNames names;
  private final JunctionRules rules;
  private final Map<String, Long2ObjectMap<Tally>> contigs = new HashMap<>();
  private final Set<Intron> onOtherContigs = new HashSet<>();
  private long fewReads;
  private long shortOverhang;
  private long smallShare;

  /** Makes a pool that keeps the junctions on {@code knownContigs}, under those names. */
  public JunctionPool(List<String> knownContigs, JunctionRules rules) {
    this.knownContigs = knownContigs;
    this.names = new ContigNames(knownContigs);
    this.rules = rules;
  }

  /** Adds the short reads of a file, and hands its long reads to {@code chains}. */
  public void add(Path file, ChainTranscripts chains, Log log) {
    IntronIndex introns = new IntronIndex();
    LongReadJunctions longReads = new LongReadJunctions();
    List<SampleJunctions> samples = JunctionFile.read(file, introns, longReads);
    chains.add(longReads);
    Map<String, Optional<String>> known = new HashMap<>();
    for (int number = 0; number < introns.size(); number++) {
      known.computeIfAbsent(introns.get(number).contig(), names::find);
    }
    if (known.isEmpty()) {
      log.warn(file + " has no junction");
    } else if (known.values().stream().allMatch(Optional::isEmpty)) {
      throw InputException.in(
          file,
          "no junction is on a contig of the annotation: this file has %s and the annotation has %s; give files for one genome"
              .formatted(Words.quoted(introns.get(0).contig()), Words.quoted(knownContigs.get(0))));
    }
    for (SampleJunctions sample : samples) {
      Map<String, Long2ObjectMap<Tally>> own = new HashMap<>();
      sample.forEach(
          (number, reads) -> {
            Intron intron = introns.get(number);
            known
                .getOrDefault(intron.contig(), Optional.empty())
                .ifPresentOrElse(
                    contig -> add(tallies(own, contig), intron, reads, introns.overhang(number)),
                    () -> onOtherContigs.add(intron.on(Strand.UNKNOWN)));
          });
      own.forEach(this::addSample);
    }
  }

  /** Whether no file had a short read on the annotation's contigs. */
  public boolean isEmpty() {
    return contigs.isEmpty();
  }

  JunctionRules rules() {
    return rules;
  }

  /** The junctions of {@code contig} that pass, those with most reads first. Call it once. */
  List<PooledJunction> passing(String contig) {
    Long2ObjectMap<Tally> tallies = tallies(contigs, contig);
    LongSet passing = passing(tallies);
    List<PooledJunction> junctions = new ArrayList<>();
    for (Long2ObjectMap.Entry<Tally> entry : tallies.long2ObjectEntrySet()) {
      Tally tally = entry.getValue();
      long key = entry.getLongKey();
      if (tally.passesInOneSample || passing.contains(key)) {
        Strand strand =
            tally.plusOverMinus > 0
                ? Strand.PLUS
                : tally.plusOverMinus < 0 ? Strand.MINUS : Strand.UNKNOWN;
        junctions.add(new PooledJunction(left(key), right(key), strand, tally.reads));
      } else if (tally.reads < rules.minReads()) {
        fewReads++;
      } else if (tally.overhang < rules.minOverhang()) {
        shortOverhang++;
      } else {
        smallShare++;
      }
    }
    junctions.sort(
        Comparator.comparingDouble(PooledJunction::reads)
            .reversed()
            .thenComparingLong(PooledJunction::key));
    return junctions;
  }

  /** Counts what each rule left out, after {@link #passing} of every contig. */
  String losses() {
    return "junctions left out: %s below --min-reads, %s below --min-overhang, %s below --min-share, and %s on contigs without genes"
        .formatted(
            Numbers.grouped(fewReads),
            Numbers.grouped(shortOverhang),
            Numbers.grouped(smallShare),
            Numbers.grouped(onOtherContigs.size()));
  }

  private void addSample(String contig, Long2ObjectMap<Tally> own) {
    LongSet passing = passing(own);
    Long2ObjectMap<Tally> sums = tallies(contigs, contig);
    for (Long2ObjectMap.Entry<Tally> entry : own.long2ObjectEntrySet()) {
      Tally sum = sums.computeIfAbsent(entry.getLongKey(), key -> new Tally());
      sum.reads += entry.getValue().reads;
      sum.plusOverMinus += entry.getValue().plusOverMinus;
      sum.overhang = Math.max(sum.overhang, entry.getValue().overhang);
      sum.passesInOneSample |= passing.contains(entry.getLongKey());
    }
  }

  private LongSet passing(Long2ObjectMap<Tally> tallies) {
    Int2DoubleMap mostAtLeft = new Int2DoubleOpenHashMap();
    Int2DoubleMap mostAtRight = new Int2DoubleOpenHashMap();
    LongSet passing = new LongOpenHashSet();
    for (Long2ObjectMap.Entry<Tally> entry : tallies.long2ObjectEntrySet()) {
      Tally tally = entry.getValue();
      if (tally.reads >= rules.minReads() && tally.overhang >= rules.minOverhang()) {
        passing.add(entry.getLongKey());
        mostAtLeft.mergeDouble(left(entry.getLongKey()), tally.reads, Math::max);
        mostAtRight.mergeDouble(right(entry.getLongKey()), tally.reads, Math::max);
      }
    }
    passing.removeIf(
        (long key) ->
            tallies.get(key).reads
                < rules.minShare()
                    * Math.max(mostAtLeft.get(left(key)), mostAtRight.get(right(key))));
    return passing;
  }

  private static void add(
      Long2ObjectMap<Tally> tallies, Intron intron, double reads, int overhang) {
    Tally tally =
        tallies.computeIfAbsent(
            PooledJunction.key(intron.start() - 1, intron.end() + 1), key -> new Tally());
    tally.reads += reads;
    tally.overhang = Math.max(tally.overhang, overhang);
    if (intron.strand() != Strand.UNKNOWN) {
      tally.plusOverMinus += intron.strand() == Strand.PLUS ? reads : -reads;
    }
  }

  private static Long2ObjectMap<Tally> tallies(
      Map<String, Long2ObjectMap<Tally>> contigs, String contig) {
    return contigs.computeIfAbsent(contig, absent -> new Long2ObjectOpenHashMap<>());
  }

  private static int left(long key) {
    return (int) (key >> Integer.SIZE);
  }

  private static int right(long key) {
    return (int) key;
  }
}
