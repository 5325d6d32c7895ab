package org.isopath.graph.internal.index;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.isopath.graph.Island;
import org.isopath.graph.SpliceGraph;
import org.isopath.graph.SpliceModule;
import org.isopath.graph.internal.Cds;
import org.isopath.graph.internal.TranscriptDetails;
import org.isopath.graph.internal.event.FoundEvents;
import org.isopath.graph.internal.event.Splicing;
import org.isopath.graph.internal.file.GraphJson;

/**
 * The index of a graph file. Its islands are decoded at once, and its coding regions, events and
 * modules when they are asked for.
 */
public final class GraphIndex implements Splicing {
  /**
   * An index of another version is passed over, and the JSON is read. Raise this with any change to
   * the layout, or to which events or modules a graph has.
   */
  private static final int VERSION = 1;

  private final Path file;
  private final List<Island> islands;
  private final byte[] events;
  private final byte[] modules;

  private GraphIndex(Path file, List<Island> islands, byte[] events, byte[] modules) {
    this.file = file;
    this.islands = islands;
    this.events = events;
    this.modules = modules;
  }

  /** Writes the gzipped JSON of {@code graph}, and its index behind it. */
  public static void write(OutputStream file, byte[] packedJson, SpliceGraph graph)
      throws IOException {
    Encoder out = new Encoder();
    out.text(graph.digest());
    out.flag(graph.everyIntron());
    IslandCodec.write(out, graph.islands());
    out.number(graph.details().partialIds().size());
    new TreeSet<>(graph.details().partialIds()).forEach(out::text);
    out.bytes(CdsCodec.write(graph));
    out.bytes(SplicingCodec.writeEvents(graph.splicing().events()));
    out.bytes(SplicingCodec.writeModules(graph.splicing().modules()));
    GzipAppendix.write(file, packedJson, out.toBytes(), VERSION);
  }

  /** The graph of a regular file; empty if the file has no index that belongs to its JSON. */
  public static Optional<SpliceGraph> read(Path file) throws IOException {
    return GzipAppendix.read(file, VERSION)
        .map(bytes -> decode(file, bytes, in -> readGraph(file, in)));
  }

  @Override
  public FoundEvents events() {
    return decode(file, events, in -> SplicingCodec.readEvents(in, islands));
  }

  @Override
  public List<SpliceModule> modules() {
    return decode(file, modules, in -> SplicingCodec.readModules(in, islands));
  }

  private static SpliceGraph readGraph(Path file, Decoder in) {
    String digest = in.text();
    boolean everyIntron = in.flag();
    List<Island> islands = IslandCodec.read(in);
    Set<String> partialIds = new HashSet<>();
    for (int left = in.count(); left > 0; left--) {
      partialIds.add(in.text());
    }
    byte[] coding = in.bytes();
    Map<String, Cds> cdsById =
        new LazyMap<>(() -> decode(file, coding, part -> CdsCodec.read(part, islands)));
    return new SpliceGraph(
        islands,
        digest,
        everyIntron,
        new TranscriptDetails(cdsById, partialIds),
        new GraphIndex(file, islands, in.bytes(), in.bytes()));
  }

  private static <T> T decode(Path file, byte[] bytes, Function<Decoder, T> reader) {
    try {
      return reader.apply(new Decoder(bytes));
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw GraphJson.FORMAT.damaged(file, e.getMessage(), e);
    }
  }
}
