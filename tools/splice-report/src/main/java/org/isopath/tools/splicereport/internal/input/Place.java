package org.isopath.tools.splicereport.internal.input;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isopath.graph.Strand;

/** A stretch of the genome, 1-based and closed, such as the intron {@code chr1:201-300:+}. */
public record Place(String contig, int start, int end, Strand strand) {
  private static final Pattern FORM = Pattern.compile("(.+):(\\d{1,10})-(\\d{1,10})(?::([-+.]))?");

  /** Leaves room for the exons beside an intron. */
  private static final long LAST_POSITION = Integer.MAX_VALUE - 999;

  /** Nothing if {@code name} has another form. */
  public static Optional<Place> parse(String name) {
    Matcher parts = FORM.matcher(name);
    if (!parts.matches()) {
      return Optional.empty();
    }
    long start = Long.parseLong(parts.group(2));
    long end = Long.parseLong(parts.group(3));
    Strand strand = parts.group(4) == null ? Strand.UNKNOWN : Strand.of(parts.group(4).charAt(0));
    return start > 0 && start <= end && end <= LAST_POSITION
        ? Optional.of(new Place(parts.group(1), (int) start, (int) end, strand))
        : Optional.empty();
  }
}
