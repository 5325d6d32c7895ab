package org.isopath.graph;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.isopath.core.io.Inputs;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether a sequence of a FASTA file may stand for a contig of another spelling. A joint
 * genome of human and mouse has both {@code chr1} and {@code 1}, and only the exact name is right.
 */
public final class FastaNames {
  private final Path fasta;
  private @Nullable Set<String> names;

  public FastaNames(Path fasta) {
    this.fasta = fasta;
  }

  /**
   * Whether the sequence {@code name} is the file's best for {@code contig}. The first name that is
   * not exact costs a pass over the file; of a pipe, which allows none, it is taken on trust.
   */
  public boolean isBestFor(String contig, String name) {
    if (name.equals(contig) || Inputs.isPipe(fasta)) {
      return true;
    }
    if (names == null) {
      names = new HashSet<>();
      try (FastaReader reader = FastaReader.open(fasta)) {
        while (reader.next()) {
          names.add(reader.name());
        }
      }
    }
    return !names.contains(contig);
  }
}
