package org.isopath.scan.bam;

import com.fulcrumgenomics.jlibdeflate.LibdeflateDecompressor;
import com.fulcrumgenomics.jlibdeflate.LibdeflateException;
import java.util.function.Supplier;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import java.util.zip.ZipException;
import org.isopath.core.Log;

/** Inflates raw DEFLATE data whose inflated size is known. For one thread at a time. */
interface BlockInflater extends AutoCloseable {
  void inflate(byte[] in, int from, int length, byte[] out, int to, int size) throws ZipException;

  @Override
  void close();

  /** Makes inflaters of libdeflate where its native library loads, and else of the JDK. */
  static Supplier<BlockInflater> fastest(Log log) {
    try {
      new Libdeflate().close();
      return Libdeflate::new;
    } catch (LinkageError | RuntimeException e) {
      log.warn(
          "libdeflate did not load, so BAM is read more slowly; it needs glibc and a temporary"
              + " folder that has room and allows programs (ISOPATH_JAVA_OPTS=-Djava.io.tmpdir=<folder>)");
      return Jdk::new;
    }
  }

  /** About three times as fast as {@link Jdk}. */
  final class Libdeflate implements BlockInflater {
    private final LibdeflateDecompressor decompressor = new LibdeflateDecompressor();

    @Override
    public void inflate(byte[] in, int from, int length, byte[] out, int to, int size)
        throws ZipException {
      try {
        decompressor.deflateDecompress(in, from, length, out, to, size);
      } catch (LibdeflateException e) {
        throw new ZipException("a block does not inflate");
      }
    }

    @Override
    public void close() {
      decompressor.close();
    }
  }

  /** Works everywhere. */
  final class Jdk implements BlockInflater {
    private final Inflater inflater = new Inflater(true);

    @Override
    public void inflate(byte[] in, int from, int length, byte[] out, int to, int size)
        throws ZipException {
      inflater.reset();
      inflater.setInput(in, from, length);
      try {
        if (inflater.inflate(out, to, size) != size) {
          throw new ZipException("a block is shorter than it says");
        }
      } catch (DataFormatException e) {
        throw new ZipException("a block does not inflate");
      }
    }

    @Override
    public void close() {
      inflater.end();
    }
  }
}
