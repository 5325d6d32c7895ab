package org.isopath.tools.testpairadise;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.isopath.core.InputException;
import org.isopath.core.Words;
import org.isopath.core.io.FilesBySample;
import org.isopath.core.io.Stamp;
import org.isopath.counts.AlleleCounts;
import org.isopath.graph.SpliceGraph;
import org.isopath.model.FragmentModel;

/** The counts by allele and the fragment model of one sample. */
record AlleleFiles(Path alleles, Path fraglen) {
  private record Stamped(Path file, Stamp stamp) {}

  /**
   * Matches the files by the samples stamped in them, and orders them by sample. A fragment model
   * without counts is ignored, since not every sample need have a VCF.
   */
  static List<AlleleFiles> match(SpliceGraph graph, List<Path> alleles, List<Path> fraglens) {
    Map<String, Stamped> models = bySample(graph, fraglens, "--fraglen", FragmentModel::readStamp);
    List<AlleleFiles> matched = new ArrayList<>();
    for (Stamped counts : bySample(graph, alleles, "--alleles", AlleleCounts::readStamp).values()) {
      String sample = counts.stamp().sample();
      Stamped model = models.get(sample);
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

  private static Map<String, Stamped> bySample(
      SpliceGraph graph, List<Path> files, String option, Function<Path, Stamp> stampOf) {
    FilesBySample seen = new FilesBySample(option);
    Map<String, Stamped> bySample = new TreeMap<>();
    for (Path file : files) {
      Stamp stamp = stampOf.apply(file);
      stamp.requireGraph(file, graph.digest());
      seen.add(stamp.sample(), file);
      bySample.put(stamp.sample(), new Stamped(file, stamp));
    }
    return bySample;
  }
}
