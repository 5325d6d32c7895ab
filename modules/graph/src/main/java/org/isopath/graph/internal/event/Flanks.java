package org.isopath.graph.internal.event;

import java.util.ArrayList;
import java.util.List;
import org.isopath.graph.Form;
import org.isopath.graph.Island;
import org.isopath.graph.Isoform;
import org.isopath.graph.Transcript;

/**
 * Lengthens alternative forms by the part of the flanking exons that all their transcripts have.
 */
final class Flanks {
  private Flanks() {}

  static List<Form> add(Island island, List<Form> forms) {
    int before = shared(island, forms, -1);
    int after = shared(island, forms, 1);
    List<Form> flanked = new ArrayList<>(forms.size());
    for (Form form : forms) {
      Isoform core = form.isoform();
      int[] chain = new int[before + core.size() + after];
      for (int i = 0; i < chain.length; i++) {
        int nearest = Math.max(0, Math.min(core.size() - 1, i - before));
        chain[i] = core.segment(nearest) + (i - before - nearest);
      }
      flanked.add(new Form(new Isoform(core.strand(), chain), form.transcripts(), form.novel()));
    }
    return flanked;
  }

  /** By how many segments every transcript's exon goes on in {@code direction}. */
  private static int shared(Island island, List<Form> forms, int direction) {
    int edge = edge(forms.get(0), direction);
    int shared = Integer.MAX_VALUE;
    for (Form form : forms) {
      if (edge(form, direction) != edge) {
        return 0;
      }
      for (Transcript transcript : form.transcripts()) {
        shared = Math.min(shared, onward(island, transcript.isoform(), edge, direction));
      }
    }
    return shared == Integer.MAX_VALUE ? 0 : shared;
  }

  private static int onward(Island island, Isoform isoform, int segment, int direction) {
    int steps = 0;
    for (int at = isoform.positionOf(segment) + direction;
        at >= 0
            && at < isoform.size()
            && island.touch(isoform.segment(at - direction), isoform.segment(at));
        at += direction) {
      steps++;
    }
    return steps;
  }

  private static int edge(Form form, int direction) {
    return direction < 0 ? form.isoform().first() : form.isoform().last();
  }
}
