package org.isopath.tools.testrmatsiso;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.isopath.core.io.Output;
import org.isopath.core.io.Stamp;
import org.isopath.counts.ExonPath;
import org.isopath.counts.IslandCounts;
import org.isopath.counts.PathCount;
import org.isopath.counts.PathCounts;
import org.isopath.counts.PathsFile;
import org.isopath.counts.Reads;
import org.isopath.graph.Island;
import org.isopath.graph.SpliceGraph;
import org.isopath.graph.Transcript;
import org.isopath.model.FragmentModel;
import org.isopath.model.LengthDistribution;
import org.isopath.model.PathModel;
import org.isopath.model.PathProbabilities;
import org.isopath.testkit.Genes;
import org.isopath.testkit.ToolRun;

/**
 * Three samples against three, each with exactly the paths that its molecules are expected to give.
 */
final class PathStudy {
  private final Path folder;
  private final SpliceGraph graph;
  private final List<Path> paths = new ArrayList<>();
  private final List<Path> fraglens = new ArrayList<>();
  private Reads reads = Reads.paired(50, 4);
  private ToDoubleFunction<ExonPath> testYield = path -> 1;

  PathStudy(Path folder, Genes.Builder... genes) {
    this.folder = folder;
    graph = Genes.graph(genes);
  }

  PathStudy reads(Reads others) {
    reads = others;
    return this;
  }

  /** Scales the test group's paths, as a flaw that the model does not know would. */
  PathStudy testYield(ToDoubleFunction<ExonPath> yield) {
    testYield = yield;
    return this;
  }

  /** Writes the samples, whose groups have unlike fragment lengths. */
  PathStudy molecules(Map<String, Double> reference, Map<String, Double> test) throws IOException {
    Files.writeString(
        folder.resolve("samples.csv"), "sample,condition\na1,a\na2,a\na3,a\nb1,b\nb2,b\nb3,b\n");
    for (int replicate = 1; replicate <= 3; replicate++) {
      write("b" + replicate, test, 220 + 10 * replicate, testYield);
      write("a" + replicate, reference, 120 + 10 * replicate, path -> 1);
    }
    return this;
  }

  Results results(String... options) {
    run(options);
    return Results.in(folder);
  }

  ToolRun run(String... options) {
    return ToolRun.of(
            new TestRmatsiso(),
            List.of("--samples", folder.resolve("samples.csv"), "--prefix", folder.resolve("out")),
            List.of("--graph", Genes.writeGraph(folder.resolve("graph.json"), graph)),
            "--paths",
            paths,
            "--fraglen",
            fraglens,
            List.of(options))
        .succeeded();
  }

  private void write(
      String sample,
      Map<String, Double> molecules,
      int fragmentLength,
      ToDoubleFunction<ExonPath> yield) {
    Stamp stamp = new Stamp(sample, graph.digest());
    FragmentModel fragments =
        FragmentModel.given(stamp, reads, LengthDistribution.normal(fragmentLength, 20, 50));
    PathModel model = PathModel.of(fragments);
    List<IslandCounts> islands =
        graph.islands().stream().map(island -> expected(model, island, molecules, yield)).toList();
    paths.add(folder.resolve(sample + ".paths"));
    fraglens.add(0, folder.resolve(sample + ".fraglen"));
    PathsFile.write(Output.direct(paths.get(paths.size() - 1)), new PathCounts(stamp, islands));
    fragments.write(Output.direct(fraglens.get(0)));
  }

  private static IslandCounts expected(
      PathModel model,
      Island island,
      Map<String, Double> molecules,
      ToDoubleFunction<ExonPath> yield) {
    Map<ExonPath, Double> counts = new TreeMap<>();
    for (Transcript transcript : island.transcripts()) {
      PathProbabilities probabilities = model.under(island, transcript.isoform());
      double fragments =
          molecules.getOrDefault(transcript.id(), 1.0) * probabilities.effectiveLength();
      probabilities.forEachPath(
          (path, probability) ->
              counts.merge(path, fragments * probability * yield.applyAsDouble(path), Double::sum));
    }
    return new IslandCounts(
        counts.entrySet().stream()
            .filter(entry -> entry.getValue() > 0)
            .map(entry -> new PathCount(entry.getKey(), entry.getValue()))
            .toList(),
        List.of());
  }
}
