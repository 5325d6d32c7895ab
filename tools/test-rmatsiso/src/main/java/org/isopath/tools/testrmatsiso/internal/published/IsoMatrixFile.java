package org.isopath.tools.testrmatsiso.internal.published;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.isopath.cohort.internal.input.Fragments;
import org.isopath.core.InputException;
import org.isopath.core.Words;

/**
 * Reads one sample's consistency patterns from the original rMATS-Iso. Each module has a header
 * line, and then lines of a read length, a count, and a 0 or 1 per isoform.
 */
final class IsoMatrixFile {
  private static final int ANY = Integer.MAX_VALUE;

  private IsoMatrixFile() {}

  /** The fragments in each of {@code modules}, in their order; none where the file is silent. */
  static List<Fragments> read(Path file, Map<String, IsoModule> modules) {
    Map<String, Fragments> found = new HashMap<>();
    try (WordLines lines = new WordLines(file, ".IsoMatrix")) {
      while (lines.next()) {
        String id = lines.words().get(0);
        IsoModule module = modules.get(id);
        if (module == null) {
          throw lines.error(
              "%s is no module of the .IsoExon file, which has %s; give files of one run"
                  .formatted(Words.quoted(id), Words.some(modules.keySet())));
        }
        if (found.containsKey(id)) {
          throw lines.error("module " + Words.quoted(id) + " is here for the second time");
        }
        found.put(id, readModule(lines, module));
      }
    }
    if (found.isEmpty()) {
      throw InputException.in(file, "the file has no module");
    }
    return modules.values().stream()
        .map(
            module ->
                found.getOrDefault(module.unit().id(), Fragments.none(module.isoforms().size())))
        .toList();
  }

  private static Fragments readModule(WordLines lines, IsoModule module) {
    int isoforms = module.isoforms().size();
    lines.expect(3, ANY, "a module and its numbers of lines and isoforms");
    int rows = lines.integer(1, "number of lines", 0, ANY);
    if (lines.integer(2, "number of isoforms", 1, ANY) != isoforms) {
      throw lines.error(
          "the module has " + isoforms + " isoforms in the .IsoExon file; give files of one run");
    }
    Map<List<Integer>, Double> byPattern = new LinkedHashMap<>();
    Map<Integer, Double> byReadLength = new TreeMap<>();
    for (int row = 0; row < rows; row++) {
      lines.nextOf(module.unit().id());
      lines.expect(isoforms + 2, isoforms + 2, "a read length, a count and " + isoforms + " flags");
      double count = lines.integer(1, "count", 0, ANY);
      byReadLength.merge(lines.integer(0, "read length", 1, ANY), count, Double::sum);
      byPattern.merge(
          IntStream.range(0, isoforms).mapToObj(f -> lines.integer(f + 2, "flag", 0, 1)).toList(),
          count,
          Double::sum);
    }
    return module.unit().isTooLarge()
        ? Fragments.none(isoforms)
        : fragments(module, byPattern, byReadLength);
  }

  /**
   * A read is as likely from any isoform of its pattern, so the weights are the pattern itself.
   * Reads that fit every isoform tell of the shares only if the flanks are evenly covered, so they
   * are left out unless some isoform gives no others.
   */
  private static Fragments fragments(
      IsoModule module, Map<List<Integer>, Double> byPattern, Map<Integer, Double> byReadLength) {
    double[] lengths = new double[module.isoforms().size()];
    Arrays.setAll(lengths, f -> mean(byReadLength, length -> module.places(f, length)));
    double shared = mean(byReadLength, module::sharedPlaces);
    boolean dropShared = Arrays.stream(lengths).allMatch(length -> length >= shared + 1);
    List<List<Integer>> patterns =
        byPattern.keySet().stream().filter(pattern -> !dropShared || pattern.contains(0)).toList();
    return Fragments.seen(
        patterns.stream().mapToDouble(byPattern::get).toArray(),
        patterns.stream()
            .map(pattern -> pattern.stream().mapToDouble(Integer::doubleValue).toArray())
            .toArray(double[][]::new),
        Arrays.stream(lengths).map(length -> dropShared ? length - shared : length).toArray());
  }

  /** The mean of a function of the read length over the reads. */
  private static double mean(Map<Integer, Double> byReadLength, IntToDoubleFunction function) {
    double sum = 0;
    double reads = 0;
    for (Map.Entry<Integer, Double> entry : byReadLength.entrySet()) {
      sum += entry.getValue() * function.applyAsDouble(entry.getKey());
      reads += entry.getValue();
    }
    return sum / Math.max(1, reads);
  }
}
