package org.isopath.graph.internal.index;

import java.util.List;
import org.isopath.graph.Gene;
import org.isopath.graph.Island;
import org.isopath.graph.Transcript;
import org.isopath.graph.Transcript.Origin;

/** The islands in the index. */
final class IslandCodec {
  private static final Origin[] ORIGINS = Origin.values();

  private IslandCodec() {}

  static void write(Encoder out, List<Island> islands) {
    out.number(islands.size());
    String contig = "";
    for (Island island : islands) {
      out.flag(island.contig().equals(contig));
      if (!island.contig().equals(contig)) {
        contig = island.contig();
        out.text(contig);
      }
      write(out, island);
    }
  }

  private static void write(Encoder out, Island island) {
    out.number(island.segmentCount());
    for (int i = 0, end = 0; i < island.segmentCount(); end = island.end(i++)) {
      out.number(island.start(i) - end);
      out.number(island.end(i) - island.start(i));
    }
    out.number(island.genes().size());
    for (Gene gene : island.genes()) {
      out.text(gene.id());
      out.text(gene.name());
      out.number(gene.transcripts().size());
      for (Transcript transcript : gene.transcripts()) {
        out.text(transcript.id());
        out.isoform(transcript.isoform());
        out.constant(transcript.origin());
      }
    }
  }

  static List<Island> read(Decoder in) {
    Island[] islands = new Island[in.count()];
    String contig = "";
    for (int index = 0; index < islands.length; index++) {
      contig = in.flag() ? contig : in.text().intern();
      islands[index] = readIsland(in, index, contig);
    }
    return List.of(islands);
  }

  private static Island readIsland(Decoder in, int index, String contig) {
    int[] starts = new int[in.count()];
    int[] ends = new int[starts.length];
    for (int i = 0, end = 0; i < starts.length; end = ends[i++]) {
      starts[i] = end + in.number();
      ends[i] = starts[i] + in.number();
    }
    Gene[] genes = new Gene[in.count()];
    for (int i = 0; i < genes.length; i++) {
      genes[i] = new Gene(in.text(), in.text(), readTranscripts(in));
    }
    return new Island(index, contig, starts, ends, List.of(genes));
  }

  private static List<Transcript> readTranscripts(Decoder in) {
    Transcript[] transcripts = new Transcript[in.count()];
    for (int i = 0; i < transcripts.length; i++) {
      transcripts[i] = new Transcript(in.text(), in.isoform(), ORIGINS[in.number()]);
    }
    return List.of(transcripts);
  }
}
