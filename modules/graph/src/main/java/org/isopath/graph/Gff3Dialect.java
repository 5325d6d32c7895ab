package org.isopath.graph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.isopath.graph.Attribute.GENE_ID;
import static org.isopath.graph.Attribute.GENE_NAME;
import static org.isopath.graph.Attribute.GFFREAD_GENE_ID;
import static org.isopath.graph.Attribute.ID;
import static org.isopath.graph.Attribute.NAME;
import static org.isopath.graph.Attribute.NCBI_GENE_NAME;
import static org.isopath.graph.Attribute.PARENT;
import static org.isopath.graph.Attribute.TRANSCRIPT_ID;

import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** GFF3, where a transcript is any parent of exons, and its gene is its topmost ancestor. */
final class Gff3Dialect implements Dialect {

  /** Far above gene, primary transcript and product; it ends a circle of parents. */
  private static final int MAX_ANCESTORS = 16;

  /** Ids should be unique in a file, but some files repeat them on another contig. */
  private record Place(String contig, String id) {}

  /** A feature that may be a parent. {@code label} is the id that it has in our tables. */
  private record Feature(
      FeatureType type, String label, String parent, String geneId, String name) {}

  private final Map<Place, Feature> features = new HashMap<>();
  private final Map<Draft.Key, Draft> byParent = new HashMap<>();
  private final Map<String, String> geneOfExons = new HashMap<>();

  @Override
  public void add(FeatureLine line, FeatureType type) {
    if (type.isExonic()) {
      addExonic(line, type);
      return;
    }
    String id = line.attribute(ID);
    if (!id.isEmpty()) {
      String parent = line.attribute(PARENT).split(",", 2)[0];
      String geneId = line.firstOf(GENE_ID, GFFREAD_GENE_ID);
      boolean isGene = parent.isEmpty() && type != FeatureType.TRANSCRIPT;
      String name =
          isGene
              ? line.firstOf(GENE_NAME, NCBI_GENE_NAME, NAME)
              : line.firstOf(GENE_NAME, NCBI_GENE_NAME);
      String label = label(id, line.firstOf(TRANSCRIPT_ID, GENE_ID, NCBI_GENE_NAME));
      features.merge(
          new Place(line.contig(), id),
          new Feature(type, label, parent, isGene ? "" : geneId, decoded(name)),
          (one, other) -> one.parent().equals(id) ? other : one);
    }
  }

  @Override
  public Iterable<Map.Entry<Draft.Key, Draft>> drafts() {
    List<Map.Entry<Draft.Key, Draft>> drafts = new ArrayList<>(byParent.size());
    byParent.forEach(
        (key, draft) -> {
          Feature transcript = feature(key.contig(), key.id());
          if (transcript == null) {
            String geneId = geneOfExons.getOrDefault(key.id(), key.id());
            drafts.add(
                Map.entry(new Draft.Key(key.id(), geneId, key.contig(), key.strand()), draft));
          } else if (transcript.type() != FeatureType.PROTEIN) {
            Feature gene = geneOf(key.contig(), transcript);
            draft.geneName(gene.name().isEmpty() ? transcript.name() : gene.name());
            drafts.add(
                Map.entry(
                    new Draft.Key(transcript.label(), gene.label(), key.contig(), key.strand()),
                    draft));
          }
        });
    return drafts;
  }

  @Override
  public Set<String> withoutExons() {
    Set<String> ids = new HashSet<>();
    features.forEach(
        (place, feature) -> {
          if (feature.type() == FeatureType.TRANSCRIPT) {
            ids.add(place.id());
          }
        });
    byParent.keySet().forEach(key -> ids.remove(key.id()));
    return ids;
  }

  private void addExonic(FeatureLine line, FeatureType type) {
    for (String listed : line.attribute(PARENT).split(",", -1)) {
      String parent = listed.strip();
      if (parent.isEmpty()) {
        continue;
      }
      Draft draft =
          byParent.computeIfAbsent(
              new Draft.Key(parent, "", line.contig(), line.strand()), key -> new Draft());
      if (!draft.hasExons() && !line.attribute(GENE_ID).isEmpty()) {
        geneOfExons.put(parent, line.attribute(GENE_ID));
        draft.geneName(decoded(line.attribute(GENE_NAME)));
      }
      draft.add(type, line.start(), line.end());
    }
  }

  /** The topmost ancestor, or a stand-in for a gene that is named but has no line. */
  private Feature geneOf(String contig, Feature transcript) {
    Feature top = transcript;
    for (int step = 0; step < MAX_ANCESTORS && !top.parent().isEmpty(); step++) {
      Feature parent = feature(contig, top.parent());
      if (parent == null) {
        return new Feature(FeatureType.GENE, label(top.parent(), top.geneId()), "", "", "");
      }
      top = parent;
    }
    return top.geneId().isEmpty() ? top : new Feature(FeatureType.GENE, top.geneId(), "", "", "");
  }

  private @Nullable Feature feature(String contig, String id) {
    return features.get(new Place(contig, id));
  }

  /** Drops the prefix of an id like {@code gene:ENSG01} or {@code rna-NM_01}, as their GTFs do. */
  private static String label(String id, String plainId) {
    return !plainId.isEmpty() && (id.endsWith(":" + plainId) || id.endsWith("-" + plainId))
        ? plainId
        : id;
  }

  private static String decoded(String text) {
    try {
      return text.contains("%") ? URLDecoder.decode(text.replace("+", "%2B"), UTF_8) : text;
    } catch (IllegalArgumentException notEscaped) {
      return text;
    }
  }
}
