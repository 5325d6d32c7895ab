package org.isopath.tools.briefit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isopath.core.Log;
import org.isopath.core.Numbers;
import org.isopath.core.io.Format;
import org.isopath.core.io.JsonFile;
import org.isopath.core.io.Output;
import org.isopath.core.io.Stamp;
import org.isopath.counts.BrieRow;
import org.isopath.counts.CellPath;
import org.isopath.counts.CellPaths;
import org.isopath.counts.ExonPath;
import org.isopath.counts.Reads;
import org.isopath.graph.Event;
import org.isopath.graph.Events;
import org.isopath.graph.SpliceGraph;
import org.isopath.graph.Strand;
import org.isopath.model.FragmentModel;
import org.isopath.model.LengthDistribution;
import org.isopath.stats.Rng;
import org.isopath.testkit.Genes;
import org.isopath.testkit.ToolRun;

/**
 * Cells of single reads on genes with a skipped exon. Reads are placed base by base, so nothing of
 * the path probabilities that the tool uses goes into them.
 */
final class Simulation {
  static final int READ = 60;
  private static final int FLANK = 150;
  private static final int EXON = 100;

  /** A true value by event and cell. */
  interface Truth {
    double of(int event, int cell);
  }

  final Path folder;
  final SpliceGraph graph;
  final List<String> ids;

  /** The rule by which reads are counted. */
  int overhang = 8;

  private final Rng rng = new Rng(7);

  Simulation(Path folder, int events) {
    this.folder = folder;
    graph =
        Genes.graph(
            IntStream.range(0, events).mapToObj(Simulation::gene).toArray(Genes.Builder[]::new));
    ids = Events.of(graph, Log.silent()).stream().map(Event::id).toList();
    Genes.writeGraph(folder.resolve("graph.json"), graph);
    writeModel("all", READ);
  }

  /** Independent standard normal values. */
  double[] normals(int count) {
    return DoubleStream.generate(rng::nextGaussian).limit(count).toArray();
  }

  /** Writes the counts of cells c0, c1, ...; {@code depth} is the reads per kilobase. */
  CellPaths count(int cells, Truth logit, Truth depth) {
    List<List<CellPath>> islands = new ArrayList<>();
    for (int event = 0; event < ids.size(); event++) {
      Map<ExonPath, float[]> counts = new TreeMap<>();
      for (int cell = 0; cell < cells; cell++) {
        double psi = logistic(logit.of(event, cell));
        double perBase = depth.of(event, cell) / 1000;
        for (ExonPath path : reads(perBase * psi, perBase * (1 - psi))) {
          counts.computeIfAbsent(path, key -> new float[cells])[cell]++;
        }
      }
      islands.add(
          counts.entrySet().stream().map(path -> sparse(path.getKey(), path.getValue())).toList());
    }
    CellPaths paths =
        new CellPaths(
            new Stamp("all", graph.digest()),
            IntStream.range(0, cells).mapToObj(cell -> "c" + cell).toList(),
            islands);
    paths.write(Output.direct(folder.resolve("all.paths")));
    return paths;
  }

  Path writeModel(String sample, int readLength) {
    Path file = folder.resolve(sample + ".fraglen");
    FragmentModel.given(
            new Stamp(sample, graph.digest()),
            Reads.single(readLength, overhang),
            LengthDistribution.normal(readLength, 0.01, readLength))
        .write(Output.direct(file));
    return file;
  }

  /** Writes a table with the features f0, f1, ..., each given by event. */
  Path features(double[]... columns) {
    StringBuilder text = new StringBuilder("event_id");
    IntStream.range(0, columns.length).forEach(i -> text.append("\tf").append(i));
    for (int event = 0; event < ids.size(); event++) {
      text.append('\n').append(ids.get(event));
      for (double[] column : columns) {
        Numbers.append(text.append('\t'), column[event]);
      }
    }
    return write("features.tsv", text.toString());
  }

  Path write(String name, String text) {
    Output.direct(folder.resolve(name)).writeText(text);
    return folder.resolve(name);
  }

  /** Runs the tool on the last counts, with the true fragment model. */
  ToolRun fit(Object... options) {
    return run(
        List.of("--paths", folder.resolve("all.paths"), "--fraglen", folder.resolve("all.fraglen")),
        List.of(options));
  }

  ToolRun run(Object... options) {
    List<Object> args =
        new ArrayList<>(
            List.of("--graph", folder.resolve("graph.json"), "--prefix", folder.resolve("out")));
    args.addAll(List.of(options));
    return ToolRun.of(new BrieFit(), args.toArray());
  }

  Path output(String kind) {
    return folder.resolve("out." + kind);
  }

  /** Event by event, and within an event cell by cell. */
  List<BrieRow> rows() {
    return BrieRow.TABLE.read(output(BrieRow.TABLE.kind()));
  }

  SavedModel model() {
    return JsonFile.read(
        output(SavedModel.KIND), new Format("isopath-brie-model", 2, "brie-fit"), SavedModel.class);
  }

  static double logistic(double logit) {
    return 1 / (1 + Math.exp(-logit));
  }

  private List<ExonPath> reads(double included, double skipped) {
    List<ExonPath> reads = new ArrayList<>();
    place(included, new int[] {0, 1, 2}, new int[] {FLANK, FLANK + EXON, 2 * FLANK + EXON}, reads);
    place(skipped, new int[] {0, 2}, new int[] {FLANK, 2 * FLANK}, reads);
    return reads;
  }

  private void place(double perBase, int[] segments, int[] ends, List<ExonPath> reads) {
    int places = ends[ends.length - 1] - READ + 1;
    for (int left = rng.nextPoisson(perBase * places); left > 0; left--) {
      int start = rng.nextInt(places);
      int[] visited =
          IntStream.range(0, segments.length)
              .filter(
                  i ->
                      ends[i] >= start + overhang
                          && (i == 0 || ends[i - 1] <= start + READ - overhang))
              .map(i -> segments[i])
              .toArray();
      reads.add(
          left % 2 == 0
              ? new ExonPath(Strand.UNKNOWN, visited, new int[0])
              : new ExonPath(Strand.UNKNOWN, new int[0], visited));
    }
  }

  private static CellPath sparse(ExonPath path, float[] dense) {
    int[] cells = IntStream.range(0, dense.length).filter(cell -> dense[cell] > 0).toArray();
    float[] counts = new float[cells.length];
    for (int i = 0; i < cells.length; i++) {
      counts[i] = dense[cells[i]];
    }
    return new CellPath(path, cells, counts);
  }

  private static Genes.Builder gene(int index) {
    int at = 2000 * index;
    return Genes.gene("G" + index)
        .transcript(
            "in" + index,
            at + 1,
            at + FLANK,
            at + 501,
            at + 500 + EXON,
            at + 1001,
            at + 1000 + FLANK)
        .transcript("out" + index, at + 1, at + FLANK, at + 1001, at + 1000 + FLANK);
  }
}
