package org.isopath.tools.splicereport.internal.igv;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.isopath.core.Parallel;
import org.isopath.core.cli.Context;
import org.isopath.core.io.Output;
import org.isopath.counts.JunctionsFile;
import org.isopath.counts.PathsFile;
import org.isopath.graph.SpliceGraph;
import org.isopath.tools.splicereport.internal.input.FileKind;
import org.isopath.tools.splicereport.internal.input.Place;
import org.isopath.tools.splicereport.internal.input.ResultFile;
import org.isopath.tools.splicereport.internal.input.Study;
import org.isopath.tools.splicereport.internal.table.PageTable;
import org.isopath.tools.splicereport.internal.text.Prose;

/** The folder {@code P.igv}. */
public final class IgvFiles {
  public static final String KIND = "igv";

  private static final int MAX_NAME = 100;

  /** The files of the samples of one group, and the track that is made of them. */
  private record Group(String name, List<ResultFile> files, Output output) {}

  private final Study study;
  private final Output folder;
  private final Parallel parallel;
  private final Set<String> names = new HashSet<>();

  private IgvFiles(Study study, Output folder, Parallel parallel) {
    this.parallel = parallel;
    this.study = study;
    this.folder = folder;
  }

  /** Writes whichever tracks there are results for, and warns of the others. */
  public static void write(Study study, List<PageTable> tests, Context context) {
    IgvFiles files = new IgvFiles(study, context.outputs().get(KIND), context.parallel());
    List<String> lacking = new ArrayList<>();
    if (!files.writeChanges(tests)) {
      lacking.add("changes, which need the table of a test");
    }
    if (!files.writeJunctions()) {
      lacking.add("junctions, which need P.junctions.tsv.gz or a table of junction counts");
    }
    if (!files.writeCoverage()) {
      lacking.add("coverage, which needs the graph and P.paths.tsv.gz with read depth");
    }
    if (!lacking.isEmpty()) {
      context.log().warn("--igv wrote no tracks of " + String.join("; nor of ", lacking));
    }
  }

  private boolean writeChanges(List<PageTable> tests) {
    for (PageTable table : tests) {
      PageTable.Heading heading = table.heading();
      String name = "%s %ss %s".formatted(heading.title(), heading.noun(), heading.tool());
      ChangesTrack.write(file(name, "changes.bed"), name, table, study.catalog());
    }
    return !tests.isEmpty();
  }

  private boolean writeJunctions() {
    if (study.files().has(FileKind.JUNCTIONS)) {
      return writeByGroup(FileKind.JUNCTIONS, "junctions.bed", this::writeJunctions);
    }
    Map<String, JunctionsTrack> ofMatrices = new TreeMap<>();
    study
        .files()
        .of(FileKind.MODULE_MATRIX)
        .forEach(file -> ofMatrices.putAll(JunctionsTrack.ofMatrix(file, study.sampleGroups())));
    ofMatrices.forEach((group, track) -> track.write(file(group, "junctions.bed"), group));
    return !ofMatrices.isEmpty();
  }

  private boolean writeJunctions(Group group) {
    JunctionsTrack track = new JunctionsTrack();
    for (ResultFile file : group.files()) {
      JunctionsFile.read(
          file.path(),
          junction ->
              track.add(
                  new Place(junction.contig(), junction.start(), junction.end(), junction.strand()),
                  junction.fragments()));
    }
    track.write(group.output(), group.name());
    return true;
  }

  private boolean writeCoverage() {
    return study
        .catalog()
        .graph()
        .map(
            graph ->
                writeByGroup(
                    FileKind.PATHS, "coverage.bedgraph.gz", group -> writeCoverage(group, graph)))
        .orElse(false);
  }

  private boolean writeCoverage(Group group, SpliceGraph graph) {
    CoverageTrack track = new CoverageTrack(graph);
    group
        .files()
        .forEach(
            file -> track.add(PathsFile.read(file.path(), graph, island -> false, island -> true)));
    if (track.samples() > 0) {
      String name =
          "%s mean depth of %s".formatted(group.name(), Prose.count(track.samples(), "sample"));
      track.write(group.output(), name, study.sampleGroups().colourOf(group.name()));
    }
    return track.samples() > 0;
  }

  /** Runs {@code writer} on the groups side by side, and tells whether it wrote any track. */
  private boolean writeByGroup(FileKind input, String kind, Predicate<Group> writer) {
    List<Group> groups = new ArrayList<>();
    study.files().of(input).stream()
        .collect(
            Collectors.groupingBy(
                file -> study.sampleGroups().groupOf(file.sample()),
                TreeMap::new,
                Collectors.toList()))
        .forEach((name, files) -> groups.add(new Group(name, files, file(name, kind))));
    return parallel.map(groups, writer::test).contains(true);
  }

  /** A file whose name is safe on any system, and differs from the others by more than case. */
  private Output file(String name, String kind) {
    String stem = name.replaceAll("[^A-Za-z0-9+-]+", "_");
    stem = stem.substring(0, Math.min(MAX_NAME, stem.length()));
    while (!names.add((stem + "." + kind).toLowerCase(Locale.ROOT))) {
      stem += "_";
    }
    return folder.resolve(stem + "." + kind);
  }
}
