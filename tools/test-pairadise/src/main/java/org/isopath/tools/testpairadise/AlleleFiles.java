package org.isopath.tools.testpairadise;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.isopath.core.InputException;
import org.isopath.core.Words;
import org.isopath.core.io.Stamp;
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
    Map<String, Path> fraglenOf =
        bySample(graph, fraglens, file -> FragmentModel.read(file).stamp());
    List<AlleleFiles> matched = new ArrayList<>();
    bySample(graph, alleles, AlleleCounts::readStamp)
        .forEach(
            (sample, file) -> {
              Path fraglen = fraglenOf.get(sample);
              if (fraglen == null) {
                throw InputException.in(
                    file,
                    "sample "
                        + Words.quoted(sample)
                        + " has no file in --fraglen; make one with estimate-fraglen");
              }
              matched.add(new AlleleFiles(file, fraglen));
            });
    return matched;
  }

  private static Map<String, Path> bySample(
      SpliceGraph graph, List<Path> files, Function<Path, Stamp> stampOf) {
    Map<String, Path> bySample = new TreeMap<>();
    for (Path file : files) {
      Stamp stamp = stampOf.apply(file);
      stamp.requireGraph(file, graph.digest());
      Path earlier = bySample.put(stamp.sample(), file);
      if (earlier != null) {
        throw InputException.in(
            file,
            "sample %s is also in %s; give each sample once"
                .formatted(Words.quoted(stamp.sample()), earlier));
      }
    }
    return bySample;
  }
}
