package org.isopath.scan.bam;

import static java.nio.charset.StandardCharsets.UTF_8;

import htsjdk.samtools.CRAMIterator;
import htsjdk.samtools.ValidationStringency;
import htsjdk.samtools.cram.build.CramIO;
import htsjdk.samtools.cram.common.CRAMVersion;
import htsjdk.samtools.cram.common.CramVersions;
import htsjdk.samtools.cram.io.CountingInputStream;
import htsjdk.samtools.cram.structure.CompressorCache;
import htsjdk.samtools.cram.structure.Container;
import htsjdk.samtools.cram.structure.ContainerHeader;
import htsjdk.samtools.cram.structure.block.Block;
import htsjdk.samtools.util.Log;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.SequenceInputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.isopath.core.InputException;
import org.jspecify.annotations.Nullable;

/** Reads CRAM through htsjdk, with the given genome as its only reference. */
final class CramStream implements RecordStream {
  /** The size of the file definition, whose fifth and sixth bytes are the version. */
  private static final int DEFINITION_SIZE = 26;

  /** The end marker of CRAM 2.1 as samtools writes it, with the other encoding of -1. */
  private static final byte[] SAMTOOLS_2_1_MARKER = CramIO.ZERO_B_EOF_MARKER.clone();

  static {
    SAMTOOLS_2_1_MARKER[8] = 0x0f;
  }

  private final Path file;
  private final TailStream in;
  private final CramReference reference;
  private final CRAMIterator records;
  private final RecordEncoder encoder;

  CramStream(Path file, InputStream in, @Nullable Path fasta) throws IOException {
    this.file = file;
    this.in = new TailStream(in);
    // htsjdk would also log each failure that it throws.
    Log.setGlobalPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));
    ContigAliases aliases = new ContigAliases();
    reference = new CramReference(file, fasta, aliases);
    try {
      records =
          new CRAMIterator(
              withAliases(file, this.in, aliases), reference, ValidationStringency.SILENT);
      encoder = new RecordEncoder(records.getSAMFileHeader(), aliases);
    } catch (RuntimeException | OutOfMemoryError e) {
      throw explain(file, e);
    }
  }

  @Override
  public List<Contig> contigs() {
    return encoder.contigs();
  }

  @Override
  public boolean next(BamRecord record) throws IOException {
    try {
      if (!records.hasNext()) {
        // htsjdk takes a file that stops between two containers for a whole one.
        if (Stream.of(CramIO.ZERO_F_EOF_MARKER, CramIO.ZERO_B_EOF_MARKER, SAMTOOLS_2_1_MARKER)
            .noneMatch(in::endsWith)) {
          throw new EOFException();
        }
        return false;
      }
      encoder.encode(records.next(), record);
      return true;
    } catch (RuntimeException | OutOfMemoryError e) {
      throw explain(file, e);
    }
  }

  @Override
  public void close() throws IOException {
    reference.close();
    in.close();
  }

  /** The same CRAM, with contig names in its header that htsjdk accepts. */
  private static InputStream withAliases(Path file, InputStream in, ContigAliases aliases)
      throws IOException {
    byte[] definition = in.readNBytes(DEFINITION_SIZE);
    if (definition.length < DEFINITION_SIZE) {
      throw new EOFException();
    }
    CRAMVersion version = new CRAMVersion(definition[4], definition[5]);
    if (!CramVersions.isSupportedVersion(version)) {
      throw InputException.in(
          file,
          "this is CRAM "
              + version
              + ", and only 2.1, 3.0 and 3.1 are read; convert it with samtools view -b");
    }
    int size = new ContainerHeader(version, in).getContainerBlocksByteSize();
    CountingInputStream blocks = new CountingInputStream(in);
    byte[] content = Block.read(version, blocks).getUncompressedContent(new CompressorCache());
    try {
      // The rest is padding. In CRAM 2.1, samtools may state a size that is too small.
      in.skipNBytes(size - blocks.getCount());
    } catch (EOFException e) {
      throw new InputException(
          file + ": the CRAM is corrupt, or the file is truncated; copy or make it again", e);
    }
    String text = new String(content, Integer.BYTES, BamRecord.intAt(content, 0), UTF_8);
    ByteArrayOutputStream start = new ByteArrayOutputStream();
    start.write(definition);
    Container.writeSAMFileHeaderContainer(
        version, SamStream.parseHeader(file, aliases.inHeader(text)), start);
    return new SequenceInputStream(new ByteArrayInputStream(start.toByteArray()), in);
  }

  private static InputException explain(Path file, Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      // htsjdk allocates whatever a size in the file says.
      return new InputException(
          file
              + ": the CRAM is corrupt, or needs more memory; check it with samtools view -c, or give the job more",
          failure);
    }
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof InputException explained) {
        return explained;
      }
    }
    String problem =
        String.valueOf(failure.getMessage()).contains("MD5")
            ? "the CRAM was written against another genome; give that one with --fasta"
            : "the CRAM is truncated or corrupt ("
                + failure.getMessage()
                + "); copy or make it again, or if samtools reads it, convert it with samtools view -b";
    return new InputException(file + ": " + problem, failure);
  }
}
