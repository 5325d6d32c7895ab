package org.isopath.tools.plandepth;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.isopath.core.InputException;
import org.isopath.core.Log;
import org.isopath.core.Words;
import org.isopath.core.table.SheetReader;
import org.isopath.graph.Gene;
import org.isopath.graph.SpliceGraph;
import org.isopath.graph.Transcript;
import org.isopath.stats.Vectors;

/** The shares and the expression at which to plan: those of an earlier sample, or equal shares. */
final class Pilot {
  static final Pilot NONE = new Pilot(Map.of());

  /** At a share of 0 there is no bound, so each gets at least this. */
  private static final double LEAST_SHARE = 0.001;

  private record Entry(double psi, double fragments) {}

  private final Map<String, Entry> entries;
  private final double total;

  private Pilot(Map<String, Entry> entries) {
    this.entries = entries;
    total = entries.values().stream().mapToDouble(Entry::fragments).sum();
  }

  /** Reads the isoform table of quantify, which must have a transcript of {@code graph}. */
  static Pilot read(Path file, SpliceGraph graph, Log log) {
    Map<String, Entry> entries = new LinkedHashMap<>();
    try (SheetReader table = SheetReader.open(file, List.of("transcript_id", "psi", "fragments"))) {
      while (table.next()) {
        String id = table.text(table.column("transcript_id"));
        if (entries.put(id, new Entry(amount(table, "psi"), amount(table, "fragments"))) != null) {
          throw table.error(Words.quoted(id) + " stands twice; give the table of one sample");
        }
      }
    }
    List<String> ids =
        graph.islands().stream()
            .flatMap(island -> island.transcripts().stream())
            .map(Transcript::id)
            .toList();
    if (ids.stream().noneMatch(entries::containsKey)) {
      throw InputException.in(
          file,
          "none of its transcripts (%s) is in the graph (%s); quantify with this graph"
              .formatted(Words.some(entries.keySet()), Words.some(ids)));
    }
    Set<String> others = new LinkedHashSet<>(entries.keySet());
    ids.forEach(others::remove);
    if (!others.isEmpty()) {
      log.warn(
          "%s has rows that the graph lacks, whose fragments count towards the library's size: %s"
              .formatted(file, Words.some(others)));
    }
    return new Pilot(entries);
  }

  /** The shares of a gene's transcripts; equal if the gene was not seen. */
  double[] shares(Gene gene) {
    double[] psi = values(gene, Entry::psi);
    double sum = Vectors.sum(psi);
    Arrays.setAll(psi, d -> sum > 0 ? Math.max(LEAST_SHARE, psi[d] / sum) : 1);
    return Vectors.normalised(psi);
  }

  /** The gene's share of all fragments; NaN if it has none. */
  double libraryShare(Gene gene) {
    double fragments = Vectors.sum(values(gene, Entry::fragments));
    return fragments > 0 ? fragments / total : Double.NaN;
  }

  private double[] values(Gene gene, ToDoubleFunction<Entry> value) {
    return gene.transcripts().stream()
        .map(transcript -> entries.getOrDefault(transcript.id(), new Entry(0, 0)))
        .mapToDouble(value)
        .toArray();
  }

  private static double amount(SheetReader table, String name) {
    double value = table.number(table.column(name));
    if (value < 0 || Double.isInfinite(value)) {
      throw table.invalid(table.column(name), "is not a finite number of 0 or more");
    }
    return Double.isNaN(value) ? 0 : value;
  }
}
