package org.isopath.dist;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Breaks a file in one place, mostly with a value that parses but is extreme. */
final class Damage {
  private static final Pattern NUMBER = Pattern.compile("\\b\\d+(\\.\\d+)?([eE]-?\\d+)?\\b");
  private static final Pattern PART = Pattern.compile("\\[[^\\[\\]]*]|[^\\s,;:\"]+");
  private static final List<String> NUMBERS =
      List.of(
          "0 0 1 2 -1 7 0.5 1e-300 1e300 1e999 19999 999999 2147483645 2147483647 999999999999999 9223372036854775807 NA Inf \"NaN\""
              .split(" "));
  private static final List<String> PARTS = List.of("", ".", "NA", "null", "[]", "[null]", "x");
  private static final int[] WORDS = {0, 1, -1, 255, 65_535, 1 << 24, 1 << 30, Integer.MAX_VALUE};

  private Damage() {}

  /** Variant {@code number} of {@code content}, which is the same every time. */
  static byte[] of(byte[] content, int number) {
    SplittableRandom random = new SplittableRandom(number);
    String text = new String(content, ISO_8859_1);
    return text.contains("\0") ? ofBinary(content, random) : ofText(text, random);
  }

  private static byte[] ofBinary(byte[] content, SplittableRandom random) {
    return ByteBuffer.wrap(content.clone())
        .order(ByteOrder.LITTLE_ENDIAN)
        .putInt(random.nextInt(content.length - 3), WORDS[random.nextInt(WORDS.length)])
        .array();
  }

  private static byte[] ofText(String text, SplittableRandom random) {
    List<String> lines = new ArrayList<>(text.lines().toList());
    int at = random.nextInt(lines.size());
    switch (random.nextInt(12)) {
      case 0 -> lines.remove(at);
      case 1 -> lines.add(random.nextInt(lines.size()), lines.get(at));
      case 2, 3 -> lines.set(at, replaced(lines.get(at), PART, PARTS, random));
      default -> lines.set(at, replaced(lines.get(at), NUMBER, NUMBERS, random));
    }
    return (String.join("\n", lines) + "\n").getBytes(ISO_8859_1);
  }

  private static String replaced(
      String line, Pattern pattern, List<String> values, SplittableRandom random) {
    List<MatchResult> found = pattern.matcher(line).results().toList();
    if (found.isEmpty()) {
      return "";
    }
    MatchResult one = found.get(random.nextInt(found.size()));
    String value = values.get(random.nextInt(values.size()));
    return line.substring(0, one.start()) + value + line.substring(one.end());
  }
}
