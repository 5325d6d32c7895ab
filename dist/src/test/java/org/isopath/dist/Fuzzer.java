package org.isopath.dist;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * What Jazzer runs, through {@code dist/fuzz}. The first byte of an input chooses among the
 * targets, and the rest is the file. It works in the current folder.
 */
public final class Fuzzer {
  private static final int SEEDS = 5;
  private static List<FuzzTarget> targets = List.of();

  private Fuzzer() {}

  /** Takes the names of targets, or none for all, and writes their seeds. */
  public static void fuzzerInitialize(String[] names) throws IOException {
    targets =
        names.length == 0
            ? List.of(FuzzTarget.values())
            : Arrays.stream(names)
                .map(name -> FuzzTarget.valueOf(name.toUpperCase(Locale.ROOT)))
                .toList();
    for (int index = 0; index < targets.size(); index++) {
      byte[] whole = targets.get(index).seed();
      for (int seed = 0; seed <= SEEDS; seed++) {
        byte[] file = seed == SEEDS ? whole : Damage.of(whole, seed);
        Files.write(
            Path.of("corpus", targets.get(index) + "-" + seed),
            ByteBuffer.allocate(1 + file.length).put((byte) index).put(file).array());
      }
    }
  }

  /** Keeps one file and its log for each place of failure, and goes on. */
  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    if (input.length == 0) {
      return;
    }
    FuzzTarget target = targets.get(Byte.toUnsignedInt(input[0]) % targets.size());
    byte[] file = Arrays.copyOfRange(input, 1, input.length);
    Optional<String> log = target.fault(file, Path.of("run"));
    if (log.isPresent()) {
      String name = "%s-%08x".formatted(target, place(log.get()).hashCode());
      Files.write(Path.of("findings", name), file);
      Files.writeString(Path.of("findings", name + ".log"), log.get());
    }
  }

  private static String place(String log) {
    return log.lines()
        .filter(line -> line.startsWith("\tat "))
        .limit(3)
        .collect(Collectors.joining());
  }
}
