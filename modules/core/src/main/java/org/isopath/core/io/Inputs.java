package org.isopath.core.io;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import org.isopath.core.InputException;

/** Opens input files. Compression is found from the content, and {@code -} is standard input. */
public final class Inputs {
  private static final int BUFFER_SIZE = 1 << 16;
  private static final Map<String, String> UNREADABLE =
      Map.of(
          "BZh91AY", "bzip2 data; unpack it, or pack it with gzip",
          "\u00fd7zXZ", "xz data; unpack it, or pack it with gzip",
          "(\u00b5/\u00fd", "zstd data; unpack it, or pack it with gzip",
          "PK\u0003\u0004", "a zip archive or an Excel workbook; unpack it, or save it as CSV",
          "\u00d0\u00cf\u0011\u00e0", "an Excel workbook; save it as CSV");

  private Inputs() {}

  public static boolean isStandardInput(Path file) {
    return file.toString().equals("-");
  }

  /** Whether the readable {@code file} can be read only once. */
  public static boolean isPipe(Path file) {
    return isStandardInput(file) || !Files.isRegularFile(file);
  }

  /** Opens the content of {@code file}, inflated if it is gzipped. */
  public static BufferedInputStream open(Path file) {
    return unpack(file, openRaw(file));
  }

  /** The content of {@code file}, whose stored bytes are {@code in}. */
  static BufferedInputStream unpack(Path file, BufferedInputStream in) {
    try {
      String start = peek(in, 8);
      if (start.startsWith("\u001f\u008b")) {
        return new BufferedInputStream(WholeGzip.of(in, BUFFER_SIZE));
      }
      for (Map.Entry<String, String> format : UNREADABLE.entrySet()) {
        if (start.startsWith(format.getKey())) {
          in.close();
          throw InputException.in(file, "this is " + format.getValue());
        }
      }
      return in;
    } catch (IOException e) {
      throw InputException.cannotRead(file, e);
    }
  }

  /** Opens the bytes of {@code file} as they are stored. It may be a pipe. */
  public static BufferedInputStream openRaw(Path file) {
    if (isStandardInput(file)) {
      return new BufferedInputStream(System.in, BUFFER_SIZE);
    }
    requireReadable(file);
    try {
      // Not Files.newInputStream, which seeks and so fails on a pipe.
      return new BufferedInputStream(new FileInputStream(file.toFile()), BUFFER_SIZE);
    } catch (IOException e) {
      throw InputException.cannotRead(file, e);
    }
  }

  /** Fails now if {@code file} could not be opened later. */
  public static void requireReadable(Path file) {
    if (isStandardInput(file)) {
      return;
    }
    if (Files.isDirectory(file)) {
      throw InputException.in(file, "this is a folder; name a file");
    }
    if (!Files.isReadable(file)) {
      String name = file.toString();
      throw InputException.cannotRead(
          file,
          Files.exists(file) ? new AccessDeniedException(name) : new NoSuchFileException(name));
    }
  }

  /** Refuses a pipe, for a caller that will open {@code file} more than once. */
  public static void requireRereadable(Path file) {
    requireReadable(file);
    if (isPipe(file)) {
      throw InputException.in(file, "this input is read more than once; give a file, not a pipe");
    }
  }

  /** The next {@code count} bytes, or as many as there are, one per character and left unread. */
  public static String peek(BufferedInputStream in, int count) throws IOException {
    in.mark(count);
    byte[] bytes = in.readNBytes(count);
    in.reset();
    return new String(bytes, StandardCharsets.ISO_8859_1);
  }
}
