package org.isopath.core.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import org.apache.commons.io.input.ReaderInputStream;

/** Brings text into an encoding in which ASCII characters are single bytes. */
final class Encodings {
  private Encodings() {}

  /** Drops a byte-order mark, and turns UTF-16, marked or not, into UTF-8. */
  static InputStream withoutWideCharacters(BufferedInputStream in) throws IOException {
    String start = Inputs.peek(in, 4);
    if (start.startsWith("\u00ef\u00bb\u00bf")) {
      in.skipNBytes(3);
      return in;
    }
    boolean marked = start.startsWith("\u00ff\u00fe") || start.startsWith("\u00fe\u00ff");
    if (!marked && !start.matches("([^\0]\0){2}|(\0[^\0]){2}")) {
      return in;
    }
    boolean bigEndian = start.charAt(0) == (marked ? 0xfe : 0);
    in.skipNBytes(marked ? 2 : 0);
    return ReaderInputStream.builder()
        .setReader(new InputStreamReader(in, bigEndian ? UTF_16BE : UTF_16LE))
        .setCharset(UTF_8)
        .get();
  }
}
