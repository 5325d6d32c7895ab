package org.isopath.counts;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;
import org.isopath.counts.internal.Bins;
import org.isopath.counts.internal.Coverage;
import org.isopath.graph.Island;

/**
 * The {@link Coverage} of an island as a row of the paths file. The row starts with {@code #}, so
 * that a script which reads the paths takes it for a comment.
 */
final class CoverageRows {
  static final String KEY = "#coverage\t";

  private CoverageRows() {}

  static void write(StampedWriter table, int island, Coverage coverage) throws IOException {
    TextBuffer row = table.cells().append(KEY).append(island);
    row.append('\t').append(coverage.isStranded() ? '1' : '0');
    for (Coverage.Track track : Coverage.Track.values()) {
      int[] values = coverage.track(track);
      int size = values.length;
      while (size > 0 && values[size - 1] == 0) {
        size--;
      }
      row.append('\t').appendList(values, size);
    }
    table.endRow();
  }

  /** Reads the cells after the island's index. */
  static Coverage read(StampedReader table, Island island, IntArrayList scratch) {
    Bins bins = Bins.of(island);
    boolean stranded = table.symbol("01") == '1';
    Map<Coverage.Track, int[]> tracks = new EnumMap<>(Coverage.Track.class);
    for (Coverage.Track track : Coverage.Track.values()) {
      int[] values = table.indices(Integer.MAX_VALUE, scratch);
      if (values.length > track.size(bins)) {
        throw table.damaged("the coverage does not fit its island");
      }
      tracks.put(track, values);
    }
    return new Coverage(bins, stranded, tracks);
  }
}
