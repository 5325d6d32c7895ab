package org.isopath.tools.splicereport.internal.igv;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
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

  private final Study study;
  private final Output folder;
  private final Set<String> names = new HashSet<>();

  private IgvFiles(Study study, Output folder) {
    this.study = study;
    this.folder = folder;
  }

  /** Writes whichever tracks there are results for, and warns of the others. */
  public static void write(Study study, List<PageTable> tables, Context context) {
    IgvFiles files = new IgvFiles(study, context.outputs().get(KIND));
    List<String> lacking = new ArrayList<>();
    if (!files.writeChanges(tables)) {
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

  private boolean writeChanges(List<PageTable> tables) {
    List<PageTable> tests = tables.stream().filter(PageTable::isTest).toList();
    for (PageTable table : tests) {
      PageTable.Heading heading = table.heading();
      String name = "%s %ss %s".formatted(heading.title(), heading.noun(), heading.tool());
      ChangesTrack.write(file(name, "changes.bed"), name, table, study.catalog());
    }
    return !tests.isEmpty();
  }

  private boolean writeJunctions() {
    Map<String, JunctionsTrack> tracks = new TreeMap<>();
    Function<String, JunctionsTrack> trackOf =
        sample ->
            tracks.computeIfAbsent(
                study.sampleGroups().groupOf(sample), group -> new JunctionsTrack());
    for (ResultFile file : study.files().of(FileKind.JUNCTIONS)) {
      JunctionsTrack track = trackOf.apply(file.sample());
      JunctionsFile.read(
          file.path(),
          junction ->
              track.add(
                  new Place(junction.contig(), junction.start(), junction.end(), junction.strand()),
                  junction.fragments()));
    }
    if (tracks.isEmpty()) {
      study
          .files()
          .of(FileKind.MODULE_MATRIX)
          .forEach(file -> tracks.putAll(JunctionsTrack.ofMatrix(file, study.sampleGroups())));
    }
    tracks.forEach(
        (group, track) -> track.write(file(group, "junctions.bed"), group + " junctions"));
    return !tracks.isEmpty();
  }

  private boolean writeCoverage() {
    SpliceGraph graph = study.catalog().graph().orElse(null);
    if (graph == null) {
      return false;
    }
    Map<String, List<ResultFile>> byGroup =
        study.files().of(FileKind.PATHS).stream()
            .collect(
                Collectors.groupingBy(
                    file -> study.sampleGroups().groupOf(file.sample()),
                    TreeMap::new,
                    Collectors.toList()));
    boolean any = false;
    for (Map.Entry<String, List<ResultFile>> group : byGroup.entrySet()) {
      CoverageTrack track = new CoverageTrack(graph);
      group.getValue().forEach(file -> track.add(PathsFile.read(file.path(), graph)));
      if (track.samples() > 0) {
        String name =
            "%s mean depth of %s".formatted(group.getKey(), Prose.count(track.samples(), "sample"));
        track.write(
            file(group.getKey(), "coverage.bedgraph.gz"),
            name,
            study.sampleGroups().colourOf(group.getKey()));
        any = true;
      }
    }
    return any;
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
