package org.isopath.tools.estimatepsi;

import java.nio.file.Path;
import org.isopath.counts.IslandCounts;
import org.isopath.counts.PathCounts;
import org.isopath.counts.PathsFile;
import org.isopath.graph.Event;
import org.isopath.graph.SpliceGraph;
import org.isopath.model.FragmentModel;

/** The files of one sample, checked to belong together. */
record SampleData(
    PathCounts paths, JunctionIndex junctions, FragmentModel fragments, boolean genesAreEvents) {
  static SampleData read(SpliceGraph graph, Path pathsFile, Path junctionsFile, Path fraglenFile) {
    PathCounts paths = PathsFile.read(pathsFile, graph);
    FragmentModel fragments = FragmentModel.read(fraglenFile);
    fragments.stamp().requireSame(fraglenFile, paths.stamp());
    JunctionIndex junctions = JunctionIndex.read(junctionsFile);
    junctions.stamp().requireSame(junctionsFile, paths.stamp());
    return new SampleData(paths, junctions, fragments, graph.genesAreEvents());
  }

  /** The reads over the junctions of {@code event}, given the counts of its island. */
  EventJunctions junctionReads(Event event, IslandCounts counts) {
    return junctions.junctionReads(event, fragments.reads(), counts);
  }
}
