package org.isopath.cohort.internal.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.isopath.cohort.internal.input.CountReader.Row;
import org.isopath.core.sample.SampleSheet;

/** A table of unambiguous counts, with a row per isoform and a column per sample. */
public final class CountTable implements Cohort {
  private final List<Unit> units = new ArrayList<>();
  private final List<List<Row>> rows = new ArrayList<>();

  public CountTable(Path file, SampleSheet samples) {
    CountReader.read(file, samples)
        .forEach(
            (id, isoforms) -> {
              List<Row> own = List.copyOf(isoforms.values());
              Row first = own.get(0);
              List<String> names = List.copyOf(isoforms.keySet());
              Set<String> novel =
                  isoforms.entrySet().stream()
                      .filter(row -> row.getValue().novel())
                      .map(Map.Entry::getKey)
                      .collect(Collectors.toUnmodifiableSet());
              units.add(
                  new Unit(id, first.geneId(), first.geneName(), names, novel, Optional.empty()));
              rows.add(own);
            });
  }

  @Override
  public List<Unit> units() {
    return units;
  }

  @Override
  public List<Fragments> fragments(int unit) {
    List<Row> isoforms = rows.get(unit);
    int sampleCount = isoforms.get(0).counts().length;
    if (units.get(unit).isTooLarge()) {
      return Collections.nCopies(sampleCount, Fragments.none(isoforms.size()));
    }
    double[] lengths = isoforms.stream().mapToDouble(Row::length).toArray();
    List<Fragments> samples = new ArrayList<>();
    for (int sample = 0; sample < sampleCount; sample++) {
      double[] counts = new double[lengths.length];
      for (int f = 0; f < counts.length; f++) {
        counts[f] = isoforms.get(f).counts()[sample];
      }
      samples.add(Fragments.unambiguous(counts, lengths));
    }
    return samples;
  }
}
