package org.isopath.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.isopath.core.InputException;
import org.isopath.core.Words;
import org.isopath.core.io.FilesBySample;
import org.isopath.core.io.Stamp;
import org.isopath.core.sample.Sample;
import org.isopath.core.sample.SampleSheet;
import org.isopath.counts.PathCounts;
import org.isopath.counts.PathsFile;
import org.isopath.graph.SpliceGraph;

/**
 * The path counts and the fragment model of one sample of a cohort, not yet read. A tool reads and
 * reduces one sample at a time, so that its memory does not grow with the paths of all of them.
 */
public record SampleFiles(Sample sample, Path paths, Path fraglen) {
  private record Stamped(Path file, Stamp stamp) {}

  /**
   * Finds each sample's files by the names stamped in them, whatever the files' own names or order.
   * Refuses a file of another graph or of no sample of the sheet, and a sample with none or two.
   *
   * @return the files of each sample, in the order of the sheet
   */
  public static List<SampleFiles> match(
      SampleSheet sheet, SpliceGraph graph, List<Path> paths, List<Path> fraglens) {
    Map<String, Stamped> pathsOf = bySample(sheet, graph, paths, "--paths", PathsFile::readStamp);
    Map<String, Stamped> fraglenOf =
        bySample(sheet, graph, fraglens, "--fraglen", FragmentModel::readStamp);
    List<SampleFiles> matched = new ArrayList<>();
    for (Sample sample : sheet.samples()) {
      Stamped counts = fileOf(sample, sheet, pathsOf, "--paths");
      Stamped model = fileOf(sample, sheet, fraglenOf, "--fraglen");
      model.stamp().requireSame(model.file(), counts.stamp());
      matched.add(new SampleFiles(sample, counts.file(), model.file()));
    }
    return matched;
  }

  public PathCounts readCounts(SpliceGraph graph) {
    return PathsFile.read(paths, graph);
  }

  public PathModel readModel() {
    return PathModel.of(FragmentModel.read(fraglen));
  }

  private static Map<String, Stamped> bySample(
      SampleSheet sheet,
      SpliceGraph graph,
      List<Path> files,
      String option,
      Function<Path, Stamp> stampOf) {
    FilesBySample seen = new FilesBySample(option);
    Map<String, Stamped> bySample = new HashMap<>();
    for (Path file : files) {
      Stamp stamp = stampOf.apply(file);
      stamp.requireGraph(file, graph.digest());
      String sample = "sample " + Words.quoted(stamp.sample());
      if (sheet.find(stamp.sample()).isEmpty()) {
        List<String> names = sheet.samples().stream().map(Sample::name).toList();
        throw InputException.in(
            file,
            "%s is missing from %s, which has %s; add a row for it, or leave the file out of %s"
                .formatted(sample, sheet.file(), Words.some(names), option));
      }
      seen.add(stamp.sample(), file);
      bySample.put(stamp.sample(), new Stamped(file, stamp));
    }
    return bySample;
  }

  private static Stamped fileOf(
      Sample sample, SampleSheet sheet, Map<String, Stamped> files, String option) {
    Stamped file = files.get(sample.name());
    if (file == null) {
      throw sheet.error(sample, "has no file in " + option + "; give one, or remove the row");
    }
    return file;
  }
}
