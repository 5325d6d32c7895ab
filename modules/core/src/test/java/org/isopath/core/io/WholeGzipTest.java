package org.isopath.core.io;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;

class WholeGzipTest {
  private static final int HEADER_SIZE = 10;

  @Test
  void readsAllMembersWhereverABufferEnds() throws IOException {
    byte[] file = joined(gzip("one"), gzip(""), gzip("two"));

    for (int buffer = 1; buffer <= file.length + 1; buffer++) {
      assertThat(inflated(file, buffer)).isEqualTo("onetwo");
      assertThat(inflated(joined(file, new byte[40]), buffer)).isEqualTo("onetwo");
    }
  }

  @Test
  void refusesADamagedHeaderOfALaterMember() throws IOException {
    byte[] second = gzip("two");
    second[0] = 'x';
    byte[] file = joined(gzip("one"), second);

    assertThatIOException().isThrownBy(() -> inflated(file, 512));
  }

  @Test
  void refusesABgzipFileThatIsCutAnywhere() throws IOException {
    byte[] file = joined(bgzip("one"), bgzip("two"), bgzip(""));

    assertThat(inflated(file, 512)).isEqualTo("onetwo");
    for (int size = 1; size < file.length; size++) {
      byte[] cut = Arrays.copyOf(file, size);
      assertThatIOException().as("%d bytes", size).isThrownBy(() -> inflated(cut, 512));
    }
  }

  private static String inflated(byte[] file, int buffer) throws IOException {
    try (InputStream in =
        WholeGzip.of(new BufferedInputStream(new ByteArrayInputStream(file)), buffer)) {
      return new String(in.readAllBytes(), US_ASCII);
    }
  }

  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(US_ASCII));
    }
    return bytes.toByteArray();
  }

  /** A member with the extra field of BGZF. */
  private static byte[] bgzip(String text) throws IOException {
    byte[] plain = gzip(text);
    plain[3] = 4;
    byte[] extra = {6, 0, 'B', 'C', 2, 0, (byte) (plain.length + 7), 0};
    return joined(
        Arrays.copyOf(plain, HEADER_SIZE),
        extra,
        Arrays.copyOfRange(plain, HEADER_SIZE, plain.length));
  }

  private static byte[] joined(byte[]... parts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(bytes::writeBytes);
    return bytes.toByteArray();
  }
}
