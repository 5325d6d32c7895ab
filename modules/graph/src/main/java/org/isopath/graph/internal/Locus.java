package org.isopath.graph.internal;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.isopath.core.table.Table;
import org.isopath.graph.Site;
import org.jspecify.annotations.Nullable;

/** The column {@code locus}: {@code contig:start-end}, 1-based and closed, for a genome browser. */
public final class Locus {
  private static final Set<String> EVENT_TYPES =
      Set.of("SE:", "A5:", "A3:", "MX:", "RI:", "AF:", "AL:");
  private static final int TYPE_LENGTH = 3;
  private static final int LEAST_POSITIONS = 4;
  private static final int MOST_POSITIONS = 8;
  private static final int MOST_DIGITS = 10;
  private static final String DESCRIPTION =
      "Where it is, as `contig:start-end` for a genome browser.";

  private record Span(String contig, long start, long end) {
    @Override
    public String toString() {
      return contig + ":" + start + "-" + end;
    }
  }

  private Locus() {}

  /** {@code table} with the column, which is worked out from the id of an event or an intron. */
  public static <R extends Record> Table<R> addTo(Table<R> table, Function<R, String> id) {
    return table.withDerived(
        "locus", DESCRIPTION, row -> named(id.apply(row), List.of(id.apply(row))));
  }

  /** The span of the forms, with their flanking exons. */
  public static String of(Site site) {
    int first = site.forms().stream().mapToInt(form -> form.isoform().first()).min().orElseThrow();
    int last = site.forms().stream().mapToInt(form -> form.isoform().last()).max().orElseThrow();
    return site.island().contig()
        + ":"
        + site.island().start(first)
        + "-"
        + site.island().end(last);
  }

  /** The span of the positions in an event's id; empty if the id is not in SUPPA's form. */
  public static String ofEvent(String id) {
    for (int at = hasStrand(id) ? id.lastIndexOf(';') : -1;
        at >= 0;
        at = id.lastIndexOf(';', at - 1)) {
      int contig = at + 1 + TYPE_LENGTH;
      Span span =
          contig < id.length() && EVENT_TYPES.contains(id.substring(at + 1, contig))
              ? span(id, contig, LEAST_POSITIONS, MOST_POSITIONS)
              : null;
      if (span != null) {
        return span.toString();
      }
    }
    return "";
  }

  /** The same or else, if all isoforms are named like {@code chr1:201-300}, their span. */
  public static String named(String id, List<String> isoforms) {
    String event = ofEvent(id);
    if (!event.isEmpty()) {
      return event;
    }
    Span all = null;
    for (String isoform : isoforms) {
      Span span = span(isoform, 0, 2, 2);
      if (span == null || (all != null && !all.contig.equals(span.contig))) {
        return "";
      }
      all =
          all == null
              ? span
              : new Span(all.contig, Math.min(all.start, span.start), Math.max(all.end, span.end));
    }
    return all == null ? "" : all.toString();
  }

  private static boolean hasStrand(String name) {
    return name.endsWith(":+") || name.endsWith(":-") || name.endsWith(":.");
  }

  /**
   * Reads the positions at the end of a name, as many as leave a contig that starts at {@code
   * from}. A regular expression took a tenth of estimate-psi's time.
   */
  private static @Nullable Span span(String name, int from, int least, int most) {
    Span span = null;
    long lowest = Long.MAX_VALUE;
    long highest = 0;
    int end = hasStrand(name) ? name.length() - 2 : name.length();
    for (int count = 1; count <= most; count++) {
      int start = end;
      while (start > from && name.charAt(start - 1) >= '0' && name.charAt(start - 1) <= '9') {
        start--;
      }
      char before = start > from + 1 ? name.charAt(start - 1) : ' ';
      if (start == end
          || end - start > MOST_DIGITS
          || (before != ':' && before != '-')
          || (count == 1 && before != '-' && most == 2)) {
        break;
      }
      long position = Long.parseLong(name, start, end, 10);
      lowest = Math.min(lowest, position);
      highest = Math.max(highest, position);
      end = start - 1;
      if (count >= least && before == ':') {
        span = new Span(name.substring(from, end), lowest, highest);
      }
    }
    return span;
  }
}
