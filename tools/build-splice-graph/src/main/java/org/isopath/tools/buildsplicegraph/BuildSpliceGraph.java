package org.isopath.tools.buildsplicegraph;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.isopath.core.Log;
import org.isopath.core.Numbers;
import org.isopath.core.Parallel;
import org.isopath.core.UsageException;
import org.isopath.core.Words;
import org.isopath.core.cli.Context;
import org.isopath.core.cli.Launcher;
import org.isopath.core.cli.Tool;
import org.isopath.core.io.Inputs;
import org.isopath.graph.AnnotatedTranscript;
import org.isopath.graph.Event;
import org.isopath.graph.Events;
import org.isopath.graph.GraphBuilder;
import org.isopath.graph.GraphFile;
import org.isopath.graph.GtfWriter;
import org.isopath.graph.SpliceGraph;
import org.isopath.graph.SpliceModule;
import org.isopath.graph.SpliceModules;
import org.isopath.graph.Transcript.Origin;
import org.isopath.graph.internal.EventRow;
import org.isopath.graph.internal.annotation.Annotation;
import org.isopath.graph.internal.annotation.GeneGrouping;
import org.isopath.graph.internal.event.SplicingSearch;
import org.isopath.tools.buildsplicegraph.internal.novel.ChainTranscripts;
import org.isopath.tools.buildsplicegraph.internal.novel.JunctionPool;
import org.isopath.tools.buildsplicegraph.internal.novel.JunctionRules;
import org.isopath.tools.buildsplicegraph.internal.novel.NovelTranscripts;
import org.isopath.tools.buildsplicegraph.internal.novel.PreMrnas;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Option;

/** The command {@code build-splice-graph}. */
@Command(
    name = "build-splice-graph",
    header = "Turns an annotation into the splice graph, and lists its events and modules.",
    description = {
      "Example:",
      "  build-splice-graph --gtf genes.gtf.gz --prefix results/genes",
      "",
      "Writes results/genes.graph.json.gz, which the other tools take as --graph, and the tables"
          + " results/genes.events.tsv and results/genes.modules.tsv."
    })
public final class BuildSpliceGraph extends Tool {
  private static final String GTF = "graph.gtf";
  private static final int MAX_EXON_OPTION = 100_000;

  @Option(
      names = "--gtf",
      required = true,
      arity = "1..*",
      paramLabel = "FILE",
      description =
          "GTF or GFF3, plain or gzipped. Give the reference first: transcripts of later files"
              + " join its genes.")
  private List<Path> annotations;

  @Option(
      names = "--group-by",
      paramLabel = "RULE",
      description =
          "What makes transcripts one gene: gene-id; gene-name; splice-sites; or auto, which is"
              + " gene-id, but name or splice sites where each transcript has its own gene id.")
  private GeneGrouping grouping = GeneGrouping.AUTO;

  @Option(
      names = "--junctions",
      arity = "1..*",
      paramLabel = "FILE",
      showDefaultValue = Visibility.NEVER,
      description =
          "STAR's SJ.out.tab, BED from regtools, the junctions from count-exon-paths, or any other input of cluster-junctions. Those that the annotation lacks are added.")
  private List<Path> junctionFiles = new ArrayList<>();

  @Option(
      names = "--min-reads",
      paramLabel = "N",
      description = "The reads that a new junction needs, over all files.")
  private int minReads = 5;

  @Option(
      names = "--min-overhang",
      paramLabel = "N",
      description = "The bases that one of those reads needs on both sides of the junction.")
  private int minOverhang = 8;

  @Option(
      names = "--min-share",
      paramLabel = "X",
      description =
          "Its least reads, as a share of those of the commonest junction at either of its ends, in one sample or over all.")
  private double minShare = 0.01;

  @Option(
      names = "--max-new-exon",
      paramLabel = "N",
      description = "The longest exon that two new junctions may enclose.")
  private int maxNewExon = 5000;

  @Option(
      names = "--max-extension",
      paramLabel = "N",
      description = "The most bases by which a new splice site may lengthen an annotated exon.")
  private int maxExtension = 500;

  @Option(
      names = "--pre-mrna",
      description = "Add the unspliced span of each gene with introns as a further isoform.")
  private boolean preMrna;

  @Option(
      names = "--all-introns",
      description = "Make every intron a retention event, whether or not a transcript retains it.")
  private boolean allIntrons;

  @Option(
      names = "--export-gtf",
      description =
          "Write the transcripts of the graph to P.graph.gtf, for genome browsers. --junctions implies it.")
  private boolean exportGtf;

  public static void main(String[] args) {
    Launcher.launch(new BuildSpliceGraph(), args);
  }

  @Override
  protected void validate() {
    UsageException.require(minReads >= 1, "--min-reads must be at least 1");
    UsageException.require(minOverhang >= 0, "--min-overhang must not be negative");
    UsageException.requireRange("--min-share", minShare, 0, 1);
    UsageException.requireRange("--max-new-exon", maxNewExon, 0, MAX_EXON_OPTION);
    UsageException.requireRange("--max-extension", maxExtension, 0, MAX_EXON_OPTION);
  }

  @Override
  protected List<String> optionalKinds() {
    return List.of(GTF);
  }

  @Override
  protected void execute(Context context) {
    junctionFiles.forEach(Inputs::requireReadable);
    SpliceGraph graph =
        SplicingSearch.complete(build(context.log(), context.parallel()), context.parallel());
    context
        .parallel()
        .run(
            () -> GraphFile.write(context.outputs().get("graph.json.gz"), graph),
            () -> writeEvents(context, graph),
            () -> writeModules(context, graph));
    if (exportGtf || !junctionFiles.isEmpty()) {
      GtfWriter.write(context.outputs().get(GTF), graph);
    }
  }

  private SpliceGraph build(Log log, Parallel parallel) {
    Annotation annotation = Annotation.read(annotations, grouping, log, parallel);
    List<AnnotatedTranscript> annotated = annotation.transcripts();
    GraphBuilder builder =
        new GraphBuilder().everyIntron(allIntrons).add(annotated, Origin.ANNOTATED);
    if (!junctionFiles.isEmpty()) {
      JunctionRules rules =
          new JunctionRules(minReads, minOverhang, minShare, maxNewExon, maxExtension);
      ChainTranscripts chains = new ChainTranscripts(annotated, rules);
      JunctionPool pool =
          new JunctionPool(
              annotated.stream().map(AnnotatedTranscript::contig).distinct().toList(), rules);
      junctionFiles.forEach(file -> pool.add(file, chains, log));

      List<AnnotatedTranscript> known = new ArrayList<>(annotated);
      if (!chains.isEmpty()) {
        List<AnnotatedTranscript> whole = chains.transcripts(log);
        builder.add(whole, Origin.NOVEL);
        known.addAll(whole);
      }
      if (chains.isEmpty() || !pool.isEmpty()) {
        builder.add(NovelTranscripts.of(known, pool, log), Origin.NOVEL);
      }
    }
    if (preMrna) {
      builder.add(PreMrnas.of(annotated), Origin.PRE_MRNA);
    }
    SpliceGraph graph = builder.build(parallel).withDetails(annotation.details());
    long genes = graph.islands().stream().mapToLong(island -> island.genes().size()).sum();
    log.note(
        "graph "
            + graph.digest()
            + " has "
            + Numbers.grouped(genes)
            + " genes in "
            + Numbers.grouped(graph.islands().size())
            + " islands");
    return graph;
  }

  private static void writeEvents(Context context, SpliceGraph graph) {
    List<Event> events = Events.of(graph, context.log());
    EventRow.TABLE.write(context.outputs(), () -> events.stream().map(EventRow::of).iterator());
    if (events.isEmpty()) {
      context
          .log()
          .warn(
              "found no event, since no two transcripts of one gene differ by one; if the gene ids do"
                  + " not group the transcripts, use --group-by gene-name or splice-sites");
    } else {
      context.log().note("found " + Numbers.grouped(events.size()) + " events");
    }
  }

  private static void writeModules(Context context, SpliceGraph graph) {
    List<SpliceModule> modules = SpliceModules.of(graph);
    ModuleRow.TABLE.write(context.outputs(), () -> modules.stream().map(ModuleRow::of).iterator());
    context.log().note("found " + Numbers.grouped(modules.size()) + " modules");
    List<String> tooLarge =
        modules.stream().filter(SpliceModule::tooLarge).map(SpliceModule::id).toList();
    if (!tooLarge.isEmpty()) {
      context
          .log()
          .warn(
              "modules with more than "
                  + SpliceModule.MAX_ISOFORMS
                  + " isoforms get the status too_many_isoforms: "
                  + Words.some(tooLarge));
    }
  }
}
