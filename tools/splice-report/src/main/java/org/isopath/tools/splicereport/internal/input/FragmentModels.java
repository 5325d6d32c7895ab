package org.isopath.tools.splicereport.internal.input;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.isopath.core.io.Stamp;
import org.isopath.counts.Reads;
import org.isopath.model.FragmentModel;
import org.isopath.model.LengthDistribution;

/** The fragment model of each sample, or a usual one where its file was not given. */
public final class FragmentModels {
  private static final int READ_LENGTH = 100;
  private static final LengthDistribution LENGTHS = LengthDistribution.normal(250, 60, READ_LENGTH);

  private final Map<String, Path> files;
  private final Map<String, FragmentModel> models = new ConcurrentHashMap<>();

  public FragmentModels(ResultFiles results) {
    files = results.bySample(FileKind.FRAGLEN);
  }

  /** Whether {@code sample} has a model of its own, without which no ψ is worked out. */
  public boolean has(String sample) {
    return files.containsKey(sample);
  }

  /** The samples that have a model of their own. */
  public Set<String> samples() {
    return files.keySet();
  }

  /** The model of one of the {@link #samples}. Each file is read once. */
  public FragmentModel of(String sample) {
    return models.computeIfAbsent(
        sample, name -> FragmentModel.read(Objects.requireNonNull(files.get(name))).withoutEnds());
  }

  /** The model for counts that carry {@code stamp}. */
  public FragmentModel of(Stamp stamp) {
    Path file = files.get(stamp.sample());
    if (file == null) {
      int overhang = stamp.overhangOrDefault();
      return FragmentModel.given(
          stamp, Reads.paired(Math.max(READ_LENGTH, 2 * overhang), overhang), LENGTHS);
    }
    FragmentModel model = of(stamp.sample());
    model.stamp().requireSame(file, stamp);
    return model;
  }
}
