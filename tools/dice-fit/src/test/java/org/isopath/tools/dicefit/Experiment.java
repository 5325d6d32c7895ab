package org.isopath.tools.dicefit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.isopath.cohort.internal.rows.DiceGeneRow;
import org.isopath.cohort.internal.rows.DiceRow;
import org.isopath.core.io.Output;
import org.isopath.core.io.Stamp;
import org.isopath.core.table.Table;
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

/** The files of a time course in which each sample has exactly the paths that it expects. */
final class Experiment {
  private final Path folder;
  private final SpliceGraph graph;
  private final StringBuilder sheet = new StringBuilder("sample,time\n");
  private final List<Path> paths = new ArrayList<>();
  private final List<Path> fraglens = new ArrayList<>();

  Experiment(Path folder, SpliceGraph graph) {
    this.folder = folder;
    this.graph = graph;
  }

  /** Adds a sample with these molecules of each transcript; a molecule gives a fragment a base. */
  Experiment sample(Object time, Map<String, Double> molecules) {
    Stamp stamp = new Stamp("s" + paths.size(), graph.digest());
    LengthDistribution lengths = LengthDistribution.normal(120 + 10 * paths.size(), 15, 50);
    FragmentModel fragments = FragmentModel.given(stamp, Reads.paired(50, 4), lengths);
    PathModel model = PathModel.of(fragments);
    List<IslandCounts> counts =
        graph.islands().stream().map(island -> counts(model, island, molecules)).toList();
    Path file = folder.resolve(stamp.sample() + ".paths");
    PathsFile.write(Output.direct(file), new PathCounts(stamp, counts));
    paths.add(file);
    fraglens.add(folder.resolve(stamp.sample() + ".fraglen"));
    fragments.write(Output.direct(folder.resolve(stamp.sample() + ".fraglen")));
    sheet.append(stamp.sample()).append(',').append(time).append('\n');
    return this;
  }

  ToolRun run(Object... options) {
    Output.direct(folder.resolve("samples.csv")).writeText(sheet.toString());
    return ToolRun.of(
        new DiceFit(),
        List.of("--samples", folder.resolve("samples.csv"), "--prefix", folder.resolve("out")),
        List.of("--graph", Genes.writeGraph(folder.resolve("graph.json"), graph), "--paths"),
        paths,
        "--fraglen",
        fraglens,
        List.of(options));
  }

  <R extends Record> List<R> read(Table<R> table) {
    return table.read(folder.resolve("out." + table.kind()));
  }

  DiceRow row(String transcript, double time) {
    return read(DiceRow.TABLE).stream()
        .filter(row -> row.transcriptId().equals(transcript) && row.time() == time)
        .findFirst()
        .orElseThrow();
  }

  DiceGeneRow gene(String id) {
    return read(DiceGeneRow.TABLE).stream()
        .filter(row -> row.geneId().equals(id))
        .findFirst()
        .orElseThrow();
  }

  private static IslandCounts counts(
      PathModel model, Island island, Map<String, Double> molecules) {
    Map<ExonPath, Double> sums = new TreeMap<>();
    for (Transcript transcript : island.transcripts()) {
      if (molecules.containsKey(transcript.id())) {
        PathProbabilities under = model.under(island, transcript.isoform());
        double total = molecules.get(transcript.id()) * under.effectiveLength();
        under.forEachPath((path, share) -> sums.merge(path, total * share, Double::sum));
      }
    }
    List<PathCount> counts = new ArrayList<>();
    sums.forEach((path, fragments) -> counts.add(new PathCount(path, fragments)));
    return new IslandCounts(counts, List.of());
  }
}
