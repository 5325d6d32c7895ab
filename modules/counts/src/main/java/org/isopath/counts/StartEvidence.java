package org.isopath.counts;

/**
 * Where fragments start in the single-isoform genes of one range of lengths, in equal bins from the
 * 5' to the 3' end. A fragment can start only where the rest of it still fits, so each is tallied
 * twice: by its start, and by the last bin that lies whole inside that limit.
 *
 * @param minLength the length from which transcripts belong here, up to that of the next range
 * @param transcripts how many contributed
 */
public record StartEvidence(int minLength, int transcripts, double[] starts, double[] limits) {
  public StartEvidence {
    if (starts.length == 0 || starts.length != limits.length) {
      throw new IllegalArgumentException("the bins of starts and limits differ");
    }
  }

  /**
   * The bin that holds the middle of base {@code position} of a transcript; the first base is 1.
   */
  public static int bin(int position, int length, int bins) {
    return (int) ((2L * position - 1) * bins / (2L * length));
  }
}
