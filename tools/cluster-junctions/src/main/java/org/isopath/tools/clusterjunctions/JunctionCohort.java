package org.isopath.tools.clusterjunctions;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.isopath.counts.internal.junctions.Intron;
import org.isopath.counts.internal.junctions.IntronIndex;
import org.isopath.counts.internal.junctions.SampleJunctions;
import org.isopath.graph.ContigNames;

/** The reads of all samples. The introns can be renamed and merged without copying any reads. */
final class JunctionCohort {
  private final List<Intron> introns;
  private final List<String> names;
  private final List<SampleJunctions> samples;

  /** For each number that the files' reader gave an intron, its place in {@link #introns}. */
  private final int[] places;

  JunctionCohort(List<Intron> introns, List<String> names, List<SampleJunctions> samples) {
    this(introns, names, samples, IntStream.range(0, introns.size()).toArray());
  }

  private JunctionCohort(
      List<Intron> introns, List<String> names, List<SampleJunctions> samples, int[] places) {
    this.introns = introns;
    this.names = names;
    this.samples = samples;
    this.places = places;
  }

  List<Intron> introns() {
    return introns;
  }

  List<String> names() {
    return names;
  }

  int size() {
    return samples.size();
  }

  Path file(int sample) {
    return samples.get(sample).file();
  }

  /** Gives the reads of a sample by the places of their introns; a merged one may come twice. */
  void forEach(int sample, SampleJunctions.Reads action) {
    samples.get(sample).forEach((number, reads) -> action.accept(places[number], reads));
  }

  /** The reads of each intron over all samples. */
  double[] totals() {
    double[] totals = new double[introns.size()];
    for (int sample = 0; sample < size(); sample++) {
      forEach(sample, (intron, reads) -> totals[intron] += reads);
    }
    return totals;
  }

  /** The cohort in which each intron is what {@code change} makes of it; equal ones are merged. */
  JunctionCohort mapped(UnaryOperator<Intron> change) {
    IntronIndex index = new IntronIndex();
    int[] moved = introns.stream().mapToInt(intron -> index.add(change.apply(intron), 0)).toArray();
    return new JunctionCohort(
        IntStream.range(0, index.size()).mapToObj(index::get).toList(),
        names,
        samples,
        Arrays.stream(places).map(place -> moved[place]).toArray());
  }

  /** Takes {@code 1} for an earlier sample's {@code chr1}, unless a sample has both. */
  JunctionCohort withOneSpellingOfContigs() {
    Map<String, String> spellings = new LinkedHashMap<>();
    for (int sample = 0; sample < size(); sample++) {
      Set<String> own = new HashSet<>();
      forEach(sample, (intron, reads) -> own.add(introns.get(intron).contig()));
      ContigNames earlier = new ContigNames(List.copyOf(spellings.values()));
      for (String contig : own) {
        spellings.computeIfAbsent(
            contig, name -> earlier.find(name).filter(other -> !own.contains(other)).orElse(name));
      }
    }
    return mapped(
        intron ->
            new Intron(
                spellings.getOrDefault(intron.contig(), intron.contig()),
                intron.start(),
                intron.end(),
                intron.strand()));
  }
}
