package org.isopath.tools.simulatereads;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.isopath.core.InputException;
import org.isopath.core.Numbers;
import org.isopath.core.Words;
import org.isopath.core.io.LineReader;
import org.isopath.stats.Rng;

/** The contigs of a FASTA file that have genes. A letter such as N becomes a random base. */
final class FastaGenome implements Genome {
  private final List<LongArrayList> words;
  private final int[] lengths;

  private FastaGenome(int contigs) {
    words = Stream.generate(LongArrayList::new).limit(contigs).toList();
    lengths = new int[contigs];
  }

  static Genome read(Path file, Transcriptome transcriptome) {
    FastaGenome genome = new FastaGenome(transcriptome.contigs().size());
    List<String> names = new ArrayList<>();
    try (LineReader lines = LineReader.open(file)) {
      int contig = -1;
      while (lines.next()) {
        if (lines.end() > lines.start() && lines.bytes()[lines.start()] == '>') {
          String name = lines.text().substring(1).strip().replaceFirst("\\s.*", "");
          names.add(name);
          contig = transcriptome.contigs().indexOf(name);
          if (contig >= 0 && genome.lengths[contig] > 0) {
            throw lines.error("a second sequence is named " + Words.quoted(name));
          }
        } else if (contig >= 0) {
          genome.append(contig, lines);
        } else if (names.isEmpty() && !lines.text().isBlank()) {
          throw lines.error("this is not FASTA, whose first line starts with '>'");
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

  private void append(int contig, LineReader line) {
    LongArrayList packed = words.get(contig);
    for (int i = line.start(); i < line.end(); i++) {
      byte letter = line.bytes()[i];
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
                .formatted(name, names.isEmpty() ? "blank lines" : Words.some(names)));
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
