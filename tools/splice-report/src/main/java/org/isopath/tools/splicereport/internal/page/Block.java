package org.isopath.tools.splicereport.internal.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * Data in the page, as the content of an element that the browser does not run.
 *
 * @param type {@code application/json}, or {@code application/zlib} for that packed, in base 64
 */
record Block(String type, String content) {
  /** Data up to this size stays readable, so that a search of a small page's file finds a gene. */
  private static final int MAX_PLAIN = 100_000;

  /** The default level takes twice the time, and packs a twentieth better. */
  private static final int LEVEL = 4;

  private static final int BUFFER_SIZE = 1 << 16;
  private static final ObjectMapper JSON = new ObjectMapper();

  static Block of(Object data) {
    byte[] json = json(data);
    // In JSON a < can only be in a string, where it could end the element.
    return json.length <= MAX_PLAIN
        ? new Block("application/json", new String(json, UTF_8).replace("<", "\\u003c"))
        : packed(json);
  }

  static Block packed(Object data) {
    return packed(json(data));
  }

  private static Block packed(byte[] json) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(LEVEL);
    try (OutputStream out = new DeflaterOutputStream(bytes, deflater, BUFFER_SIZE)) {
      out.write(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      deflater.end();
    }
    return new Block("application/zlib", Base64.getEncoder().encodeToString(bytes.toByteArray()));
  }

  int size() {
    return type.endsWith("zlib") ? content.length() : content.getBytes(UTF_8).length;
  }

  String element(String id) {
    return "<script type=\"%s\" id=\"%s\">%s</script>\n".formatted(type, id, content);
  }

  private static byte[] json(Object data) {
    try {
      return JSON.writeValueAsBytes(data);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
