package org.isopath.graph;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.isopath.core.Words;
import org.isopath.core.io.Output;

/** Writes the transcripts of a graph as GTF, each with its origin as an attribute. */
public final class GtfWriter {
  private GtfWriter() {}

  public static void write(Output output, SpliceGraph graph) {
    output.write(
        out -> {
          for (Island island : graph.islands()) {
            for (Gene gene : island.genes()) {
              for (Transcript transcript : gene.transcripts()) {
                out.write(lines(island, gene, transcript).getBytes(UTF_8));
              }
            }
          }
        });
  }

  private static String lines(Island island, Gene gene, Transcript transcript) {
    String tail =
        "\t.\t"
            + transcript.isoform().strand()
            + "\t.\t"
            + String.join(
                " ",
                attribute("gene_id", gene.id()),
                attribute("transcript_id", transcript.id()),
                attribute("gene_name", gene.name()),
                attribute("origin", Words.underscored(transcript.origin())))
            + "\n";
    List<Interval> exons = island.exons(transcript.isoform());
    StringBuilder lines = new StringBuilder(island.contig()).append("\tisopath\ttranscript\t");
    lines.append(exons.get(0).start()).append('\t').append(exons.get(exons.size() - 1).end());
    lines.append(tail);
    for (Interval exon : exons) {
      lines.append(island.contig()).append("\tisopath\texon\t");
      lines.append(exon.start()).append('\t').append(exon.end()).append(tail);
    }
    return lines.toString();
  }

  /** GTF has no way to escape a quote. */
  private static String attribute(String key, String value) {
    return key + " \"" + value.replace('"', '\'') + "\";";
  }
}
