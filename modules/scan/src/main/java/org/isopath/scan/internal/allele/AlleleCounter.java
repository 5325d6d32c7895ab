package org.isopath.scan.internal.allele;

import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopath.core.InputException;
import org.isopath.core.Log;
import org.isopath.core.io.Stamp;
import org.isopath.counts.AlleleCount;
import org.isopath.counts.AlleleCounts;
import org.isopath.counts.ExonPath;
import org.isopath.counts.Snp;
import org.isopath.graph.Strand;
import org.isopath.scan.AlleleRules;
import org.isopath.scan.AlleleScan;
import org.isopath.scan.AlleleSummary;
import org.isopath.scan.SnpRow;
import org.isopath.scan.bam.BamRecord;
import org.isopath.scan.internal.index.ContigMatch;
import org.isopath.scan.internal.library.Strands;
import org.isopath.scan.internal.library.Tally;
import org.isopath.scan.internal.path.PathIndex;
import org.isopath.scan.internal.path.PathTally;
import org.isopath.scan.internal.read.Fragment;
import org.isopath.scan.internal.read.Read;
import org.isopath.scan.internal.vcf.Genotype;
import org.isopath.scan.internal.vcf.HeterozygousSnp;
import org.isopath.scan.internal.vcf.SnpIndex;
import org.jspecify.annotations.Nullable;

/** Gives each fragment that covers a SNP its allele, and counts it by SNP, allele and path. */
public final class AlleleCounter {

  private final Genotype genotype;
  private final SnpIndex sites;
  private final AlleleRules rules;
  private final Tally<AlleleFate> fates = new Tally<>(AlleleFate.class);
  private final List<Tally<BaseCall>> callsBySite;
  private final long[] conflictsBySite;

  /** By site and path: the fragments of each allele, apart for the two directions of read 1. */
  private final Long2ObjectOpenHashMap<double[]> counts = new Long2ObjectOpenHashMap<>();

  private SnpIndex.Range[] sitesOf = {};

  public AlleleCounter(Genotype genotype, AlleleRules rules) {
    this.genotype = genotype;
    this.sites = genotype.sites();
    this.rules = rules;
    callsBySite = Stream.generate(() -> new Tally<>(BaseCall.class)).limit(sites.size()).toList();
    conflictsBySite = new long[sites.size()];
  }

  /** Prepares for the records of a file with these contigs. */
  public void startFile(ContigMatch contigs) {
    sitesOf = new SnpIndex.Range[contigs.size()];
    Arrays.setAll(sitesOf, contig -> sites.on(contigs.name(contig)));
  }

  /** Keeps the bases that {@code record} has at SNPs in {@code read}, until its mate comes. */
  public void inspect(BamRecord record, Read read) {
    read.snps().parse(record, sites, sitesOf[read.contig], rules.minBaseQuality());
  }

  /**
   * Counts a fragment that passed the filters. One that is shared among several places is left out.
   *
   * @param pathId the number of its path, or {@link PathIndex#OFF_GRAPH}
   */
  public void add(Read read, @Nullable Read mate, Fragment fragment, int pathId) {
    SnpCalls calls = read.snps();
    if (mate != null) {
      calls.join(mate.snps());
    }
    if (calls.size() > 0 && fragment.weight == Fragment.WHOLE) {
      AlleleFate fate =
          calls.failedWasp() ? AlleleFate.FAILED_WASP : count(calls, pathId, fragment.forward);
      fates.add(fate);
    }
  }

  /** All that was counted; fails if no fragment has an allele and a path. */
  public AlleleScan finish(Stamp stamp, PathIndex pathIndex, Strands strands, Log log) {
    if (fates.get(AlleleFate.COUNTED) == 0) {
      String fragments = fates.describe();
      throw InputException.in(
          rules.vcf(),
          ("no usable SNP has a fragment that tells its allele: the records are"
                  + " %s, and %s; check that the VCF is of this sample and assembly")
              .formatted(
                  genotype.fates().describe(),
                  fragments.isEmpty()
                      ? "no fragment covers one"
                      : "the fragments on them are " + fragments));
    }
    List<SnpRow> rows =
        IntStream.range(0, sites.size())
            .mapToObj(site -> row(sites.get(site), callsBySite.get(site), conflictsBySite[site]))
            .toList();
    log.note("records of the VCF: " + genotype.fates().describe());
    log.note("fragments on usable SNPs: " + fates.describe());
    AlleleSummary summary = AlleleChecks.summarise(stamp, genotype, fates, rows);
    AlleleChecks.report(summary, log);
    return new AlleleScan(new AlleleCounts(stamp, byIsland(pathIndex, strands)), rows, summary);
  }

  private AlleleFate count(SnpCalls calls, int pathId, boolean forward) {
    AlleleFate fate = AlleleFate.LOW_QUALITY;
    for (int i = 0; i < calls.size(); i++) {
      int site = calls.site(i);
      BaseCall seen = calls.call(i);
      BaseCall decided = calls.vote(i, sites);
      callsBySite.get(site).add(seen);
      conflictsBySite[site] += decided != seen || seen == BaseCall.CONFLICT ? 1 : 0;
      AlleleFate here = AlleleFate.of(decided, pathId != PathIndex.OFF_GRAPH);
      if (here == AlleleFate.COUNTED) {
        double[] tally = counts.computeIfAbsent((long) site << 32 | pathId, key -> new double[4]);
        tally[(decided == BaseCall.REFERENCE ? 0 : 2) + (forward ? 0 : 1)]++;
      }
      fate = here.compareTo(fate) > 0 ? here : fate;
    }
    return fate;
  }

  /** The counts in an order that does not depend on that of the input. */
  private SortedMap<Integer, List<AlleleCount>> byIsland(PathIndex pathIndex, Strands strands) {
    SortedMap<Integer, List<AlleleCount>> islands = new TreeMap<>();
    for (long key : counts.keySet().toLongArray()) {
      HeterozygousSnp site = sites.get((int) (key >>> 32));
      int pathId = (int) key;
      // The margin of a read may reach a SNP of the next island.
      if (pathIndex.island(pathId).index() == site.island().index()) {
        islands
            .computeIfAbsent(pathIndex.island(pathId).index(), island -> new ArrayList<>())
            .addAll(
                stranded(
                    site.snp(),
                    pathIndex.path(pathId),
                    strands.forward(pathIndex.isLong(pathId)),
                    counts.get(key)));
      }
    }
    Comparator<AlleleCount> order =
        Comparator.comparing(AlleleCount::snp).thenComparing(AlleleCount::path);
    islands.values().forEach(island -> island.sort(order));
    islands.replaceAll((index, island) -> joined(island));
    return islands;
  }

  /** Joins the sorted counts of long reads that differed only in their ends. */
  private static List<AlleleCount> joined(List<AlleleCount> sorted) {
    List<AlleleCount> joined = new ArrayList<>();
    for (AlleleCount count : sorted) {
      AlleleCount last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
      if (last != null && last.snp().equals(count.snp()) && last.path().equals(count.path())) {
        joined.set(
            joined.size() - 1,
            new AlleleCount(
                count.snp(),
                count.path(),
                last.reference() + count.reference(),
                last.alternate() + count.alternate()));
      } else {
        joined.add(count);
      }
    }
    return joined;
  }

  /** As {@link PathTally#addStranded}, for both alleles at once. */
  private static List<AlleleCount> stranded(
      Snp snp, ExonPath path, Strand forward, double[] tally) {
    if (forward == Strand.UNKNOWN) {
      return List.of(
          new AlleleCount(
              snp,
              new ExonPath(forward, path.left(), path.right()),
              tally[0] + tally[1],
              tally[2] + tally[3]));
    }
    return Stream.of(
            new AlleleCount(
                snp, new ExonPath(forward, path.left(), path.right()), tally[0], tally[2]),
            new AlleleCount(
                snp,
                new ExonPath(forward.opposite(), path.left(), path.right()),
                tally[1],
                tally[3]))
        .filter(count -> count.reference() + count.alternate() > 0)
        .toList();
  }

  /** The row of a site, from its fragments with each {@link BaseCall}. */
  private static SnpRow row(HeterozygousSnp site, Tally<BaseCall> calls, long conflicts) {
    return new SnpRow(
        site.island().contig(),
        site.snp().position(),
        site.id(),
        String.valueOf(site.snp().reference()),
        String.valueOf(site.snp().alternate()),
        site.phaseSet(),
        calls.get(BaseCall.REFERENCE),
        calls.get(BaseCall.ALTERNATE),
        calls.get(BaseCall.OTHER),
        calls.get(BaseCall.LOW_QUALITY),
        conflicts);
  }
}
