package org.isopath.tools.testpairadise.internal.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.isopath.core.InputException;
import org.isopath.core.Words;
import org.isopath.core.io.Stamp;
import org.isopath.core.io.StampedFile;
import org.isopath.counts.AlleleCounts;
import org.isopath.graph.SpliceGraph;
import org.isopath.model.FragmentModel;

/** The counts by allele and the fragment model of one sample. */
record AlleleFiles(Path alleles, Path fraglen) {

  /**
   * Matches the files by the samples stamped in them, and orders them by sample. A fragment model
   * without counts is ignored, since not every sample need have a VCF.
   */
  static List<AlleleFiles> match(SpliceGraph graph, List<Path> alleles, List<Path> fraglens) {
    Map<String, StampedFile> models =
        bySample(graph, fraglens, "--fraglen", FragmentModel::readStamp);
    List<AlleleFiles> matched = new ArrayList<>();
    for (StampedFile counts :
        bySample(graph, alleles, "--alleles", AlleleCounts::readStamp).values()) {
      String sample = counts.stamp().sample();
      StampedFile model = models.get(sample);
      if (model == null) {
        throw InputException.in(
            counts.file(),
            "sample %s has no file in --fraglen; make one with estimate-fraglen"
                .formatted(Words.quoted(sample)));
      }
      model.stamp().requireOverhang(model.file(), counts.stamp());
      matched.add(new AlleleFiles(counts.file(), model.file()));
    }
    return matched;
  }

  private static Map<String, StampedFile> bySample(
      SpliceGraph graph, List<Path> files, String option, Function<Path, Stamp> stampOf) {
    return StampedFile.bySample(option, files, stampOf, graph.digest(), file -> {});
  }
}
