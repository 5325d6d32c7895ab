package org.isopath.dist;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.isopath.core.cli.Options;
import picocli.AutoComplete;

/** Writes the script that completes the tools' options in bash and zsh. */
final class Completion {
  private Completion() {}

  /** Takes the folder of the launchers, and the file to write. */
  public static void main(String[] args) throws IOException {
    StringBuilder script = new StringBuilder();
    try (Stream<Path> launchers = Files.list(Path.of(args[0]))) {
      launchers
          .map(launcher -> launcher.getFileName().toString())
          .filter(name -> !name.equals("isopath"))
          .sorted()
          .map(
              name ->
                  AutoComplete.bash(name, Options.describe(Options.parser(Dispatcher.tool(name)))))
          .forEach(script::append);
    }
    Files.writeString(Path.of(args[1]), script);
  }
}
