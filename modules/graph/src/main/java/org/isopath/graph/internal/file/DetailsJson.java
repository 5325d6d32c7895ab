package org.isopath.graph.internal.file;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.isopath.graph.Interval;
import org.isopath.graph.Island;
import org.isopath.graph.Isoform;
import org.isopath.graph.SpliceGraph;
import org.isopath.graph.Transcript;
import org.isopath.graph.internal.Cds;
import org.isopath.graph.internal.TranscriptDetails;

/**
 * The keys of the graph file that follow its islands and are outside its digest. Transcripts are
 * named by their number in the file. A row of {@code cds} is {@code [transcript, phase, bounds]},
 * and a row of {@code partial} is {@code [transcript]}. Release 0.1.0 neither writes nor reads
 * these keys.
 */
public final class DetailsJson {
  private DetailsJson() {}

  public static void write(JsonGenerator json, SpliceGraph graph) throws IOException {
    List<Transcript> transcripts =
        graph.islands().stream().flatMap(island -> island.transcripts().stream()).toList();
    json.writeArrayFieldStart("cds");
    for (int number = 0; number < transcripts.size(); number++) {
      Optional<Cds> cds = graph.details().cds(transcripts.get(number));
      if (cds.isPresent()) {
        json.writeStartArray();
        json.writeNumber(number);
        json.writeNumber(cds.get().phase());
        IslandJson.writeAscending(
            json,
            cds.get().spans().stream()
                .flatMapToInt(span -> IntStream.of(span.start(), span.end()))
                .toArray());
        json.writeEndArray();
      }
    }
    json.writeEndArray();
    json.writeArrayFieldStart("partial");
    for (int number = 0; number < transcripts.size(); number++) {
      if (graph.details().isPartial(transcripts.get(number))) {
        json.writeArray(new int[] {number}, 0, 1);
      }
    }
    json.writeEndArray();
  }

  public static TranscriptDetails read(JsonCursor json, List<Island> islands) throws IOException {
    if (!json.trySeek("cds")) {
      return TranscriptDetails.NONE;
    }
    List<Transcript> transcripts = new ArrayList<>();
    List<Island> owners = new ArrayList<>();
    for (Island island : islands) {
      transcripts.addAll(island.transcripts());
      owners.addAll(Collections.nCopies(island.transcripts().size(), island));
    }
    List<Map.Entry<String, Cds>> rows =
        json.rows(
            row -> {
              int number = json.integer();
              Transcript transcript = transcripts.get(number);
              return Map.entry(transcript.id(), readCds(json, owners.get(number), transcript));
            });
    Map<String, Cds> cdsById = new HashMap<>();
    rows.forEach(row -> cdsById.put(row.getKey(), row.getValue()));
    json.seek("partial");
    return new TranscriptDetails(
        cdsById, Set.copyOf(json.rows(row -> transcripts.get(json.integer()).id())));
  }

  private static Cds readCds(JsonCursor json, Island island, Transcript transcript)
      throws IOException {
    int phase = json.integer();
    int[] bounds = json.ascending();
    List<Interval> spans = new ArrayList<>(1);
    for (int i = 0; i < bounds.length; i += 2) {
      if (!isExonic(island, transcript.isoform(), bounds[i])
          || !isExonic(island, transcript.isoform(), bounds[i + 1])) {
        throw new IllegalArgumentException(
            "the CDS of " + transcript.id() + " is outside its exons");
      }
      spans.add(new Interval(bounds[i], bounds[i + 1]));
    }
    return new Cds(spans, phase);
  }

  private static boolean isExonic(Island island, Isoform isoform, int position) {
    for (int i = 0; i < isoform.size(); i++) {
      if (position <= island.end(isoform.segment(i))) {
        return position >= island.start(isoform.segment(i));
      }
    }
    return false;
  }
}
