package org.isopath.core.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.isopath.core.InputException;

/** One file or folder that a tool writes. A file whose name ends in {@code .gz} is gzipped. */
public final class Output {
  private static final int BUFFER_SIZE = 1 << 16;

  /** Writes the content of a file. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Makes a file and its missing folders. */
  @FunctionalInterface
  interface Creator {
    OutputStream create(Path file) throws IOException;
  }

  private final Path name;
  private final Path location;
  private final Creator creator;

  Output(Path name, Path location, Creator creator) {
    this.name = name;
    this.location = location;
    this.creator = creator;
  }

  /** An output that is written straight to {@code file}, for callers that are not tools. */
  public static Output direct(Path file) {
    return new Output(file, file, Output::create);
  }

  /** The file {@code child} inside this output, which is then a folder. */
  public Output resolve(String child) {
    return new Output(name.resolve(child), location.resolve(child), creator);
  }

  /** Writes the whole file. */
  public void write(Content content) {
    try (OutputStream file = creator.create(location);
        OutputStream out = new BufferedOutputStream(isGzipped() ? gzip(file) : file, BUFFER_SIZE)) {
      content.writeTo(out);
    } catch (IOException e) {
      throw InputException.cannotWrite(name, e);
    }
  }

  /** Writes a file that {@code content} compresses itself, whatever its name. */
  public void writeRaw(Content content) {
    try (OutputStream out = new BufferedOutputStream(creator.create(location), BUFFER_SIZE)) {
      content.writeTo(out);
    } catch (IOException e) {
      throw InputException.cannotWrite(name, e);
    }
  }

  /** Writes the whole file as UTF-8. */
  public void writeText(String text) {
    write(out -> out.write(text.getBytes(UTF_8)));
  }

  static OutputStream create(Path file) throws IOException {
    Files.createDirectories(file.toAbsolutePath().getParent());
    return Files.newOutputStream(file);
  }

  /** Whether {@link #write} gzips this file. */
  public boolean isGzipped() {
    return name.toString().endsWith(".gz");
  }

  /** A stream that gzips into {@code out} as {@link #write} does. */
  public static OutputStream gzip(OutputStream out) throws IOException {
    return new FastGzip(out);
  }

  private static final class FastGzip extends GZIPOutputStream {
    FastGzip(OutputStream out) throws IOException {
      super(out, BUFFER_SIZE);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }
}
