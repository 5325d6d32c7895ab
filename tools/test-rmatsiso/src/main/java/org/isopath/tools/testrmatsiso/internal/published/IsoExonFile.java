package org.isopath.tools.testrmatsiso.internal.published;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.isopath.cohort.internal.input.Unit;
import org.isopath.core.InputException;
import org.isopath.core.Words;

/**
 * Reads the modules of the original rMATS-Iso. Each has a header line, a line of exons as {@code
 * start,end}, and a line per isoform with the number of its exons and their indices.
 */
final class IsoExonFile {
  private static final int ANY = Integer.MAX_VALUE;
  private static final int HEADER_FIELDS = 7;

  private IsoExonFile() {}

  /** The modules by their names, in the order of the file. Isoforms are numbered from 1. */
  static Map<String, IsoModule> read(Path file) {
    Map<String, IsoModule> modules = new LinkedHashMap<>();
    try (WordLines lines = new WordLines(file, ".IsoExon")) {
      while (lines.next()) {
        String id = lines.words().get(0);
        if (modules.containsKey(id)) {
          throw lines.error("module " + Words.quoted(id) + " is here for the second time");
        }
        modules.put(id, module(lines));
      }
    }
    if (modules.isEmpty()) {
      throw InputException.in(file, "the file has no module");
    }
    return modules;
  }

  private static IsoModule module(WordLines lines) {
    lines.expect(HEADER_FIELDS, ANY, "a module, exons, isoforms, strand, contig, gene name and id");
    List<String> header = lines.words();
    String id = header.get(0);
    int isoforms = lines.integer(2, "number of isoforms", 1, ANY);
    lines.nextOf(id);
    int[] exons = lines.words().stream().mapToInt(word -> exonLength(lines, word)).toArray();
    List<List<Integer>> chains = new ArrayList<>();
    while (chains.size() < isoforms) {
      lines.nextOf(id);
      chains.add(chain(lines, exons.length));
    }
    List<String> ids = IntStream.rangeClosed(1, isoforms).mapToObj(Integer::toString).toList();
    return new IsoModule(new Unit(id, header.get(6), header.get(5), ids), exons, chains);
  }

  private static int exonLength(WordLines lines, String word) {
    int comma = word.indexOf(',');
    if (comma < 0) {
      throw lines.error(Words.quoted(word) + " is not an exon of the form start,end");
    }
    int start = lines.integer(word.substring(0, comma), "start of an exon", 1, ANY);
    return lines.integer(word.substring(comma + 1), "end of an exon", start, ANY) - start + 1;
  }

  private static List<Integer> chain(WordLines lines, int exons) {
    int size = lines.integer(0, "number of exons", 1, exons);
    lines.expect(size + 1, size + 1, "the number of exons and then " + size + " indices");
    return IntStream.rangeClosed(1, size)
        .mapToObj(i -> lines.integer(i, "index of an exon", 0, exons - 1))
        .toList();
  }
}
