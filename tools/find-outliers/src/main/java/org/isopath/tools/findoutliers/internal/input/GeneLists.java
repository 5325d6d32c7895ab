package org.isopath.tools.findoutliers.internal.input;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.isopath.cohort.internal.input.Unit;
import org.isopath.core.InputException;
import org.isopath.core.Log;
import org.isopath.core.Words;
import org.isopath.core.table.SheetReader;

/** The candidate genes of each sample, by id or by symbol. */
public final class GeneLists {
  private static final String GENE = "gene";
  private static final String SAMPLE = "sample";

  /** Stands for every sample. */
  private static final String ALL = "";

  private final Path file;
  private final Map<String, Set<String>> samplesByGene = new HashMap<>();

  private GeneLists(Path file) {
    this.file = file;
  }

  public static GeneLists none() {
    return new GeneLists(Path.of(""));
  }

  /** A row without a sample is for all samples. */
  public static GeneLists read(Path file, List<String> samples) {
    GeneLists lists = new GeneLists(file);
    Set<String> known = Set.copyOf(samples);
    try (SheetReader sheet = SheetReader.open(file, List.of(GENE))) {
      int genes = sheet.column(GENE);
      while (sheet.next()) {
        String sample = sheet.has(SAMPLE) ? sheet.text(sheet.column(SAMPLE)) : ALL;
        if (!sample.equals(ALL) && !known.contains(sample)) {
          throw sheet.invalid(
              sheet.column(SAMPLE), "is none of the samples, which are " + Words.some(samples));
        }
        if (sheet.text(genes).isEmpty()) {
          throw sheet.error("the gene is missing");
        }
        lists
            .samplesByGene
            .computeIfAbsent(key(sheet.text(genes)), gene -> new HashSet<>())
            .add(sample);
      }
    }
    if (lists.samplesByGene.isEmpty()) {
      throw InputException.in(file, "the table has a header and no genes");
    }
    return lists;
  }

  /** The samples whose list has the gene of a module. */
  public Predicate<String> samplesOf(Unit unit) {
    Set<String> samples = new HashSet<>();
    keys(unit).forEach(key -> samples.addAll(samplesByGene.getOrDefault(key, Set.of())));
    return sample -> samples.contains(ALL) || samples.contains(sample);
  }

  /** Warns of listed genes that have no module, and refuses a list of nothing else. */
  public void requireKnown(List<Unit> units, Log log) {
    Set<String> missing = new TreeSet<>(samplesByGene.keySet());
    units.forEach(unit -> keys(unit).forEach(missing::remove));
    if (missing.isEmpty()) {
      return;
    }
    if (missing.size() < samplesByGene.size()) {
      log.warn(
          "%s: these genes have no module, and are not tested: %s"
              .formatted(file, Words.some(missing)));
      return;
    }
    List<String> named =
        units.stream().map(Unit::geneId).filter(id -> !id.isEmpty()).distinct().toList();
    throw InputException.in(
        file,
        "none of its genes (%s) is in the input, which %s"
            .formatted(
                Words.some(missing),
                named.isEmpty()
                    ? "names no genes; give cluster-junctions a --graph"
                    : "has " + Words.some(named)));
  }

  private static List<String> keys(Unit unit) {
    return List.of(key(unit.geneId()), key(unit.geneName()));
  }

  /** Case and the version of an Ensembl id do not matter. */
  private static String key(String gene) {
    String upper = gene.toUpperCase(Locale.ROOT);
    int dot = upper.lastIndexOf('.');
    return upper.startsWith("ENS") && dot > 0 ? upper.substring(0, dot) : upper;
  }
}
