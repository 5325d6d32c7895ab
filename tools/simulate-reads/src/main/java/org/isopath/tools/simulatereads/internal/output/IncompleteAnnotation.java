package org.isopath.tools.simulatereads.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import org.isopath.core.io.Output;
import org.isopath.stats.Rng;
import org.isopath.tools.simulatereads.internal.reference.RandomStream;
import org.isopath.tools.simulatereads.internal.reference.Template;
import org.isopath.tools.simulatereads.internal.reference.Transcriptome;
import org.isopath.tools.simulatereads.internal.reference.Transcriptome.Locus;

/**
 * An annotation that lacks some of the expressed transcripts, as every real one does.
 *
 * @param molecules of each template, in the reference state
 * @param share the probability that an expressed transcript is left out; a gene keeps one at least
 */
public record IncompleteAnnotation(
    Transcriptome transcriptome, double[] molecules, double share, long seed) {

  public void write(Output output) {
    output.write(
        out -> {
          for (Locus gene : transcriptome.genes()) {
            for (Template transcript : kept(gene)) {
              out.write(gtfLines(gene, transcript).getBytes(UTF_8));
            }
          }
        });
  }

  private List<Template> kept(Locus gene) {
    Rng rng = RandomStream.ANNOTATION.rng(seed, gene.first());
    List<Template> kept = new ArrayList<>();
    for (int t = gene.first(); t < gene.unspliced(); t++) {
      if (rng.nextDouble() >= share || molecules[t] == 0) {
        kept.add(transcriptome.template(t));
      }
    }
    return kept.isEmpty()
        ? List.of(transcriptome.template(gene.first() + rng.nextInt(gene.size())))
        : kept;
  }

  private String gtfLines(Locus gene, Template transcript) {
    String before = transcriptome.contigs().get(transcript.contig()) + "\tsimulate-reads\t";
    String after =
        "\t.\t%s\t.\tgene_id \"%s\"; transcript_id \"%s\";\n"
            .formatted(transcript.strand(), gene.id(), transcript.id());
    StringBuilder lines = new StringBuilder();
    lines.append(before + "transcript\t" + transcript.start() + "\t" + transcript.end() + after);
    for (int exon = 0; exon < transcript.exonCount(); exon++) {
      lines.append(
          before + "exon\t" + transcript.exonStart(exon) + "\t" + transcript.exonEnd(exon) + after);
    }
    return lines.toString();
  }
}
