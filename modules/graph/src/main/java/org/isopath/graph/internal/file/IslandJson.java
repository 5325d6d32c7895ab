package org.isopath.graph.internal.file;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.isopath.graph.Gene;
import org.isopath.graph.Island;
import org.isopath.graph.Isoform;
import org.isopath.graph.Strand;
import org.isopath.graph.Transcript;
import org.isopath.graph.Transcript.Origin;

/**
 * An island in the graph file: {@code [contig, bounds, genes]}. The bounds are the first and last
 * base of each segment in turn, a gene is {@code [id, name, transcripts]}, and a transcript is
 * {@code [id, origin, strand, segments]}.
 */
public final class IslandJson {
  private static final List<Origin> ORIGINS = List.of(Origin.values());

  private IslandJson() {}

  public static void write(JsonGenerator json, Island island) throws IOException {
    json.writeStartArray();
    json.writeString(island.contig());
    int[] bounds = new int[2 * island.segmentCount()];
    for (int segment = 0; segment < island.segmentCount(); segment++) {
      bounds[2 * segment] = island.start(segment);
      bounds[2 * segment + 1] = island.end(segment);
    }
    writeAscending(json, bounds);
    json.writeStartArray();
    for (Gene gene : island.genes()) {
      write(json, gene);
    }
    json.writeEndArray();
    json.writeEndArray();
  }

  public static Island read(JsonCursor json, int index) throws IOException {
    String contig = json.text().intern();
    int[] bounds = json.ascending();
    int[] starts = new int[(bounds.length + 1) / 2];
    int[] ends = new int[bounds.length / 2];
    for (int i = 0; i < bounds.length; i++) {
      (i % 2 == 0 ? starts : ends)[i / 2] = bounds[i];
    }
    List<Gene> genes =
        json.rows(g -> new Gene(json.text(), json.text(), json.rows(t -> readTranscript(json))));
    return new Island(index, contig, starts, ends, genes);
  }

  /** Writes ascending numbers as the first and then the steps, which pack and parse faster. */
  static void writeAscending(JsonGenerator json, int[] values) throws IOException {
    json.writeStartArray();
    for (int i = 0; i < values.length; i++) {
      json.writeNumber(values[i] - (i == 0 ? 0 : values[i - 1]));
    }
    json.writeEndArray();
  }

  private static void write(JsonGenerator json, Gene gene) throws IOException {
    json.writeStartArray();
    json.writeString(gene.id());
    json.writeString(gene.name());
    json.writeStartArray();
    for (Transcript transcript : gene.transcripts()) {
      json.writeStartArray();
      json.writeString(transcript.id());
      json.writeNumber(ORIGINS.indexOf(transcript.origin()));
      json.writeString(transcript.isoform().strand().toString());
      writeAscending(json, transcript.isoform().segments());
      json.writeEndArray();
    }
    json.writeEndArray();
    json.writeEndArray();
  }

  private static Transcript readTranscript(JsonCursor json) throws IOException {
    String id = json.text();
    Origin origin = ORIGINS.get(json.integer());
    return new Transcript(
        id, new Isoform(Strand.of(json.text().charAt(0)), json.ascending()), origin);
  }
}
