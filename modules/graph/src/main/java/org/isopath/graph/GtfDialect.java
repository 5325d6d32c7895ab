package org.isopath.graph;

import static org.isopath.graph.Attribute.FLYBASE_GENE_NAME;
import static org.isopath.graph.Attribute.GENE_ID;
import static org.isopath.graph.Attribute.GENE_NAME;
import static org.isopath.graph.Attribute.NCBI_GENE_NAME;
import static org.isopath.graph.Attribute.STRINGTIE_GENE_NAME;
import static org.isopath.graph.Attribute.TRANSCRIPT_ID;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.isopath.core.InputException;
import org.isopath.core.Words;

/** GTF, where each exon names its transcript and gene. */
final class GtfDialect implements Dialect {
  private static final Attribute[] GENE_NAMES = {
    GENE_NAME, FLYBASE_GENE_NAME, NCBI_GENE_NAME, STRINGTIE_GENE_NAME
  };

  /** An exon without a transcript id, behind so many transcript lines of its gene. */
  private record Stray(Draft.Key key, String geneName, int start, int end, int behind, long line) {}

  private final Path file;
  private final Map<Draft.Key, Draft> drafts = new HashMap<>();
  private final Map<String, List<String>> transcriptLines = new HashMap<>();
  private final Map<String, String> geneNames = new HashMap<>();
  private final List<Stray> strays = new ArrayList<>();

  GtfDialect(Path file) {
    this.file = file;
  }

  @Override
  public void add(FeatureLine line, FeatureType type) {
    if (type.isExonic()) {
      addExonic(line, type);
    } else if (type == FeatureType.GENE || type == FeatureType.TRANSCRIPT) {
      String geneId = line.attribute(GENE_ID);
      String name = line.firstOf(GENE_NAMES);
      if (!geneId.isEmpty() && !name.isEmpty()) {
        geneNames.merge(geneId, name, (a, b) -> a.compareTo(b) <= 0 ? a : b);
      }
      String id = type == FeatureType.TRANSCRIPT ? line.attribute(TRANSCRIPT_ID) : "";
      if (!id.isEmpty()) {
        Lists.put(transcriptLines, geneId, id);
      }
    }
  }

  @Override
  public Iterable<Map.Entry<Draft.Key, Draft>> drafts() {
    for (Stray stray : strays) {
      Draft.Key key = stray.key();
      Draft draft =
          draft(new Draft.Key(transcriptOf(stray), key.geneId(), key.contig(), key.strand()));
      draft.add(FeatureType.EXON, stray.start(), stray.end());
      draft.geneName(stray.geneName());
    }
    drafts.forEach(
        (key, draft) -> draft.geneName(geneNames.getOrDefault(key.geneId(), draft.geneName())));
    return drafts.entrySet();
  }

  @Override
  public Set<String> withoutExons() {
    Set<String> ids = new HashSet<>();
    transcriptLines.values().forEach(ids::addAll);
    drafts.keySet().forEach(key -> ids.remove(key.id()));
    return ids;
  }

  private void addExonic(FeatureLine line, FeatureType type) {
    String id = line.attribute(TRANSCRIPT_ID);
    String geneId = line.attribute(GENE_ID);
    Draft.Key key = new Draft.Key(id, geneId.isEmpty() ? id : geneId, line.contig(), line.strand());
    if (!id.isEmpty()) {
      Draft draft = draft(key);
      draft.add(type, line.start(), line.end());
      if (draft.geneName().isEmpty()) {
        draft.geneName(line.firstOf(GENE_NAMES));
      }
    } else if (type == FeatureType.EXON) {
      if (geneId.isEmpty()) {
        throw line.error("the exon has none of the attributes transcript_id, gene_id and Parent");
      }
      int behind = transcriptLines.getOrDefault(geneId, List.of()).size();
      strays.add(
          new Stray(
              key, line.firstOf(GENE_NAMES), line.start(), line.end(), behind, line.number()));
    }
  }

  /** The gene's only transcript, or else the one whose line came last before the exon. */
  private String transcriptOf(Stray stray) {
    String geneId = stray.key().geneId();
    List<String> ids = transcriptLines.getOrDefault(geneId, List.of(geneId));
    if (ids.size() > 1 && stray.behind() == 0) {
      throw InputException.at(
          file,
          stray.line(),
          "the exon has no transcript_id, and gene "
              + Words.quoted(geneId)
              + " has several transcripts; add the attribute");
    }
    return ids.get(Math.max(0, stray.behind() - 1));
  }

  private Draft draft(Draft.Key key) {
    return drafts.computeIfAbsent(key, absent -> new Draft());
  }
}
