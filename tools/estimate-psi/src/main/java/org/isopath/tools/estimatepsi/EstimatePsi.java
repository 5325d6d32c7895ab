package org.isopath.tools.estimatepsi;

import java.nio.file.Path;
import java.util.List;
import org.isopath.cohort.internal.rows.RetentionRow;
import org.isopath.core.InputException;
import org.isopath.core.Log;
import org.isopath.core.Numbers;
import org.isopath.core.UsageException;
import org.isopath.core.cli.Context;
import org.isopath.core.cli.Launcher;
import org.isopath.core.cli.Tool;
import org.isopath.counts.PsiRow;
import org.isopath.graph.Event;
import org.isopath.graph.Events;
import org.isopath.graph.SpliceGraph;
import org.isopath.graph.internal.GraphOption;
import org.isopath.model.internal.library.EvidenceOption;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code estimate-psi}. */
@Command(
    name = "estimate-psi",
    header = "Estimates the inclusion level (psi) of each splicing event in one sample.",
    description = {
      "Example:",
      "  estimate-psi --graph genes.graph.json.gz --paths out/liver.paths.tsv.gz \\",
      "    --junctions out/liver.junctions.tsv.gz --fraglen out/liver.fraglen.json \\",
      "    --prefix out/liver",
      "",
      "Writes P.psi.tsv, with a row for every event of the graph, and P.introns.tsv, with",
      "the retention of every intron."
    })
public final class EstimatePsi extends Tool {
  private static final int MIN_DRAWS = 100;
  private static final int MAX_DRAWS = 1_000_000;

  @Mixin private GraphOption graphOption;

  @Option(
      names = "--paths",
      required = true,
      paramLabel = "FILE",
      description = "The path counts from count-exon-paths.")
  private Path pathsFile;

  @Option(
      names = "--junctions",
      required = true,
      paramLabel = "FILE",
      description = "The junction counts from count-exon-paths.")
  private Path junctionsFile;

  @Option(
      names = "--fraglen",
      required = true,
      paramLabel = "FILE",
      description = "The fragment model from estimate-fraglen.")
  private Path fraglenFile;

  @Option(
      names = "--model",
      paramLabel = "NAME",
      defaultValue = "path",
      description =
          "path uses junctions, exon bodies and mates. ratio (the plain count ratio), native, gaussian,"
              + " bootstrap and robust use junction reads alone; the last two withstand read stacks.")
  private Model model;

  @Mixin private EvidenceOption evidence;

  @Option(names = "--draws", paramLabel = "N", description = "The draws of --model bootstrap.")
  private int draws = 1000;

  @Option(
      names = "--posterior",
      description = "Also write each event's whole posterior to P.psi-posterior.tsv.gz.")
  private boolean writePosteriors;

  public static void main(String[] args) {
    Launcher.launch(new EstimatePsi(), args);
  }

  @Override
  protected void validate() {
    UsageException.requireRange("--draws", draws, MIN_DRAWS, MAX_DRAWS);
  }

  @Override
  protected List<String> optionalKinds() {
    return List.of(PosteriorRow.TABLE.kind());
  }

  @Override
  protected void execute(Context context) {
    SpliceGraph graph = graphOption.read();
    SampleData sample =
        SampleData.read(graph, pathsFile, junctionsFile, fraglenFile, context.parallel());
    List<Event> events = Events.of(graph, context.log());
    if (events.isEmpty()) {
      String problem =
          "the graph has no event; build it from an annotation with alternative transcripts, or with --junctions or --all-introns";
      if (!Introns.areMeasured(graph, sample)) {
        throw InputException.in(graphOption.file(), problem);
      }
      context.log().warn(problem + "; only the table of introns has rows");
    }
    if (model == Model.PATH) {
      sample.paths().noteOfWhatIsMissing().ifPresent(context.log()::note);
    }
    List<Estimator.Result> results =
        new Estimator(sample, context, evidence, writePosteriors).run(events, model, draws);
    List<PsiRow> rows = results.stream().map(Estimator.Result::row).toList();
    if (!rows.isEmpty()) {
      report(rows, context.log());
    }
    List<RetentionRow> introns = Introns.rows(graph, sample, context.parallel());
    context
        .parallel()
        .run(
            () -> PsiRow.TABLE.write(context.outputs(), rows),
            () -> RetentionRow.TABLE.write(context.outputs(), introns));
    if (writePosteriors) {
      PosteriorRow.TABLE.write(
          context.outputs(),
          results.stream().flatMap(result -> result.posterior().stream()).toList());
    }
  }

  private static void report(List<PsiRow> rows, Log log) {
    long estimated = rows.stream().filter(row -> row.status() == PsiRow.Status.OK).count();
    String summary =
        Numbers.grouped(estimated)
            + " of "
            + Numbers.grouped(rows.size())
            + " events have fragments";
    if (estimated == 0) {
      log.warn(
          summary
              + ", so every psi is NA; check the fates of the fragments in the sample's library.json");
    } else {
      long flagged = rows.stream().filter(PsiRow::junctionsDisagree).count();
      log.note(summary + "; in " + Numbers.grouped(flagged) + " the inclusion junctions disagree");
    }
  }
}
