package org.isopath.dist;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.isopath.testkit.ToolRun;

/** A line of the {@link Study}'s {@code commands.txt}: a prefix, a tool and its options. */
record Step(String prefix, String tool, List<String> options) {
  static Step parse(String line) {
    List<String> words = List.of(line.split(" ", -1));
    return new Step(words.get(0), words.get(1), words.subList(2, words.size()));
  }

  /** Runs the tool in {@code folder}, with the study's own files for those that it lacks. */
  ToolRun run(Path folder, Object... more) {
    List<Object> words = new ArrayList<>(List.of(more));
    words.addAll(List.of("--prefix", folder.resolve(prefix)));
    expanded().forEach(word -> words.add(located(word, folder)));
    return ToolRun.of(Dispatcher.tool(tool), words);
  }

  /** The names of the files that the tool reads. */
  List<String> inputs() {
    return expanded().filter(word -> Files.exists(Study.FOLDER.resolve(word))).distinct().toList();
  }

  @Override
  public String toString() {
    return prefix + " " + tool;
  }

  private static String located(String word, Path folder) {
    return Stream.of(folder.resolve(word), Study.FOLDER.resolve(word))
        .filter(Files::exists)
        .findFirst()
        .map(Path::toString)
        .orElse(word);
  }

  private Stream<String> expanded() {
    return options.stream().flatMap(word -> word.contains("?") ? matches(word) : Stream.of(word));
  }

  private static Stream<String> matches(String glob) {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(Study.FOLDER, glob)) {
      TreeSet<String> names = new TreeSet<>();
      files.forEach(file -> names.add(file.getFileName().toString()));
      return names.stream();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
