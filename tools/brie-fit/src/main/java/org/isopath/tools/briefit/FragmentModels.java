package org.isopath.tools.briefit;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.isopath.core.InputException;
import org.isopath.core.Words;
import org.isopath.core.io.FilesBySample;
import org.isopath.core.io.Stamp;
import org.isopath.graph.SpliceGraph;
import org.isopath.model.FragmentModel;

/** The models of {@code --fraglen}, each checked against the counts that it is used for. */
final class FragmentModels {
  private final FilesBySample files = new FilesBySample("--fraglen");
  private final Map<String, FragmentModel> models = new TreeMap<>();

  FragmentModels(List<Path> fraglens, SpliceGraph graph) {
    for (Path file : fraglens) {
      FragmentModel model = FragmentModel.read(file);
      model.stamp().requireGraph(file, graph.digest());
      files.add(model.sample(), file);
      models.put(model.sample(), model.withoutEnds());
    }
  }

  boolean isEmpty() {
    return models.isEmpty();
  }

  /** One model of all, for a pool of counts. */
  FragmentModel pooled(Stamp counts) {
    return checked(PooledFragments.of(List.copyOf(models.values())), counts);
  }

  /** The model of the sample whose counts are in {@code file}. */
  FragmentModel own(Path file, Stamp counts) {
    FragmentModel model = models.get(counts.sample());
    if (model == null) {
      throw InputException.in(
          file,
          "sample %s has no file in --fraglen, which has %s; give one, or leave out --own-fraglen"
              .formatted(Words.quoted(counts.sample()), Words.some(models.keySet())));
    }
    return checked(model, counts);
  }

  private FragmentModel checked(FragmentModel model, Stamp counts) {
    model
        .stamp()
        .requireOverhang(Objects.requireNonNull(files.asMap().get(model.sample())), counts);
    return model;
  }
}
