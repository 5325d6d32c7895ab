package org.isopath.tools.simulatereads;

import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SamReader;
import htsjdk.samtools.SamReaderFactory;
import htsjdk.samtools.ValidationStringency;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isopath.testkit.ToolRun;
import org.isopath.tools.simulatereads.internal.design.TruthRow;

/** A run of the tool on a small annotation, with its files read back by htsjdk. */
record Simulation(Path folder, ToolRun run) {
  /** A skipped exon on each strand, overlapping; and a gene of one exon on another contig. */
  static final String GENES =
      gtf("chr1", "+", "plus", "plus.long", 1001, 1400, 2001, 2060, 3001, 3500)
          + gtf("chr1", "+", "plus", "plus.short", 1001, 1400, 3001, 3500)
          + gtf("chr1", "-", "minus", "minus.long", 3401, 3900, 20001, 20300, 21001, 21400)
          + gtf("chr1", "-", "minus", "minus.short", 3401, 3900, 21001, 21400)
          + gtf("chr2", "-", "single", "single.only", 501, 2500);

  static final String ONE_EXON = gtf("chr2", "-", "single", "single.only", 501, 2500);

  /** Runs the tool in {@code folder}, which it makes, with options that are split at blanks. */
  static Simulation attempt(Path folder, String annotation, String options) throws IOException {
    Path gtf = Files.writeString(Files.createDirectories(folder).resolve("genes.gtf"), annotation);
    List<String> words = List.of(options.split(" "));
    return new Simulation(
        folder,
        ToolRun.of(new SimulateReads(), "--gtf", gtf, "--prefix", folder.resolve("p"), words));
  }

  static Simulation of(Path folder, String annotation, String options) throws IOException {
    Simulation simulation = attempt(folder, annotation, options);
    simulation.run().succeeded();
    return simulation;
  }

  static String gtf(String contig, String strand, String gene, String transcript, int... bounds) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < bounds.length; i += 2) {
      text.append(
          "%s\ttest\texon\t%d\t%d\t.\t%s\t.\tgene_id \"%s\"; transcript_id \"%s\";\n"
              .formatted(contig, bounds[i], bounds[i + 1], strand, gene, transcript));
    }
    return text.toString();
  }

  Path file(String kind) {
    return folder.resolve("p." + kind);
  }

  List<SAMRecord> reads() throws IOException {
    return reads(file("bam"));
  }

  static List<SAMRecord> reads(Path bam) throws IOException {
    try (SamReader reader =
        SamReaderFactory.makeDefault()
            .validationStringency(ValidationStringency.STRICT)
            .enable(SamReaderFactory.Option.VALIDATE_CRC_CHECKSUMS)
            .open(bam)) {
      return reader.iterator().assertSorted(reader.getFileHeader().getSortOrder()).toList();
    }
  }

  List<TruthRow> truth() {
    return TruthRow.TABLE.read(file("truth.tsv"));
  }

  TruthRow truth(String transcript) {
    return truth().stream()
        .filter(row -> row.transcriptId().equals(transcript))
        .findFirst()
        .orElseThrow();
  }

  Map<String, String> sequences(String kind) throws IOException {
    Map<String, String> sequences = new LinkedHashMap<>();
    for (String entry : Files.readString(file(kind)).substring(1).split(">", -1)) {
      String[] nameAndBases = entry.split("\n", 2);
      sequences.put(nameAndBases[0], nameAndBases[1].replace("\n", ""));
    }
    return sequences;
  }
}
