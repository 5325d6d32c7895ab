package org.isopath.tools.predicteffects;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.isopath.cohort.internal.rows.Answer;
import org.isopath.cohort.internal.rows.IsoformRow;
import org.isopath.cohort.internal.rows.TranscriptEffectRow;
import org.isopath.cohort.internal.rows.UnproductiveRow;
import org.isopath.core.InputException;
import org.isopath.core.Words;
import org.isopath.core.io.FilesBySample;
import org.isopath.core.io.Outputs;
import org.isopath.graph.Gene;
import org.isopath.graph.Island;
import org.isopath.graph.Site;
import org.isopath.graph.SpliceGraph;
import org.isopath.graph.internal.Locus;

/** Sums the shares that quantify gives a gene's NMD targets. */
final class UnproductiveShares {
  private static final List<String> NEEDED = List.of("transcript_id", "psi", "fragments");

  private final Map<String, TranscriptEffectRow> transcripts = new HashMap<>();

  /** The locus of each gene of which a transcript is an NMD target, or may be one. */
  private final Map<String, String> loci = new HashMap<>();

  UnproductiveShares(SpliceGraph graph, List<TranscriptEffectRow> rows) {
    rows.forEach(row -> transcripts.put(row.transcriptId(), row));
    Set<String> genes =
        rows.stream()
            .filter(row -> row.nmd() != Answer.FALSE)
            .map(TranscriptEffectRow::geneId)
            .collect(Collectors.toSet());
    for (Island island : graph.islands()) {
      for (Gene gene : island.genes()) {
        if (genes.contains(gene.id())) {
          loci.put(gene.id(), Locus.of(Site.of(island, gene)));
        }
      }
    }
  }

  void write(List<Path> files, Outputs outputs) {
    FilesBySample samples = new FilesBySample("--isoforms");
    UnproductiveRow.TABLE.write(
        outputs, () -> files.stream().flatMap(file -> rows(file, samples).stream()).iterator());
  }

  private Collection<UnproductiveRow> rows(Path file, FilesBySample samples) {
    Map<String, UnproductiveRow> sums = new LinkedHashMap<>();
    Set<String> own = new HashSet<>();
    IsoformRow.TABLE.forEach(
        file,
        NEEDED,
        isoform -> {
          TranscriptEffectRow transcript = transcripts.get(isoform.transcriptId());
          if (transcript == null) {
            throw InputException.in(
                file,
                "the graph has no transcript %s; give the graph that quantify was given"
                    .formatted(Words.quoted(isoform.transcriptId())));
          }
          String sample =
              isoform.sample().isEmpty()
                  ? String.valueOf(file.getFileName()).replaceFirst("\\.isoforms\\.tsv$", "")
                  : isoform.sample();
          if (own.add(sample)) {
            samples.add(sample, file);
          }
          String locus = loci.get(transcript.geneId());
          if (locus != null) {
            sums.merge(
                sample + "\t" + transcript.geneId(),
                row(sample, transcript, isoform, locus),
                UnproductiveShares::sum);
          }
        });
    return sums.values();
  }

  /** A psi of NaN, in a gene without fragments, makes both shares NaN. */
  private static UnproductiveRow row(
      String sample, TranscriptEffectRow transcript, IsoformRow isoform, String locus) {
    return new UnproductiveRow(
        sample,
        transcript.geneId(),
        transcript.geneName(),
        isoform.fragments(),
        isoform.psi() * (transcript.nmd() == Answer.TRUE ? 1 : 0),
        isoform.psi() * (transcript.nmd() == Answer.UNKNOWN ? 1 : 0),
        locus);
  }

  private static UnproductiveRow sum(UnproductiveRow a, UnproductiveRow b) {
    return new UnproductiveRow(
        a.sample(),
        a.geneId(),
        a.geneName(),
        a.fragments() + b.fragments(),
        a.unproductiveShare() + b.unproductiveShare(),
        a.unknownShare() + b.unknownShare(),
        a.locus());
  }
}
