package org.isopath.tools.briefeatures;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.isopath.core.InputException;
import org.isopath.core.Log;
import org.isopath.core.Numbers;
import org.isopath.core.Words;
import org.isopath.core.io.Inputs;
import org.isopath.core.io.LineReader;
import org.isopath.core.table.TypedNumbers;
import org.isopath.graph.ContigNames;
import org.isopath.graph.Interval;

/** The mean score of a bigWig or bedGraph track in each region of each skipped exon. */
final class Conservation {
  private static final Pattern BLANKS = Pattern.compile("\\s+");

  private final Map<String, RegionMeans> byContig = new LinkedHashMap<>();
  private final ContigNames names;
  private final Map<String, Optional<RegionMeans>> ofTrack = new LinkedHashMap<>();

  private Conservation(List<Triplet> triplets) {
    Map<String, List<Interval>> regions = new LinkedHashMap<>();
    for (Triplet triplet : triplets) {
      List<Interval> ofContig = regions.computeIfAbsent(triplet.contig(), key -> new ArrayList<>());
      Arrays.stream(Region.values()).map(triplet::region).forEach(ofContig::add);
    }
    regions.forEach((contig, intervals) -> byContig.put(contig, new RegionMeans(intervals)));
    names = new ContigNames(byContig.keySet());
  }

  /** Reads a track, whose format is found from its content, and fails if it scores no region. */
  static Conservation read(Path file, List<Triplet> triplets, Log log) {
    Conservation track = new Conservation(triplets);
    try (BufferedInputStream in = Inputs.openRaw(file)) {
      if (BigWig.holds(in)) {
        BigWig.read(file, track::on);
      } else {
        track.readBedGraph(file, in);
      }
    } catch (IOException e) {
      throw InputException.cannotRead(file, e);
    }
    long all = (long) triplets.size() * Region.values().length;
    long scored = triplets.stream().flatMapToDouble(track::scores).filter(Double::isFinite).count();
    if (scored == 0) {
      throw InputException.in(
          file,
          "the track scores no region of any event: it has the contigs %s, and the events are on %s; give a track of this assembly"
              .formatted(
                  track.ofTrack.isEmpty() ? "(none)" : Words.some(track.ofTrack.keySet()),
                  Words.some(track.byContig.keySet())));
    }
    log.note(
        file + " scores " + Numbers.percent((double) scored / (double) all) + " of the regions");
    return track;
  }

  /** The mean of each region, or NaN where the track has no score. */
  DoubleStream scores(Triplet triplet) {
    RegionMeans means = Objects.requireNonNull(byContig.get(triplet.contig()));
    return Arrays.stream(Region.values()).mapToDouble(region -> means.mean(triplet.region(region)));
  }

  /** The regions on the contig that the track calls {@code name}. */
  private Optional<RegionMeans> on(String name) {
    return ofTrack.computeIfAbsent(name, key -> names.find(key).map(byContig::get));
  }

  private void readBedGraph(Path file, BufferedInputStream in) {
    try (LineReader lines = LineReader.open(file, in)) {
      while (lines.next()) {
        String[] cells = BLANKS.split(lines.text().strip(), -1);
        if (!cells[0].isEmpty()
            && !cells[0].startsWith("#")
            && !cells[0].equals("track")
            && !cells[0].equals("browser")) {
          addLine(cells, lines);
        }
      }
    }
  }

  private void addLine(String[] cells, LineReader lines) {
    try {
      if (cells.length == 4) {
        long start = TypedNumbers.whole(cells[1]);
        long end = TypedNumbers.whole(cells[2]);
        double score = TypedNumbers.parse(cells[3]);
        on(cells[0]).ifPresent(means -> means.add(start + 1, end, score));
        return;
      }
    } catch (NumberFormatException e) {
      throw notBedGraph(lines);
    }
    throw notBedGraph(lines);
  }

  private static InputException notBedGraph(LineReader lines) {
    return lines.error(
        Words.quoted(lines.text())
            + " is not a contig, a start, an end and a score; give bedGraph or bigWig");
  }
}
