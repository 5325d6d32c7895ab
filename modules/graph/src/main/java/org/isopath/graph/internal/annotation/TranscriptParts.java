package org.isopath.graph.internal.annotation;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.isopath.graph.Strand;

/** The exon, UTR and CDS lines of one transcript, gathered in any order. */
final class TranscriptParts {
  /** What the lines of one transcript have in common. */
  record TranscriptKey(String id, String geneId, String contig, Strand strand) {}

  /**
   * One line.
   *
   * @param number the {@code exon_number} of an exon, and the phase of any other part
   * @param group a hash of the {@code ID} of a CDS, which the lines of one CDS may share
   */
  record Part(FeatureType type, int start, int end, int number, int group) {
    static Part of(FeatureLine line, FeatureType type) {
      int number = type == FeatureType.EXON ? line.exonNumber() : line.phase();
      int group =
          type == FeatureType.CDS && line.isGff3() ? line.attribute(Attribute.ID).hashCode() : 0;
      return new Part(type, line.start(), line.end(), number, group);
    }

    int length() {
      return end - start + 1;
    }
  }

  private static final List<FeatureType> TYPES = List.of(FeatureType.values());
  private static final int FIELDS = 5;

  /** The fields of each part in turn, since a human annotation has millions of parts. */
  private final IntArrayList fields = new IntArrayList(4 * FIELDS);

  private String geneName = "";

  void add(Part part) {
    fields.add(TYPES.indexOf(part.type()));
    fields.add(part.start());
    fields.add(part.end());
    fields.add(part.number());
    fields.add(part.group());
  }

  /** The gene's name as the transcript's own lines give it, or empty. */
  String geneName() {
    return geneName;
  }

  /** Takes {@code name} unless there is one already. */
  void offerGeneName(String name) {
    geneName = geneName.isEmpty() ? name : geneName;
  }

  List<Part> parts() {
    List<Part> parts = new ArrayList<>(fields.size() / FIELDS);
    int[] all = fields.elements();
    for (int i = 0; i < fields.size(); i += FIELDS) {
      parts.add(new Part(TYPES.get(all[i]), all[i + 1], all[i + 2], all[i + 3], all[i + 4]));
    }
    return parts;
  }
}
