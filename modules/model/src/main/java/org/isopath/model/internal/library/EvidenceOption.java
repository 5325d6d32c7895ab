package org.isopath.model.internal.library;

import org.isopath.model.LocalCounts;
import picocli.CommandLine.Option;

/** The option {@code --evidence}, as a mixin. */
public final class EvidenceOption {
  /** The fragments that a method uses. */
  public enum Kind {
    ALL,
    JUNCTIONS
  }

  @Option(
      names = "--evidence",
      paramLabel = "KIND",
      description =
          "all: junction reads, exon bodies and mates. junctions: only fragments with a read over a"
              + " junction, which are fewer but do not depend on where exons end.")
  private Kind kind = Kind.ALL;

  public Kind kind() {
    return kind;
  }

  public LocalCounts select(LocalEvidence evidence) {
    return kind == Kind.ALL ? evidence.all() : evidence.junctions();
  }
}
