package org.isopath.graph.internal.event;

import java.util.List;
import org.isopath.graph.Form;
import org.isopath.graph.Isoform;
import org.isopath.graph.Transcript;
import org.isopath.graph.Transcript.Origin;

/** Makes the forms of events and modules. */
public final class Forms {
  private Forms() {}

  /** The form that is novel if all of its transcripts are. */
  public static Form of(Isoform isoform, List<Transcript> transcripts) {
    return new Form(isoform, transcripts, allNovel(transcripts));
  }

  static boolean allNovel(List<Transcript> transcripts) {
    for (Transcript transcript : transcripts) {
      if (transcript.origin() != Origin.NOVEL) {
        return false;
      }
    }
    return !transcripts.isEmpty();
  }
}
