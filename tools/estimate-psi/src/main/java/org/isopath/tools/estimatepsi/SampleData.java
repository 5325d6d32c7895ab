package org.isopath.tools.estimatepsi;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.isopath.core.Parallel;
import org.isopath.counts.IslandCounts;
import org.isopath.counts.PathCounts;
import org.isopath.counts.PathsFile;
import org.isopath.graph.Event;
import org.isopath.graph.SpliceGraph;
import org.isopath.model.FragmentModel;

/** The files of one sample, checked to belong together. */
record SampleData(
    PathCounts paths, JunctionIndex junctions, FragmentModel fragments, boolean genesAreEvents) {
  static SampleData read(
      SpliceGraph graph, Path pathsFile, Path junctionsFile, Path fraglenFile, Parallel parallel) {
    List<PathCounts> read = new ArrayList<>();
    List<FragmentModel> model = new ArrayList<>();
    List<JunctionIndex> index = new ArrayList<>();
    parallel.run(
        () -> read.add(PathsFile.read(pathsFile, graph)),
        () -> model.add(FragmentModel.read(fraglenFile)),
        () -> index.add(JunctionIndex.read(junctionsFile)));
    PathCounts paths = read.get(0);
    FragmentModel fragments = model.get(0);
    JunctionIndex junctions = index.get(0);
    fragments.stamp().requireSame(fraglenFile, paths.stamp());
    junctions.stamp().requireSame(junctionsFile, paths.stamp());
    return new SampleData(paths, junctions, fragments, graph.genesAreEvents());
  }

  /** The reads over the junctions of {@code event}, given the counts of its island. */
  EventJunctions junctionReads(Event event, IslandCounts counts) {
    return junctions.junctionReads(event, fragments.reads(), counts);
  }
}
