package org.isopath.tools.briefit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopath.cohort.internal.rows.WeightRow;
import org.isopath.core.InputException;
import org.isopath.core.Words;
import org.isopath.core.io.Format;
import org.isopath.core.io.JsonFile;
import org.isopath.core.io.Outputs;
import org.isopath.graph.Event;
import org.isopath.graph.internal.EventVersions;
import org.isopath.stats.Vectors;

/**
 * The file {@code P.brie-model.json}.
 *
 * @param priors one that all cells share, or one for each cell
 * @param events what the one prior knows of each event beyond its features; none if there are more
 * @param eventVersion which form of an event the offsets are of; see {@link EventVersions}
 */
record SavedModel(
    List<Scale> features,
    List<Regression> priors,
    List<SavedModel.Known> events,
    int eventVersion) {
  static final String KIND = "brie-model.json";
  private static final Format FORMAT = new Format("isopath-brie-model", 2, "brie-fit");

  /** An event's offset from the prediction of its features, and the SD of its prior. */
  record Known(String id, double offset, double sd) {}

  SavedModel {
    if (priors.isEmpty()
        || priors.stream().anyMatch(prior -> prior.weights().length != features.size())) {
      throw new IllegalArgumentException("the weights do not match the features");
    }
  }

  static SavedModel of(
      List<Scale> features, List<Prior> priors, List<Event> events, double[][] design) {
    List<Known> known = new ArrayList<>();
    for (int event = 0; priors.size() == 1 && event < events.size(); event++) {
      Prior prior = priors.get(0);
      boolean hasOffsets = prior.regression().eventSd() > 0;
      double offset =
          hasOffsets ? prior.means()[event] - prior.regression().predict(design[event]) : 0;
      known.add(new Known(events.get(event).id(), offset, prior.sds()[event]));
    }
    return new SavedModel(
        features, priors.stream().map(Prior::regression).toList(), known, EventVersions.CURRENT);
  }

  /** Reads a model to apply to the events of {@code table}, which must have its features. */
  static SavedModel read(Path file, FeatureTable table) {
    SavedModel model = JsonFile.read(file, FORMAT, SavedModel.class, Map.of("event_version", 1));
    if (model.priors.size() > 1) {
      throw InputException.in(
          file,
          "this model has a prior for each cell; give one that was fitted with --prior shared");
    }
    List<String> lacking =
        model.features.stream()
            .map(Scale::name)
            .filter(name -> !table.names().contains(name))
            .toList();
    if (!lacking.isEmpty()) {
      throw InputException.in(
          file,
          "the model needs the features %s; give --features a table that has them"
              .formatted(Words.some(lacking)));
    }
    Prior prior = model.applyTo(table);
    if (!Double.isFinite(Vectors.sum(prior.means()) + Vectors.sum(prior.sds()))) {
      throw InputException.in(file, "the model gives an event no finite prior; fit it again");
    }
    return model;
  }

  void write(Outputs outputs) {
    JsonFile.write(outputs.get(KIND), FORMAT, this);
    WeightRow.TABLE.write(
        outputs, () -> priors.stream().flatMap(prior -> weightRows(prior, features)).iterator());
  }

  /** The saved prior, for the events of {@code table}. */
  Prior applyTo(FeatureTable table) {
    Regression regression = priors.get(0);
    Map<String, Known> byId = new HashMap<>();
    events.forEach(known -> byId.put(known.id(), known));
    Known stranger = new Known("", 0, Math.hypot(regression.sigma(), regression.eventSd()));
    double[][] design = Scale.design(table, features);
    double[] means = new double[design.length];
    double[] sds = new double[design.length];
    for (int event = 0; event < design.length; event++) {
      Known known = byId.getOrDefault(table.events().get(event).id(), stranger);
      means[event] = regression.predict(design[event]) + known.offset();
      if (eventVersion < EventVersions.CURRENT && EventVersions.differFor(known.id())) {
        means[event] = -means[event];
      }
      sds[event] = known.sd();
    }
    return new Prior(regression, means, sds);
  }

  private static Stream<WeightRow> weightRows(Regression prior, List<Scale> features) {
    return Stream.concat(
        Stream.of(new WeightRow(prior.cell(), "(intercept)", prior.intercept())),
        IntStream.range(0, features.size())
            .mapToObj(
                i -> new WeightRow(prior.cell(), features.get(i).name(), prior.weights()[i])));
  }
}
