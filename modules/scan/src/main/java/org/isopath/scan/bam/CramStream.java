package org.isopath.scan.bam;

import static java.nio.charset.StandardCharsets.UTF_8;

import htsjdk.samtools.CRAMIterator;
import htsjdk.samtools.ValidationStringency;
import htsjdk.samtools.cram.build.CramIO;
import htsjdk.samtools.util.Log;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import org.isopath.core.InputException;
import org.jspecify.annotations.Nullable;

/** Reads CRAM through htsjdk, with the given genome as its only reference. */
final class CramStream implements RecordStream {
  private final Path file;
  private final TailStream in;
  private final CramReference reference;
  private final CRAMIterator records;
  private final RecordEncoder encoder;

  CramStream(Path file, InputStream in, @Nullable Path fasta) {
    this.file = file;
    this.in = new TailStream(in);
    // htsjdk would also log each failure that it throws.
    Log.setGlobalPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));
    reference = new CramReference(file, fasta);
    try {
      records = new CRAMIterator(this.in, reference, ValidationStringency.SILENT);
      encoder = new RecordEncoder(records.getSAMFileHeader());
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
        if (!in.endsWith(CramIO.ZERO_F_EOF_MARKER) && !in.endsWith(CramIO.ZERO_B_EOF_MARKER)) {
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
                + "); copy or make it again";
    return new InputException(file + ": " + problem, failure);
  }
}
