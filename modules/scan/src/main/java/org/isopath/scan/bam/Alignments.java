package org.isopath.scan.bam;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import org.isopath.core.InputException;
import org.isopath.core.Log;
import org.isopath.core.Numbers;
import org.isopath.core.Progress;
import org.isopath.core.io.Inputs;
import org.jspecify.annotations.Nullable;

/** One BAM, SAM or CRAM file, told apart by content and read once from start to end. */
public final class Alignments implements AutoCloseable {
  private static final int PROGRESS_STEP = 1 << 16;
  private static final int PEEK_SIZE = 1 << 12;

  private final Path file;
  private final RecordStream stream;
  private final Log log;

  private Alignments(Path file, RecordStream stream, Log log) {
    this.file = file;
    this.stream = stream;
    this.log = log;
  }

  /**
   * Opens a file and reads its header.
   *
   * @param fasta the genome, which only CRAM needs
   */
  public static Alignments open(Path file, @Nullable Path fasta, int threads, Log log) {
    BufferedInputStream in = Inputs.openRaw(file);
    try {
      String start = Inputs.peek(in, PEEK_SIZE);
      if (start.startsWith("CRAM")) {
        return new Alignments(file, new CramStream(file, in, fasta), log);
      }
      if (isBam(start)) {
        return new Alignments(file, new BamStream(new BgzfChunks(in, threads, log)), log);
      }
      return new Alignments(file, new SamStream(file, in), log);
    } catch (IOException e) {
      throw InputException.cannotRead(file, e);
    } catch (CorruptRecord e) {
      throw InputException.in(file, "the header is corrupt: " + e.getMessage());
    }
  }

  public List<Contig> contigs() {
    return stream.contigs();
  }

  /** Shows each record to {@code action}, which must not keep the view. */
  public void forEach(Consumer<BamRecord> action) {
    BamRecord record = new BamRecord();
    long number = 1;
    try (Progress progress = log.progress("records of " + file, 0)) {
      for (; stream.next(record); number++) {
        action.accept(record);
        if (number % PROGRESS_STEP == 0) {
          progress.advance(PROGRESS_STEP);
        }
      }
    } catch (IOException e) {
      throw InputException.cannotRead(file, e);
    } catch (CorruptRecord e) {
      throw new InputException(
          "%s, record %s: the record is corrupt (%s); copy or make the file again"
              .formatted(file, Numbers.grouped(number), e.getMessage()),
          e);
    }
  }

  @Override
  public void close() {
    try {
      stream.close();
    } catch (IOException e) {
      throw InputException.cannotRead(file, e);
    }
  }

  private static boolean isBam(String start) throws IOException {
    if (!start.startsWith("\u001f\u008b")) {
      return false;
    }
    byte[] bytes = start.getBytes(StandardCharsets.ISO_8859_1);
    try (InputStream inflated = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
      return new String(inflated.readNBytes(4), StandardCharsets.ISO_8859_1).equals("BAM\1");
    }
  }
}
