package org.isopath.graph.internal.annotation;

import static org.isopath.graph.internal.annotation.Attribute.GENE_ID;
import static org.isopath.graph.internal.annotation.Attribute.GENE_NAME;
import static org.isopath.graph.internal.annotation.Attribute.NCBI_GENE_NAME;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.isopath.graph.internal.annotation.TranscriptParts.Part;
import org.isopath.graph.internal.annotation.TranscriptParts.TranscriptKey;

/**
 * Gathers the lines that are linked by {@code ID} and {@code Parent}, as in GFF3. A transcript is
 * any parent of exons, and its gene is its nearest ancestor of a gene's type.
 */
final class ParentLinks {
  /** Far above gene, primary transcript and product; it ends a circle of parents. */
  private static final int MAX_ANCESTORS = 16;

  /** Ids should be unique in a file, but some files repeat them on another contig. */
  private record Place(String contig, String id) {}

  /** A feature that may be a parent. {@code label} is the id that it has in our tables. */
  private record Feature(
      FeatureType type, String label, List<String> parents, String geneId, String name) {
    /** Stands in for a gene that is named but has no line. */
    static Feature gene(String label) {
      return new Feature(FeatureType.GENE, label, List.of(), "", "");
    }
  }

  private final Map<Place, Feature> features = new HashMap<>();
  private final Map<String, Feature> transcriptsOnAnyContig = new HashMap<>();
  private final Map<TranscriptKey, TranscriptParts> byParent = new LinkedHashMap<>();
  private final Map<String, String> geneOfExons = new HashMap<>();

  /** The {@code ID} of a line without a prefix like {@code gene:} or {@code rna-}, as in GTF. */
  static String label(FeatureLine line) {
    return label(
        line.attribute(Attribute.ID),
        line.firstOf(Attribute.TRANSCRIPT_ID, GENE_ID, NCBI_GENE_NAME));
  }

  private static String label(String id, String plainId) {
    return !plainId.isEmpty() && (id.endsWith(":" + plainId) || id.endsWith("-" + plainId))
        ? plainId
        : id;
  }

  /** Takes a line that is not exonic. */
  void addFeature(FeatureLine line, FeatureType type) {
    String id = line.attribute(Attribute.ID);
    if (id.isEmpty()) {
      return;
    }
    List<String> parents = line.parents();
    boolean isGene =
        type == FeatureType.GENE || (parents.isEmpty() && type != FeatureType.TRANSCRIPT);
    String name =
        isGene
            ? line.firstOf(GENE_NAME, NCBI_GENE_NAME, Attribute.NAME)
            : line.firstOf(GENE_NAME, NCBI_GENE_NAME, Attribute.STRINGTIE_GENE_NAME);
    String geneId =
        isGene && !type.isTranscript() ? "" : line.firstOf(GENE_ID, Attribute.GFFREAD_GENE_ID);
    Feature feature = new Feature(type, label(line), parents, geneId, name);
    features.merge(
        new Place(line.contig(), id),
        feature,
        (one, other) -> one.parents().contains(id) ? other : one);
    if (type.isTranscript()) {
      transcriptsOnAnyContig.putIfAbsent(id, feature);
    }
  }

  /** Takes an exon or a part of one that has a {@code Parent}. */
  void addPart(FeatureLine line, FeatureType type) {
    Part part = Part.of(line, type);
    for (String parent : line.parents()) {
      TranscriptParts parts =
          byParent.computeIfAbsent(
              new TranscriptKey(parent, "", line.contig(), line.strand()),
              key -> new TranscriptParts());
      if (!geneOfExons.containsKey(parent) && line.has(GENE_ID)) {
        geneOfExons.put(parent, line.attribute(GENE_ID));
        parts.offerGeneName(line.attribute(GENE_NAME));
      }
      parts.add(part);
    }
  }

  /** The ids that are the parent of any exon or part of one. */
  Set<String> parentIds() {
    return byParent.keySet().stream().map(TranscriptKey::id).collect(Collectors.toSet());
  }

  /** The transcripts, after the last line. */
  List<RawTranscript> transcripts() {
    List<RawTranscript> all = new ArrayList<>(byParent.size());
    byParent.forEach(
        (key, parts) -> {
          Feature transcript =
              features.getOrDefault(
                  new Place(key.contig(), key.id()), transcriptsOnAnyContig.get(key.id()));
          if (transcript == null) {
            String geneId = geneOfExons.getOrDefault(key.id(), key.id());
            all.add(
                new RawTranscript(
                    new TranscriptKey(key.id(), geneId, key.contig(), key.strand()),
                    parts,
                    "",
                    true));
          } else if (transcript.type() != FeatureType.PROTEIN) {
            Feature gene = geneOf(key.contig(), transcript);
            parts.offerGeneName(transcript.name());
            TranscriptKey named =
                new TranscriptKey(transcript.label(), gene.label(), key.contig(), key.strand());
            all.add(new RawTranscript(named, parts, gene.name(), true));
          }
        });
    return all;
  }

  /** The nearest ancestor that is a gene, or else the highest one below any operon or contig. */
  private Feature geneOf(String contig, Feature transcript) {
    Feature top = transcript;
    for (int step = 0; step < MAX_ANCESTORS; step++) {
      List<Feature> parents = parentsOf(contig, top);
      Optional<Feature> gene =
          parents.stream().filter(parent -> parent.type() == FeatureType.GENE).findFirst();
      if (gene.isPresent()) {
        return gene.get();
      }
      if (parents.isEmpty() || top.type() == FeatureType.GENE) {
        break;
      }
      top = parents.get(0);
    }
    return top.geneId().isEmpty() ? top : Feature.gene(top.geneId());
  }

  private List<Feature> parentsOf(String contig, Feature child) {
    return child.parents().stream()
        .map(
            id ->
                features.getOrDefault(
                    new Place(contig, id), Feature.gene(label(id, child.geneId()))))
        .filter(parent -> parent.type() != FeatureType.CONTAINER)
        .toList();
  }
}
