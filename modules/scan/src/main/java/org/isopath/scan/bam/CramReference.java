package org.isopath.scan.bam;

import htsjdk.samtools.SAMSequenceRecord;
import htsjdk.samtools.cram.ref.CRAMReferenceSource;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isopath.core.InputException;
import org.isopath.core.Words;
import org.isopath.core.io.Inputs;
import org.isopath.graph.ContigNames;
import org.isopath.graph.FastaNames;
import org.isopath.graph.FastaReader;
import org.jspecify.annotations.Nullable;

/**
 * Gives a CRAM its contigs from a FASTA, which needs no index. It never downloads. A sorted CRAM
 * asks for each contig in turn; for any other, contigs stay in memory while there is room.
 */
final class CramReference implements CRAMReferenceSource, AutoCloseable {
  private final Path cram;
  private final @Nullable Path fasta;
  private final ContigAliases aliases;
  private final Map<String, SoftReference<byte[]>> cache = new HashMap<>();
  private @Nullable FastaReader reader;
  private @Nullable FastaNames spellings;
  private boolean returnsToContigs;

  CramReference(Path cram, @Nullable Path fasta, ContigAliases aliases) {
    this.aliases = aliases;
    this.cram = cram;
    this.fasta = fasta;
  }

  @Override
  public byte[] getReferenceBases(SAMSequenceRecord sequence, boolean tryNameVariants) {
    String contig = aliases.nameOf(sequence);
    SoftReference<byte[]> cached = cache.get(contig);
    byte[] bases = cached == null ? null : cached.get();
    if (bases == null) {
      returnsToContigs |= cached != null;
      if (!returnsToContigs) {
        cache.values().forEach(SoftReference::clear);
      }
      bases = load(contig);
      cache.put(contig, new SoftReference<>(bases));
    }
    return bases;
  }

  @Override
  public byte[] getReferenceBasesByRegion(SAMSequenceRecord sequence, int from, int length) {
    byte[] whole = getReferenceBases(sequence, true);
    int start = Math.min(from, whole.length);
    return Arrays.copyOfRange(whole, start, start + Math.min(length, whole.length - start));
  }

  @Override
  public void close() {
    if (reader != null) {
      reader.close();
      reader = null;
    }
  }

  /** Looks on from the last contig that was read, and then once from the start. */
  private byte[] load(String contig) {
    if (fasta == null) {
      throw InputException.in(
          cram, "this CRAM needs its reference genome; give the FASTA with --fasta");
    }
    if (spellings == null) {
      spellings = new FastaNames(fasta);
    }
    ContigNames wanted = new ContigNames(List.of(contig));
    List<String> seen = new ArrayList<>();
    for (int passes = reader == null ? 1 : 2; passes > 0; passes--) {
      if (reader == null && (!seen.isEmpty() || !cache.isEmpty())) {
        Inputs.requireRereadable(fasta);
      }
      FastaReader genome = reader == null ? FastaReader.open(fasta) : reader;
      reader = genome;
      seen.clear();
      while (genome.next()) {
        if (wanted.find(genome.name()).isPresent() && spellings.isBestFor(contig, genome.name())) {
          return genome.bases();
        }
        seen.add(genome.name());
      }
      close();
    }
    throw InputException.in(
        fasta,
        "this is not the reference of %s, which needs contig %s; it has %s"
            .formatted(cram, Words.quoted(contig), Words.some(seen)));
  }
}
