package org.isopath.core.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;

/** A file of one sample, of which only the stamp has been read. */
public record StampedFile(Path file, Stamp stamp) {
  /**
   * The files of one option, in the order of their samples' names. Refuses a file of another graph
   * than {@code digest}, and a second file of a sample.
   *
   * @param check is shown each file of the right graph, and may refuse it too
   */
  public static Map<String, StampedFile> bySample(
      String option,
      List<Path> files,
      Function<Path, Stamp> stampOf,
      String digest,
      Consumer<StampedFile> check) {
    FilesBySample seen = new FilesBySample(option);
    Map<String, StampedFile> bySample = new TreeMap<>();
    for (Path file : files) {
      StampedFile stamped = new StampedFile(file, stampOf.apply(file));
      stamped.stamp().requireGraph(file, digest);
      check.accept(stamped);
      seen.add(stamped.stamp().sample(), file);
      bySample.put(stamped.stamp().sample(), stamped);
    }
    return bySample;
  }
}
