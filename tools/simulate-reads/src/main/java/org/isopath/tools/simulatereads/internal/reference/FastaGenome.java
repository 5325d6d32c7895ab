package org.isopath.tools.simulatereads.internal.reference;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.isopath.core.InputException;
import org.isopath.core.Numbers;
import org.isopath.core.Words;
import org.isopath.graph.ContigNames;
import org.isopath.graph.FastaNames;
import org.isopath.graph.FastaReader;
import org.isopath.stats.Rng;

/** The contigs of a FASTA file that have genes. A letter such as N becomes a random base. */
public final class FastaGenome implements Genome {
  private final List<LongArrayList> words;
  private final int[] lengths;

  private FastaGenome(int contigs) {
    words = Stream.generate(LongArrayList::new).limit(contigs).toList();
    lengths = new int[contigs];
  }

  public static Genome read(Path file, Transcriptome transcriptome) {
    FastaGenome genome = new FastaGenome(transcriptome.contigs().size());
    ContigNames contigs = new ContigNames(transcriptome.contigs());
    Map<String, Integer> indices = Transcriptome.indices(transcriptome.contigs());
    FastaNames spellings = new FastaNames(file);
    Set<String> loaded = new HashSet<>();
    List<String> names = new ArrayList<>();
    try (FastaReader reader = FastaReader.open(file)) {
      while (reader.next()) {
        names.add(reader.name());
        String known = contigs.find(reader.name()).orElse("");
        Integer contig = indices.get(known);
        if (contig == null || !spellings.isBestFor(known, reader.name())) {
          continue;
        }
        if (!loaded.add(reader.name())) {
          throw InputException.in(
              file, "a second sequence is named " + Words.quoted(reader.name()));
        }
        if (genome.lengths[contig] == 0) {
          reader.forEachLine(
              (letters, offset, length) -> genome.append(contig, letters, offset, length));
        }
      }
    }
    genome.words.forEach(LongArrayList::trim);
    genome.requireCovers(transcriptome, file, names);
    return genome;
  }

  @Override
  public int length(int contig) {
    return lengths[contig];
  }

  @Override
  public long word(int contig, int index) {
    return words.get(contig).getLong(index);
  }

  private void append(int contig, byte[] letters, int offset, int length) {
    LongArrayList packed = words.get(contig);
    for (int i = offset; i < offset + length; i++) {
      byte letter = letters[i];
      if (letter > ' ') {
        int position = ++lengths[contig];
        int index = position / BASES_PER_WORD;
        if (index == packed.size()) {
          packed.add(Rng.stream(contig, index).nextLong());
        }
        int base = Bases.code(letter);
        if (base >= 0) {
          packed.set(index, Genome.with(packed.getLong(index), position, base));
        }
      }
    }
  }

  private void requireCovers(Transcriptome transcriptome, Path file, List<String> names) {
    int[] ends = transcriptome.contigEnds();
    for (int contig = 0; contig < ends.length; contig++) {
      String name = Words.quoted(transcriptome.contigs().get(contig));
      if (lengths[contig] == 0) {
        throw InputException.in(
            file,
            "the annotation has genes on contig %s, and this genome has only %s; give the annotation's genome"
                .formatted(name, Words.some(names)));
      }
      if (lengths[contig] < ends[contig]) {
        throw InputException.in(
            file,
            "contig %s has %s bases and a gene on it ends at %s; give the annotation's genome"
                .formatted(name, Numbers.grouped(lengths[contig]), Numbers.grouped(ends[contig])));
      }
    }
  }
}
