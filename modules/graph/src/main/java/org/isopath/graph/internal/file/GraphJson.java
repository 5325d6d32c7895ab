package org.isopath.graph.internal.file;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.isopath.core.InputException;
import org.isopath.core.io.Format;
import org.isopath.core.io.Inputs;
import org.isopath.graph.Island;
import org.isopath.graph.SpliceGraph;

/**
 * The content of the graph file: a JSON object with the keys {@code format}, {@code version},
 * {@code digest}, {@code every_intron}, {@code islands}, {@code cds} and {@code partial}, in this
 * order. It is streamed, and its rows are arrays without keys.
 */
public final class GraphJson {
  public static final Format FORMAT = new Format("isopath-graph", 1, "build-splice-graph");
  private static final JsonFactory JSON =
      JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();

  private GraphJson() {}

  public static void write(OutputStream out, SpliceGraph graph) throws IOException {
    try (JsonGenerator json = JSON.createGenerator(out)) {
      json.writeStartObject();
      json.writeStringField("format", FORMAT.name());
      json.writeNumberField("version", FORMAT.version());
      json.writeStringField("digest", graph.digest());
      json.writeBooleanField("every_intron", graph.everyIntron());
      json.writeArrayFieldStart("islands");
      for (Island island : graph.islands()) {
        json.writeRaw('\n');
        IslandJson.write(json, island);
      }
      json.writeEndArray();
      json.writeRaw('\n');
      DetailsJson.write(json, graph);
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  public static SpliceGraph read(Path file) {
    try (BufferedInputStream in = Inputs.open(file)) {
      if (!Inputs.peek(in, 1).equals("{")) {
        FORMAT.check(file, "", 0);
      }
      try (JsonParser parser = JSON.createParser(in)) {
        SpliceGraph graph = readGraph(file, new JsonCursor(parser));
        // The digest leaves out names, origins and coding regions, and gzip's checksum is at the
        // end.
        in.transferTo(OutputStream.nullOutputStream());
        return graph;
      }
    } catch (JacksonException e) {
      throw FORMAT.damaged(file, e.getOriginalMessage(), e);
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw FORMAT.damaged(file, e.getMessage(), e);
    } catch (IOException e) {
      throw InputException.cannotRead(file, e);
    }
  }

  private static SpliceGraph readGraph(Path file, JsonCursor json) throws IOException {
    json.expect(JsonToken.START_OBJECT);
    json.seek("format");
    String format = json.text();
    json.seek("version");
    FORMAT.check(file, format, json.integer());
    json.seek("digest");
    String digest = json.text();
    json.seek("every_intron");
    boolean everyIntron = json.bool();
    json.seek("islands");
    List<Island> islands = json.rows(index -> IslandJson.read(json, index));
    if (!Digest.of(islands, everyIntron).equals(digest)) {
      throw new IllegalArgumentException("its islands do not match its digest");
    }
    return new SpliceGraph(islands, digest, everyIntron, DetailsJson.read(json, islands));
  }
}
