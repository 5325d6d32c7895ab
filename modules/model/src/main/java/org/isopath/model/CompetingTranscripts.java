package org.isopath.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopath.counts.PathCount;
import org.isopath.graph.Form;
import org.isopath.graph.Gene;
import org.isopath.graph.Island;
import org.isopath.graph.Isoform;
import org.isopath.graph.Strand;
import org.isopath.graph.Transcript;
import org.isopath.stats.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * What the whole transcripts of an island mean for local forms: which carry each form, and which
 * compete with the forms for fragments. They are fitted only once a question needs it.
 */
final class CompetingTranscripts {
  /** The largest island that is fitted. In a larger one, no transcript counts as a rival. */
  static final int MAX_TRANSCRIPTS = 1000;

  /** A transcript with less of its form than this is counted with the host most like it. */
  private static final double MIN_HOST_SHARE = 0.05;

  private static final boolean[] NO_RIVALS = {};

  /** A transcript that stands for a share of a form's molecules, times their rate over its own. */
  record Host(Isoform isoform, double share) {}

  /** The bases of a transcript inside a window, and on either side as far as fragments get. */
  private record Reach(int before, int inside, int after) {
    int distance(Reach other) {
      return Math.abs(before - other.before)
          + Math.abs(inside - other.inside)
          + Math.abs(after - other.after);
    }
  }

  private final IslandPaths probabilities;
  private final Island island;
  private final List<PathCount> paths;
  private final int longFragment;
  private final boolean genesAreEvents;
  private final IdentityHashMap<Transcript, Integer> indices;
  private final int[] lengths;
  private @Nullable TranscriptFit fit;

  CompetingTranscripts(
      IslandPaths probabilities, List<PathCount> paths, int longFragment, boolean genesAreEvents) {
    this.probabilities = probabilities;
    this.island = probabilities.island();
    this.paths = paths;
    this.genesAreEvents = genesAreEvents;
    this.longFragment = longFragment;
    lengths = new int[island.transcripts().size()];
    indices = new IdentityHashMap<>(lengths.length);
    for (Transcript transcript : island.transcripts()) {
      lengths[indices.size()] = island.length(transcript.isoform());
      indices.put(transcript, indices.size());
    }
  }

  /**
   * Gives each form that no transcript has whole the transcripts that begin or end inside it and
   * fit no other form. These are its molecules, and they yield fewer fragments than the whole form
   * would. A retained intron gets none, since a part of it is no retention.
   */
  static List<Form> withPartialTranscripts(Window window, Gene gene, List<Form> forms) {
    FormSet listed = FormSet.NONE;
    for (int form = 0; form < forms.size(); form++) {
      listed = forms.get(form).transcripts().isEmpty() ? listed : listed.with(form);
    }
    if (listed.size() == forms.size() || window.retainingForm() >= 0) {
      return forms;
    }
    List<Form> completed = new ArrayList<>(forms);
    for (Transcript transcript : gene.transcripts()) {
      Isoform isoform = transcript.isoform();
      // A transcript of a listed form fits that form.
      FormSet fits =
          window.isReached(isoform.first(), isoform.last())
              ? window.fitting(isoform.segments())
              : FormSet.NONE;
      if (fits.size() > 0 && fits.and(listed).size() == 0) {
        // Of several such forms, the one with the fewest transcripts takes it.
        int form =
            IntStream.range(0, forms.size())
                .filter(fits::contains)
                .boxed()
                .min(Comparator.comparingInt(one -> completed.get(one).transcripts().size()))
                .orElseThrow();
        Form old = completed.get(form);
        if (old.isoform().strand() == isoform.strand()) {
          completed.set(
              form,
              new Form(
                  old.isoform(),
                  Stream.concat(old.transcripts().stream(), Stream.of(transcript)).toList(),
                  old.novel()));
        }
      }
    }
    return completed;
  }

  /**
   * Marks the transcripts that reach the window and have none of the forms. In an event annotation
   * the other genes on the same strand are no rivals, since they are the same molecules.
   */
  boolean[] rivals(Window window, Gene gene, List<Form> forms) {
    if (indices.size() > MAX_TRANSCRIPTS) {
      return NO_RIVALS;
    }
    boolean[] rivals = new boolean[indices.size()];
    for (int t = 0; t < rivals.length; t++) {
      Strand strand = island.transcripts().get(t).isoform().strand();
      rivals[t] = !genesAreEvents || strand.opposes(forms.get(0).isoform().strand());
    }
    gene.transcripts().forEach(transcript -> rivals[index(transcript)] = true);
    FormSet unlisted = FormSet.NONE;
    for (int form = 0; form < forms.size(); form++) {
      forms.get(form).transcripts().forEach(transcript -> rivals[index(transcript)] = false);
      unlisted = forms.get(form).transcripts().isEmpty() ? unlisted.with(form) : unlisted;
    }
    boolean any = false;
    for (int t = 0; t < rivals.length; t++) {
      Isoform isoform = island.transcripts().get(t).isoform();
      // A form that no transcript has whole lives on the fragments of those that have a part of it.
      rivals[t] &= window.isReached(isoform.first(), isoform.last());
      rivals[t] =
          rivals[t]
              && (unlisted.size() == 0
                  || window.fitting(isoform.segments()).and(unlisted).size() == 0);
      any |= rivals[t];
    }
    return any ? rivals : NO_RIVALS;
  }

  /** The share of the fragments of a path that come from {@code rivals} or from unspliced RNA. */
  double shareOf(boolean[] rivals, int path) {
    boolean alone =
        fit == null && rivals.length == 0 && probabilities.unspliced(paths.get(path).path()) == 0;
    return alone || indices.size() > MAX_TRANSCRIPTS ? 0 : fit().shareOf(rivals, path);
  }

  /** The part of {@link #shareOf} that is due to unspliced RNA, once that has been asked. */
  double unsplicedShareOf(int path) {
    return fit == null ? 0 : fit.unsplicedShareOf(path);
  }

  /**
   * The transcripts to take a form's effective lengths from. Those that reach equally far beyond
   * the window are one host. Unless {@code weighed}, the longest transcript stands for all.
   */
  List<Host> hosts(Window window, List<Form> forms, int form, boolean weighed) {
    List<Transcript> transcripts = forms.get(form).transcripts();
    Isoform chain = forms.get(form).isoform();
    if (transcripts.isEmpty()) {
      List<Transcript> others = new ArrayList<>();
      forms.forEach(other -> others.addAll(other.transcripts()));
      return List.of(
          new Host(others.isEmpty() ? chain : window.embedded(chain, longest(others)), 1));
    }
    if (transcripts.size() == 1 || !weighed || indices.size() > MAX_TRANSCRIPTS) {
      return List.of(new Host(longest(transcripts), 1));
    }
    List<Transcript> sorted = new ArrayList<>(transcripts);
    sorted.sort((a, b) -> Double.compare(abundance(b), abundance(a)));
    double total = abundance(transcripts);
    List<Reach> reaches = new ArrayList<>();
    List<Host> hosts = new ArrayList<>();
    for (Transcript transcript : sorted) {
      Reach reach = reach(window, transcript.isoform());
      int known = reaches.indexOf(reach);
      double share = abundance(transcript) / total;
      if (known < 0 && !hosts.isEmpty() && (share < MIN_HOST_SHARE)) {
        known = nearest(reaches, reach);
      }
      if (known < 0) {
        reaches.add(reach);
        hosts.add(new Host(transcript.isoform(), share));
      } else {
        Host host = hosts.get(known);
        double rate = relativeRate(chain, transcript.isoform(), host.isoform());
        hosts.set(known, new Host(host.isoform(), host.share() + share * rate));
      }
    }
    return hosts;
  }

  /**
   * The least ratio, over the forms, of the variance of the form's log odds by its local counts to
   * that in the fit of the whole island. Counts that were shared by that fit cannot know more than
   * it does.
   *
   * @return that ratio as a function of the unique fragments of each form
   */
  ToDoubleFunction<double[]> reliability(List<Form> forms, double levelVariance) {
    if (forms.stream().anyMatch(form -> form.transcripts().isEmpty())) {
      return uniqueCounts -> 1;
    }
    double[] abundances = new double[forms.size()];
    for (int form = 0; form < abundances.length; form++) {
      abundances[form] = abundance(forms.get(form).transcripts());
    }
    double[] variances = new double[forms.size()];
    // Two forms have the same log odds but for the sign.
    for (int form = forms.size() == 2 ? 1 : 0; form < forms.size(); form++) {
      double rest = Vectors.sum(abundances) - abundances[form];
      double[] gradient = new double[indices.size()];
      for (int other = 0; other < forms.size(); other++) {
        for (Transcript transcript : forms.get(other).transcripts()) {
          gradient[index(transcript)] =
              abundance(transcript) / (other == form ? abundances[form] : -rest);
        }
      }
      variances[form] = fit().variance(gradient, levelVariance);
    }
    return uniqueCounts -> reliability(uniqueCounts, variances);
  }

  private static double reliability(double[] uniqueCounts, double[] variances) {
    double reliability = 1;
    for (int form = 0; form < variances.length; form++) {
      double own = uniqueCounts[form];
      double local =
          1 / (own + TranscriptFit.PRIOR)
              + 1 / (Vectors.sum(uniqueCounts) - own + TranscriptFit.PRIOR);
      reliability = Math.min(reliability, local / variances[form]);
    }
    return reliability;
  }

  /** The rate of one transcript's fragments over another's, where both have the bases of a form. */
  private double relativeRate(Isoform form, Isoform one, Isoform other) {
    int[] common = new int[form.size()];
    int size = 0;
    for (int i = 0; i < common.length; i++) {
      common[size] = form.segment(i);
      size += one.positionOf(common[size]) >= 0 && other.positionOf(common[size]) >= 0 ? 1 : 0;
    }
    if (size == 0) {
      return 1;
    }
    int middle = common[size / 2];
    return probabilities.under(one).rateAt(middle) / probabilities.under(other).rateAt(middle);
  }

  private static int nearest(List<Reach> reaches, Reach reach) {
    return reaches.indexOf(Collections.min(reaches, Comparator.comparingInt(reach::distance)));
  }

  private Reach reach(Window window, Isoform isoform) {
    int before = 0;
    int after = 0;
    int inside = 0;
    for (int i = 0; i < isoform.size(); i++) {
      int segment = isoform.segment(i);
      before += segment <= window.entry() ? island.length(segment) : 0;
      after += segment >= window.exit() ? island.length(segment) : 0;
      inside += window.isReached(segment, segment) ? island.length(segment) : 0;
    }

    return new Reach(Math.min(before, longFragment), inside, Math.min(after, longFragment));
  }

  private Isoform longest(List<Transcript> transcripts) {
    Transcript longest = transcripts.get(0);
    for (int i = 1; i < transcripts.size(); i++) {
      Transcript next = transcripts.get(i);
      longest = lengths[index(next)] > lengths[index(longest)] ? next : longest;
    }
    return longest.isoform();
  }

  private double abundance(List<Transcript> transcripts) {
    double sum = 0;
    for (Transcript transcript : transcripts) {
      sum += abundance(transcript);
    }
    return sum;
  }

  private double abundance(Transcript transcript) {
    return fit().abundance(index(transcript));
  }

  private int index(Transcript transcript) {
    int index = indices.getOrDefault(transcript, -1);
    if (index < 0) {
      throw new IllegalArgumentException(transcript.id() + " is not of this island");
    }
    return index;
  }

  Optional<double[]> fittedFragments() {
    return indices.size() > MAX_TRANSCRIPTS ? Optional.empty() : Optional.of(fit().fragments());
  }

  private TranscriptFit fit() {
    if (fit == null) {
      fit = new TranscriptFit(probabilities, paths);
    }
    return fit;
  }
}
