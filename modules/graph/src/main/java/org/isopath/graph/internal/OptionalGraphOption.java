package org.isopath.graph.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.isopath.core.UsageException;
import org.isopath.graph.GraphFile;
import org.isopath.graph.SpliceGraph;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The option {@code --graph}, as a picocli mixin for the tools that can work without a graph. The
 * tool's own description says when it needs one.
 */
public final class OptionalGraphOption {
  @Option(
      names = "--graph",
      paramLabel = "FILE",
      description = "The graph from build-splice-graph.")
  private @Nullable Path file;

  public boolean isGiven() {
    return file != null;
  }

  public Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  /** Reads the graph if one is given, anew on each call. */
  public Optional<SpliceGraph> read() {
    return file().map(GraphFile::read);
  }

  /** Reads the graph, which {@code purpose} needs; {@code --alleles} is such a purpose. */
  public SpliceGraph readFor(String purpose) {
    return read().orElseThrow(() -> new UsageException(purpose + " needs --graph"));
  }
}
