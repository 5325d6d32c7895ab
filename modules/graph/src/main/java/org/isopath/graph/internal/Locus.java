package org.isopath.graph.internal;

import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isopath.core.table.Table;
import org.isopath.graph.Site;

/** The column {@code locus}: {@code contig:start-end}, 1-based and closed, for a genome browser. */
public final class Locus {
  private static final Pattern EVENT =
      Pattern.compile(".*;(?:SE|A5|A3|MX|RI|AF|AL):(.+?):(\\d{1,10}(?:[:-]\\d{1,10}){3,7}):[-+.]");
  private static final Pattern JUNCTION = Pattern.compile("(.+):(\\d{1,10}-\\d{1,10})(?::[-+.])?");

  private static final String DESCRIPTION =
      "Where it is, as `contig:start-end` for a genome browser.";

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
    return span(List.of(EVENT.matcher(id)));
  }

  /** The same or else, if all isoforms are named like {@code chr1:201-300}, their span. */
  public static String named(String id, List<String> isoforms) {
    String event = ofEvent(id);
    return event.isEmpty() ? span(isoforms.stream().map(JUNCTION::matcher).toList()) : event;
  }

  private static String span(List<Matcher> names) {
    LongSummaryStatistics positions = new LongSummaryStatistics();
    for (Matcher name : names) {
      if (!name.matches() || !name.group(1).equals(names.get(0).group(1))) {
        return "";
      }
      Arrays.stream(name.group(2).split("[:-]", -1)).mapToLong(Long::parseLong).forEach(positions);
    }
    return names.get(0).group(1) + ":" + positions.getMin() + "-" + positions.getMax();
  }
}
