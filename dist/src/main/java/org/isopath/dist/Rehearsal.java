package org.isopath.dist;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.isopath.core.cli.Launcher;

/** Runs a tiny analysis in the current folder, so that the JVM has the classes to archive. */
final class Rehearsal {
  private static final String ANNOTATION =
      """
      1\t.\texon\t101\t1300\t.\t+\t.\tgene_id "g"; transcript_id "long";
      1\t.\texon\t1501\t1600\t.\t+\t.\tgene_id "g"; transcript_id "long";
      1\t.\texon\t1801\t2200\t.\t+\t.\tgene_id "g"; transcript_id "long";
      1\t.\texon\t101\t1300\t.\t+\t.\tgene_id "g"; transcript_id "short";
      1\t.\texon\t1801\t2200\t.\t+\t.\tgene_id "g"; transcript_id "short";
      """;

  private static final String[] SAMPLES = {"group1_1", "group1_2", "group2_1", "group2_2"};

  private Rehearsal() {}

  public static void main(String[] args) throws IOException {
    Files.writeString(Path.of("genes.gtf"), ANNOTATION);
    run("s", "simulate-reads --gtf genes.gtf --groups 2 --replicates 2 --subjects --fragments 500");
    run("s", "build-splice-graph --gtf genes.gtf");
    String graph = " --graph s.graph.json.gz";
    for (String sample : SAMPLES) {
      String counts =
          graph + " --paths %1$s.paths.tsv.gz --fraglen %1$s.fraglen.json".formatted(sample);
      run(sample, "count-exon-paths" + graph + " --bam s.bams/" + sample + ".bam");
      run(sample, "estimate-fraglen --library " + sample + ".library.json");
      run(sample, "quantify" + counts);
      run(sample, "estimate-psi" + counts + " --junctions " + sample + ".junctions.tsv.gz");
    }
    String sheet = " --samples s.samples.csv";
    run("s", "check-samples" + sheet);
    run("s", "test-pairadise" + sheet + all("psi", "psi.tsv"));
    run(
        "s",
        "test-rmatsiso"
            + sheet
            + graph
            + all("paths", "paths.tsv.gz")
            + all("fraglen", "fraglen.json"));
    run("s", "merge-samples" + sheet + all("psi", "psi.tsv"));
    run("s", "splice-report --results . --igv" + sheet + graph);
    run("s", "quantify --help");
  }

  private static String all(String option, String kind) {
    return " --" + option + " " + String.join("." + kind + " ", SAMPLES) + "." + kind;
  }

  private static void run(String prefix, String command) {
    String[] toolAndOptions = command.split(" ", 2);
    String[] options = (toolAndOptions[1] + " --prefix " + prefix).split(" ", -1);
    StringWriter messages = new StringWriter();
    PrintWriter out = new PrintWriter(messages);
    if (Launcher.run(Dispatcher.tool(toolAndOptions[0]), options, out, out) != 0) {
      throw new IllegalStateException(messages.toString());
    }
  }
}
