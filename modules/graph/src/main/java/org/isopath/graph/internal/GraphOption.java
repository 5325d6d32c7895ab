package org.isopath.graph.internal;

import java.nio.file.Path;
import org.isopath.graph.GraphFile;
import org.isopath.graph.SpliceGraph;
import picocli.CommandLine.Option;

/** The option {@code --graph}, as a picocli mixin for the tools that need a graph. */
public final class GraphOption {
  @Option(
      names = "--graph",
      required = true,
      paramLabel = "FILE",
      description = "The graph from build-splice-graph.")
  private Path file;

  public Path file() {
    return file;
  }

  /** Reads the graph, anew on each call. */
  public SpliceGraph read() {
    return GraphFile.read(file);
  }
}
