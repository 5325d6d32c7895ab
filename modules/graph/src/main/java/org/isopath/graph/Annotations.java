package org.isopath.graph;

import java.nio.file.Path;
import java.util.List;
import org.isopath.core.Log;
import org.isopath.core.Parallel;
import org.isopath.graph.internal.annotation.Annotation;
import org.isopath.graph.internal.annotation.GeneGrouping;

/** Reads GTF and GFF3 files into one list of transcripts, which does not depend on line order. */
public final class Annotations {
  private Annotations() {}

  /**
   * The transcripts of all {@code files}, by position. A transcript of a later file is dropped if
   * an earlier file has it, and joins the earlier gene with which it shares most splice sites. An
   * id that is taken, as by a copy on another contig, gets a suffix.
   */
  public static List<AnnotatedTranscript> read(List<Path> files, Log log) {
    return Annotation.read(files, GeneGrouping.AUTO, log, new Parallel(1)).transcripts();
  }
}
