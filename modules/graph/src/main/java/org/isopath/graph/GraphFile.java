package org.isopath.graph;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;
import org.isopath.core.InputException;
import org.isopath.core.io.Inputs;
import org.isopath.core.io.Output;
import org.isopath.graph.internal.file.GraphJson;
import org.isopath.graph.internal.index.GraphIndex;

/**
 * The graph file, which is JSON. Every tool starts by reading it, so a gzipped file also carries an
 * index where programs that unpack it do not look. The index is used only if the file is byte for
 * byte as it was written; the JSON alone gives the same graph, more slowly.
 */
public final class GraphFile {
  private GraphFile() {}

  public static void write(Output output, SpliceGraph graph) {
    if (!output.isGzipped()) {
      output.write(out -> GraphJson.write(out, graph));
      return;
    }
    output.writeRaw(
        out -> {
          ByteArrayOutputStream packed = new ByteArrayOutputStream();
          try (OutputStream json = Output.gzip(packed)) {
            GraphJson.write(json, graph);
          }
          GraphIndex.write(out, packed.toByteArray(), graph);
        });
  }

  public static SpliceGraph read(Path file) {
    Inputs.requireReadable(file);
    try {
      Optional<SpliceGraph> indexed =
          Inputs.isPipe(file) ? Optional.empty() : GraphIndex.read(file);
      return indexed.orElseGet(() -> GraphJson.read(file));
    } catch (IOException e) {
      throw InputException.cannotRead(file, e);
    }
  }
}
