package org.isopath.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isopath.core.cli.Tool;
import org.isopath.testkit.DataFiles;
import org.junit.jupiter.api.Test;

/** The pipeline gives each tool only options that it has, also in branches that no check runs. */
class NextflowOptionsTest {
  private static final String PROCESS = "(?m)^process (\\w+)";
  private static final String SCRIPT = "(?ms)^\\s*script:(.*?)(?:^\\s*stub:|\\z)";
  private static final String ALIAS = "(\\w+)\\s+as\\s+([A-Z_]+)\\b";

  /** A selector and its block, which ends at the first brace with the selector's indentation. */
  private static final String SELECTOR = "(?ms)^( *)withName: *['\"]?(.+?)['\"]? *\\{$(.*?)^\\1}";

  private static final String EXT_ARGS = "(?ms)^\\s*ext\\.args\\s*=(.*?)(?=^\\s*[\\w.]+\\s*= |\\z)";

  @Test
  void aModuleUsesOnlyOptionsOfItsTool() throws IOException {
    assertThat(sources("nf/modules/isopath", ".nf"))
        .isNotEmpty()
        .allSatisfy(
            module ->
                assertThat(Flags.in(first(SCRIPT, module)))
                    .as(first(PROCESS, module))
                    .contains("--prefix")
                    .isSubsetOf(Flags.of(toolOf(module))));
  }

  @Test
  void aConfigGivesAProcessOnlyOptionsOfItsTool() throws IOException {
    String configs = String.join("\n", sources("nf", ".config"));
    List<String> checked = new ArrayList<>();

    for (Map.Entry<String, Tool> process : toolsByProcess().entrySet()) {
      for (String args : argumentsOf(process.getKey(), configs)) {
        assertThat(Flags.in(args)).as(process.getKey()).isSubsetOf(Flags.of(process.getValue()));
        checked.addAll(Flags.in(args));
      }
    }

    assertThat(checked).contains("--covariates");
  }

  /** Each {@code ext.args} of the process, and the values of the parameters that it passes on. */
  private static List<String> argumentsOf(String process, String configs) {
    return matches(SELECTOR, configs)
        .filter(block -> selects(block.group(2), process))
        .flatMap(block -> matches(EXT_ARGS, block.group(3)))
        .map(args -> args.group(1))
        .flatMap(args -> Stream.concat(Stream.of(args), parameterValues(args, configs)))
        .toList();
  }

  /** The workflows that a selector may name before the process are not told apart. */
  private static boolean selects(String selector, String process) {
    return process.matches(selector) || process.matches(selector.replaceAll("[\\w.*]*:", ""));
  }

  private static Stream<String> parameterValues(String args, String configs) {
    return matches("params\\.(\\w+_args)", args)
        .flatMap(name -> matches("\\b" + name.group(1) + "\\s*=(.*)", configs))
        .map(value -> value.group(1));
  }

  private static Map<String, Tool> toolsByProcess() throws IOException {
    Map<String, Tool> tools = new HashMap<>();
    for (String module : sources("nf/modules/isopath", ".nf")) {
      tools.put(first(PROCESS, module), toolOf(module));
    }
    matches(ALIAS, String.join("\n", sources("nf", ".nf")))
        .filter(alias -> tools.containsKey(alias.group(1)))
        .forEach(
            alias -> tools.put(alias.group(2), Objects.requireNonNull(tools.get(alias.group(1)))));
    return tools;
  }

  private static Tool toolOf(String module) {
    List<String> commands =
        matches("(?m)^\\s*([a-z-]+) ", first(SCRIPT, module)).map(word -> word.group(1)).toList();
    List<Tool> called =
        Suite.tools().stream().filter(tool -> commands.contains(Suite.name(tool))).toList();
    assertThat(called).as("the tools of " + first(PROCESS, module)).hasSize(1);
    return called.get(0);
  }

  /** The files' texts, without their comment lines. */
  private static List<String> sources(String folder, String ending) throws IOException {
    List<String> texts = new ArrayList<>();
    try (Stream<Path> files = Files.walk(DataFiles.project(folder))) {
      for (Path file : files.filter(path -> path.toString().endsWith(ending)).toList()) {
        texts.add(Files.readString(file).replaceAll("(?m)^\\s*//.*$", ""));
      }
    }
    return texts;
  }

  private static String first(String regex, String text) {
    return matches(regex, text).findFirst().orElseThrow().group(1);
  }

  private static Stream<MatchResult> matches(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results();
  }
}
