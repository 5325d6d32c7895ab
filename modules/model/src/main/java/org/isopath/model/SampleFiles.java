package org.isopath.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.isopath.core.InputException;
import org.isopath.core.Words;
import org.isopath.core.io.Stamp;
import org.isopath.core.io.StampedFile;
import org.isopath.core.sample.Sample;
import org.isopath.core.sample.SampleSheet;
import org.isopath.counts.PathCounts;
import org.isopath.counts.PathsFile;
import org.isopath.graph.SpliceGraph;
import org.isopath.model.internal.library.LibraryModel;

/**
 * The path counts and the fragment model of one sample of a cohort, not yet read. A tool reads and
 * reduces one sample at a time, so that its memory does not grow with the paths of all of them.
 */
public record SampleFiles(Sample sample, Path paths, Path fraglen) {

  /**
   * Finds each sample's files by the names stamped in them, whatever the files' own names or order.
   * Refuses a file of another graph or of no sample of the sheet, and a sample with none or two.
   *
   * @return the files of each sample, in the order of the sheet
   */
  public static List<SampleFiles> match(
      SampleSheet sheet, SpliceGraph graph, List<Path> paths, List<Path> fraglens) {
    Map<String, StampedFile> pathsOf =
        bySample(sheet, graph, paths, "--paths", PathsFile::readStamp);
    Map<String, StampedFile> fraglenOf =
        bySample(sheet, graph, fraglens, "--fraglen", FragmentModel::readStamp);
    List<SampleFiles> matched = new ArrayList<>();
    for (Sample sample : sheet.samples()) {
      StampedFile counts = fileOf(sample, sheet, pathsOf, "--paths");
      StampedFile model = fileOf(sample, sheet, fraglenOf, "--fraglen");
      model.stamp().requireSame(model.file(), counts.stamp());
      matched.add(new SampleFiles(sample, counts.file(), model.file()));
    }
    return matched;
  }

  public PathCounts readCounts(SpliceGraph graph) {
    return PathsFile.read(paths, graph);
  }

  /** The sample's default library model. */
  public LibraryModel readLibraryModel() {
    return LibraryModel.of(FragmentModel.read(fraglen));
  }

  /** The model of short reads from evenly covered, mature transcripts. */
  public PathModel readModel() {
    return PathModel.of(FragmentModel.read(fraglen));
  }

  private static Map<String, StampedFile> bySample(
      SampleSheet sheet,
      SpliceGraph graph,
      List<Path> files,
      String option,
      Function<Path, Stamp> stampOf) {
    return StampedFile.bySample(
        option, files, stampOf, graph.digest(), file -> requireListed(file, sheet, option));
  }

  private static void requireListed(StampedFile file, SampleSheet sheet, String option) {
    String sample = file.stamp().sample();
    if (sheet.find(sample).isEmpty()) {
      List<String> names = sheet.samples().stream().map(Sample::name).toList();
      throw InputException.in(
          file.file(),
          "sample %s is missing from %s, which has %s; add a row for it, or leave the file out of %s"
              .formatted(Words.quoted(sample), sheet.file(), Words.some(names), option));
    }
  }

  private static StampedFile fileOf(
      Sample sample, SampleSheet sheet, Map<String, StampedFile> files, String option) {
    StampedFile file = files.get(sample.name());
    if (file == null) {
      throw sheet.error(sample, "has no file in " + option + "; give one, or remove the row");
    }
    return file;
  }
}
