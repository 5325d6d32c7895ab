package org.isopath.graph.internal.index;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isopath.graph.Interval;
import org.isopath.graph.Island;
import org.isopath.graph.SpliceGraph;
import org.isopath.graph.Transcript;
import org.isopath.graph.internal.Cds;

/** The coding regions in the index, transcript by transcript. */
final class CdsCodec {
  private CdsCodec() {}

  static byte[] write(SpliceGraph graph) {
    Encoder out = new Encoder();
    for (Island island : graph.islands()) {
      for (Transcript transcript : island.transcripts()) {
        Optional<Cds> cds = graph.details().cds(transcript);
        out.flag(cds.isPresent());
        cds.ifPresent(present -> write(out, present));
      }
    }
    return out.toBytes();
  }

  private static void write(Encoder out, Cds cds) {
    out.number(cds.spans().size());
    for (Interval span : cds.spans()) {
      out.number(span.start());
      out.number(span.end());
    }
    out.number(cds.phase());
  }

  static Map<String, Cds> read(Decoder in, List<Island> islands) {
    Map<String, Cds> byId = new HashMap<>();
    for (Island island : islands) {
      for (Transcript transcript : island.transcripts()) {
        if (in.flag()) {
          byId.put(transcript.id(), read(in));
        }
      }
    }
    return byId;
  }

  private static Cds read(Decoder in) {
    Interval[] spans = new Interval[in.count()];
    for (int i = 0; i < spans.length; i++) {
      spans[i] = new Interval(in.number(), in.number());
    }
    return new Cds(List.of(spans), in.number());
  }
}
