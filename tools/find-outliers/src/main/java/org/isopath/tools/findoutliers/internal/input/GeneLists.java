package org.isopath.tools.findoutliers.internal.input;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.isopath.cohort.internal.input.Unit;
import org.isopath.core.InputException;
import org.isopath.core.Log;
import org.isopath.core.Words;
import org.isopath.core.io.Inputs;
import org.isopath.core.io.LineReader;
import org.isopath.core.table.Delimited;
import org.isopath.core.table.SheetReader;

/** The candidate genes of each sample, by id or by symbol. */
public final class GeneLists {
  /** The names that the column of genes may have; of several, the first here is read. */
  private static final List<String> GENE =
      List.of("gene", "genes", "gene_id", "gene_name", "gene_symbol", "hgnc_symbol", "symbol");

  private static final List<String> SAMPLE =
      List.of("sample", "samples", "sample_id", "sampleid", "sample_name", "patient");
  private static final Pattern BETWEEN_GENES = Pattern.compile("[,;\\s]+");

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

  /** Reads a table, in which a row without a sample is for all samples, or a bare list of genes. */
  public static GeneLists read(Path file, List<String> samples, Log log) {
    GeneLists lists = new GeneLists(file);
    SheetReader sheet;
    try {
      sheet =
          SheetReader.open(file, "the column gene", row -> GENE.stream().anyMatch(row::contains));
    } catch (InputException noTable) {
      if (Inputs.isPipe(file) || !lists.readBareList()) {
        throw noTable;
      }
      return lists;
    }
    try (sheet) {
      lists.readTable(sheet, samples, log);
    }
    return lists;
  }

  /** One table may serve many runs, so it may have other samples beside these. */
  private void readTable(SheetReader sheet, List<String> samples, Log log) {
    int genes = sheet.column(GENE.stream().filter(sheet::has).findFirst().orElseThrow());
    Optional<Integer> owners = SAMPLE.stream().filter(sheet::has).findFirst().map(sheet::column);
    Set<String> known = Set.copyOf(samples);
    Set<String> others = new LinkedHashSet<>();
    while (sheet.next()) {
      String sample = owners.map(sheet::text).orElse(ALL);
      if (sheet.text(genes).isEmpty()) {
        throw sheet.error("the gene is missing");
      }
      if (sample.equals(ALL) || known.contains(sample)) {
        BETWEEN_GENES.splitAsStream(sheet.text(genes)).forEach(gene -> add(gene, sample));
      } else {
        others.add(sample);
      }
    }
    String unknown =
        "has the samples %s, which the input lacks; that has %s"
            .formatted(Words.some(others), Words.some(samples));
    if (samplesByGene.isEmpty()) {
      throw InputException.in(
          file, others.isEmpty() ? "the table has a header and no genes" : "it " + unknown);
    }
    if (!others.isEmpty()) {
      log.warn(file + " " + unknown);
    }
  }

  /** Whether the file has genes, and nothing but one on each line. */
  private boolean readBareList() {
    try (LineReader lines = LineReader.open(file)) {
      while (lines.next()) {
        List<String> cells =
            Delimited.cells(lines.text()).stream().filter(cell -> !cell.isEmpty()).toList();
        if (!cells.isEmpty() && !cells.get(0).startsWith("#")) {
          if (cells.size() > 1) {
            return false;
          }
          add(cells.get(0), ALL);
        }
      }
    }
    return !samplesByGene.isEmpty();
  }

  private void add(String gene, String sample) {
    if (!gene.isEmpty()) {
      samplesByGene.computeIfAbsent(key(gene), key -> new HashSet<>()).add(sample);
    }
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
