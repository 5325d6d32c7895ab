package org.isopath.tools.simulatereads.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.isopath.core.io.Output;
import org.isopath.graph.Interval;
import org.isopath.tools.simulatereads.internal.reference.Bases;
import org.isopath.tools.simulatereads.internal.reference.Genome;
import org.isopath.tools.simulatereads.internal.reference.Template;
import org.isopath.tools.simulatereads.internal.reference.Transcriptome;
import org.isopath.tools.simulatereads.internal.reference.Transcriptome.Locus;
import org.isopath.tools.simulatereads.internal.reference.Variants;

/** Writes what other tools need beside the reads: the genome, the transcripts and the SNPs. */
public record ReferenceWriter(Transcriptome transcriptome, Genome genome) {
  private static final int LINE = 60;
  private static final int CHUNK = 1000 * LINE;

  public void writeGenome(Output output) {
    output.write(
        out -> {
          for (int contig = 0; contig < transcriptome.contigs().size(); contig++) {
            writeLine(out, ">" + transcriptome.contigs().get(contig));
            int length = genome.length(contig);
            for (long start = 1; start <= length; start += CHUNK) {
              Interval chunk = new Interval((int) start, (int) Math.min(length, start + CHUNK - 1));
              writeWrapped(out, Bases.letters(genome.bases(contig, chunk), false));
            }
          }
        });
  }

  public void writeTranscripts(Output output) {
    output.write(
        out -> {
          for (Locus gene : transcriptome.genes()) {
            for (Template transcript : transcriptome.transcripts(gene)) {
              writeLine(out, ">" + transcript.id());
              writeWrapped(out, Bases.letters(genome.bases(transcript), transcript.isReversed()));
            }
          }
        });
  }

  /** Writes a phased VCF with a column for each of {@code subjects}. */
  public void writeVariants(Output output, Variants variants, List<String> subjects) {
    List<String> contigs = transcriptome.contigs();
    output.write(
        out -> {
          writeLine(out, "##fileformat=VCFv4.2");
          for (int contig = 0; contig < contigs.size(); contig++) {
            writeLine(
                out,
                "##contig=<ID=" + contigs.get(contig) + ",length=" + genome.length(contig) + ">");
          }
          writeLine(out, "##FORMAT=<ID=GT,Number=1,Type=String,Description=\"Genotype\">");
          writeLine(
              out,
              "#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT\t"
                  + String.join("\t", subjects));
          for (int contig = 0; contig < contigs.size(); contig++) {
            for (int position : variants.positions(contig)) {
              writeLine(out, snpLine(variants, contig, position, subjects.size()));
            }
          }
        });
  }

  private String snpLine(Variants variants, int contig, int position, int subjects) {
    byte reference = genome.bases(contig, new Interval(position, position))[0];
    StringBuilder line = new StringBuilder(transcriptome.contigs().get(contig));
    line.append('\t').append(position).append("\t.\t").append(Bases.letter(reference));
    line.append('\t').append(Bases.letter(Variants.alternativeOf(reference)));
    line.append("\t.\tPASS\t.\tGT");
    for (int subject = 0; subject < subjects; subject++) {
      line.append('\t').append(variants.genotype(subject, contig, position));
    }
    return line.toString();
  }

  private static void writeLine(OutputStream out, String line) throws IOException {
    out.write((line + "\n").getBytes(UTF_8));
  }

  private static void writeWrapped(OutputStream out, byte[] letters) throws IOException {
    for (int from = 0; from < letters.length; from += LINE) {
      out.write(letters, from, Math.min(LINE, letters.length - from));
      out.write('\n');
    }
  }
}
