package org.isopath.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.isopath.core.Log;
import org.isopath.core.Parallel;
import org.isopath.graph.internal.annotation.Annotation;
import org.isopath.graph.internal.annotation.GeneGrouping;
import org.junit.jupiter.api.io.TempDir;

/**
 * Reads annotations whose lines are contig, type, start, end, strand and attributes, with ' for ".
 */
abstract class AnnotationFixture {
  @TempDir Path folder;
  final StringWriter err = new StringWriter();
  GeneGrouping grouping = GeneGrouping.AUTO;

  void assertInAnyOrder(String text, String... expected) throws IOException {
    List<String> lines = new ArrayList<>(text.lines().toList());
    for (int seed = 0; seed < 10; seed++) {
      assertThat(read(String.join("\n", lines))).containsExactly(expected);
      Collections.shuffle(lines, new Random(seed));
    }
  }

  /** Each transcript as its id, gene id, gene name, contig, strand and exons. */
  List<String> read(String... texts) throws IOException {
    return annotation(texts).transcripts().stream()
        .map(
            t ->
                "%s %s %s %s%s %s"
                    .formatted(t.id(), t.geneId(), t.geneName(), t.contig(), t.strand(), t.exons()))
        .toList();
  }

  SpliceGraph graph(String text) throws IOException {
    Annotation annotation = annotation(text);
    return GraphBuilder.build(annotation.transcripts()).withDetails(annotation.details());
  }

  /** A strand may be followed by a phase, as in {@code +2}. A backtick stands for an apostrophe. */
  Annotation annotation(String... texts) throws IOException {
    List<Path> files = new ArrayList<>();
    for (String text : texts) {
      String full =
          text.replace('\'', '"')
              .replace('`', '\'')
              .replaceAll(
                  "(?m)^(\\S+) (\\S+) (\\S+) (\\S+) (\\S+?)(\\d?) ",
                  "$1\t.\t$2\t$3\t$4\t.\t$5\t$6\t");
      files.add(Files.writeString(folder.resolve(files.size() + ".dat"), full));
    }
    return Annotation.read(
        files, grouping, new Log("", new PrintWriter(err), false, false), new Parallel(2));
  }
}
