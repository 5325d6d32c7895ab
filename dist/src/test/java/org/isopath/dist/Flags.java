package org.isopath.dist;

import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.isopath.core.cli.Options;
import org.isopath.core.cli.Tool;

/** The long options that a script names, and those that a tool has. */
final class Flags {
  private static final Pattern FLAG = Pattern.compile("(?<![\\w-])--[a-zA-Z][\\w-]*");

  private Flags() {}

  static Set<String> in(String script) {
    return FLAG.matcher(script)
        .results()
        .map(MatchResult::group)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  static Set<String> of(Tool tool) {
    return Options.parser(tool).getCommandSpec().optionsMap().keySet();
  }
}
