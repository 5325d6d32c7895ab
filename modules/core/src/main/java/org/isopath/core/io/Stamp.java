package org.isopath.core.io;

import java.nio.file.Path;
import org.isopath.core.InputException;
import org.isopath.core.Words;

/**
 * Whose data a file holds.
 *
 * @param sample the name of the sample
 * @param graph the digest of the graph that the data refers to
 * @param minOverhang the overhang rule that the reads were counted by; 0 if it is not known
 */
public record Stamp(String sample, String graph, int minOverhang) {
  /** The overhang that reads are counted by unless the user gives another. */
  public static final int DEFAULT_OVERHANG = 8;

  public Stamp(String sample, String graph) {
    this(sample, graph, 0);
  }

  /** The overhang rule of the counts, or the default one if they state none. */
  public int overhangOrDefault() {
    return minOverhang > 0 ? minOverhang : DEFAULT_OVERHANG;
  }

  /** Refuses {@code file}, which carries this stamp, if it was made with another graph. */
  public void requireGraph(Path file, String digest) {
    if (!graph.equals(digest)) {
      throw InputException.in(
          file,
          "made with graph "
              + graph
              + ", which does not match the given graph "
              + digest
              + "; give the graph that it was made with, or count the sample again");
    }
  }

  /** Refuses {@code file}, which carries this stamp, if it is of another sample, graph or rule. */
  public void requireSame(Path file, Stamp other) {
    requireGraph(file, other.graph);
    if (!sample.equals(other.sample)) {
      throw InputException.in(
          file,
          "this file is of sample "
              + Words.quoted(sample)
              + " and the counts are of sample "
              + Words.quoted(other.sample)
              + "; give files of one sample, made with one --sample");
    }
    requireOverhang(file, other);
  }

  /**
   * Refuses {@code file}, which carries this stamp, if its rule is known not to be that of the
   * counts.
   */
  public void requireOverhang(Path file, Stamp other) {
    if (minOverhang != other.minOverhang && minOverhang > 0 && other.minOverhang > 0) {
      throw InputException.in(
          file,
          "made with --min-overhang %s, and the counts with %s; make both with one value"
              .formatted(minOverhang, other.minOverhang));
    }
  }
}
