package org.isopath.graph;

import java.util.Map;
import java.util.Set;

/** Gathers the lines of one attribute syntax into transcripts. */
interface Dialect {

  void add(FeatureLine line, FeatureType type);

  /** The transcripts, after the last line. Two of them may have equal keys. */
  Iterable<Map.Entry<Draft.Key, Draft>> drafts();

  /** The ids of transcripts that have a line of their own and no exon, after {@link #drafts}. */
  Set<String> withoutExons();
}
