package org.isopath.testkit;

import htsjdk.samtools.SAMFileWriter;
import htsjdk.samtools.SAMFileWriterFactory;
import htsjdk.samtools.SamReader;
import htsjdk.samtools.SamReaderFactory;
import htsjdk.samtools.ValidationStringency;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;

/** Builds alignments for a test, one fragment a line. Each read is given by position and CIGAR. */
public final class Sam {
  private static final int CONTIG_LENGTH = 1_000_000;
  private static final int PAIRED = 0x1;
  private static final int REVERSE = 0x10;
  private static final int MATE_REVERSE = 0x20;
  private static final int FIRST = 0x40;
  private static final int SECOND = 0x80;

  private final List<String> contigs;
  private final List<String[]> records = new ArrayList<>();
  private String contig;

  /** The records of the last fragment, which the modifiers change. */
  private List<String[]> last = List.of();

  /** Starts a file with these contigs; reads go on the first. */
  public Sam(String... contigs) {
    this.contigs = contigs.length == 0 ? List.of("chr1") : List.of(contigs);
    contig = this.contigs.get(0);
  }

  /** Puts further reads on {@code name}. */
  public Sam on(String name) {
    contig = name;
    return this;
  }

  /** A pair whose read 1 is the one on the plus strand. */
  public Sam pair(int left, String leftCigar, int right, String rightCigar) {
    return add(
        record(PAIRED | FIRST | MATE_REVERSE, left, leftCigar, right),
        record(PAIRED | SECOND | REVERSE, right, rightCigar, left));
  }

  /** A single-end read on the plus strand. */
  public Sam read(int position, String cigar) {
    return add(new String[][] {record(0, position, cigar, 0)});
  }

  /** Makes read 1 of the last fragment the one on the minus strand. */
  public Sam reversed() {
    return flip(last.size() == 1 ? REVERSE : FIRST | SECOND);
  }

  /** Toggles flags in each read of the last fragment. */
  public Sam flip(int flags) {
    last.forEach(fields -> fields[1] = String.valueOf(Integer.parseInt(fields[1]) ^ flags));
    return this;
  }

  /** Sets a column, counted from 0, in read {@code index} of the last fragment. */
  public Sam set(int index, int column, Object value) {
    last.get(index)[column] = String.valueOf(value);
    return this;
  }

  public Sam named(String name) {
    last.forEach(fields -> fields[0] = name);
    return this;
  }

  public Sam mapq(int quality) {
    last.forEach(fields -> fields[4] = String.valueOf(quality));
    return this;
  }

  /** Adds a tag such as {@code NH:i:2} to each read of the last fragment. */
  public Sam tag(String tag) {
    last.forEach(fields -> fields[10] += "\t" + tag);
    return this;
  }

  /** Removes the last read, whose mate is then alone in the file. */
  public Sam withoutMate() {
    records.remove(records.size() - 1);
    return this;
  }

  /** Repeats the last fragment under new names until it is there {@code count} times. */
  public Sam times(int count) {
    for (int copy = 1; copy < count; copy++) {
      add(last.stream().map(String[]::clone).toArray(String[][]::new));
    }
    return this;
  }

  public Sam shuffled(long seed) {
    Collections.shuffle(records, new Random(seed));
    return this;
  }

  public Sam sorted() {
    records.sort(
        Comparator.<String[]>comparingInt(fields -> contigs.indexOf(fields[2]))
            .thenComparingInt(fields -> Integer.parseInt(fields[3])));
    return this;
  }

  public Path write(Path file) {
    List<String> lines = new ArrayList<>();
    contigs.forEach(name -> lines.add("@SQ\tSN:" + name + "\tLN:" + CONTIG_LENGTH));
    records.forEach(fields -> lines.add(String.join("\t", fields)));
    try {
      return Files.write(file, lines);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Path writeBam(Path file) {
    SamReaderFactory readers =
        SamReaderFactory.makeDefault().validationStringency(ValidationStringency.SILENT);
    try (SamReader in = readers.open(write(file.resolveSibling(file.getFileName() + ".sam")));
        SAMFileWriter out =
            new SAMFileWriterFactory().makeBAMWriter(in.getFileHeader(), true, file)) {
      in.forEach(out::addAlignment);
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String[] record(int flags, int position, String cigar, int mate) {
    return new String[] {
      "",
      "" + flags,
      contig,
      "" + position,
      "60",
      cigar,
      mate > 0 ? "=" : "*",
      "" + mate,
      "0",
      "*",
      "*"
    };
  }

  private Sam add(String[]... fragment) {
    last = List.of(fragment);
    named("fragment" + records.size());
    records.addAll(last);
    return this;
  }
}
