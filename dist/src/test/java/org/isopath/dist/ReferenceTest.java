package org.isopath.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.isopath.core.Words;
import org.isopath.core.cli.Options;
import org.isopath.core.cli.Tool;
import org.isopath.core.table.Table;
import org.isopath.testkit.DataFiles;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Model.OptionSpec;

/** Makes the pages of options and columns from the code, and fails if those in docs differ. */
class ReferenceTest {
  private static final String UPDATE = "mvn test -pl dist -am -Disopath.updateDocs";
  private static final String NOTICE = "<!-- Generated from the code by: " + UPDATE + " -->\n";

  private final StringBuilder page = new StringBuilder(NOTICE);

  @Test
  void theOptionsPageIsCurrent() throws IOException {
    page.append("# Options\n\n## Of every tool\n");
    appendOptions(Suite.tools().get(0), ReferenceTest::isCommon);
    for (Tool tool : Suite.tools()) {
      page.append("\n## [%1$s](tools/%1$s.md)\n".formatted(Suite.name(tool)));
      appendOptions(tool, option -> !isCommon(option));
    }
    requireCurrent("docs/options.md");
  }

  @Test
  void theColumnsPageIsCurrent() throws IOException {
    page.append(
        "# Columns\n\nThe result tables. [File formats](formats.md) has the rules that they share.\n");
    for (Table<?> table : Suite.tables()) {
      page.append("\n## P.").append(table.kind()).append("\n\n| column | content |\n|---|---|\n");
      for (int i = 0; i < table.header().size(); i++) {
        appendRow(table.header().get(i), table.descriptions().get(i));
      }
    }
    requireCurrent("docs/columns.md");
  }

  private void appendOptions(Tool tool, Predicate<OptionSpec> wanted) {
    page.append("\n| option | meaning |\n|---|---|\n");
    for (OptionSpec option : Options.parser(tool).getCommandSpec().options()) {
      if (wanted.test(option)) {
        String value = option.arity().max() == 0 ? "" : " " + option.paramLabel();
        appendRow(
            option.longestName() + value + (option.arity().max() > 1 ? "…" : ""),
            String.join(" ", option.description()).replace("%%", "%")
                + requirementOrDefault(option));
      }
    }
  }

  private static String requirementOrDefault(OptionSpec option) {
    Object value = option.initialValue();
    if (value instanceof List<?> values && values.size() == 1) {
      value = values.get(0);
    }
    if (option.required()) {
      return " Required.";
    }
    if (value == null
        || value instanceof Boolean
        || value.equals(List.of())
        || value.getClass().isArray()
        || option.showDefaultValue() == Visibility.NEVER) {
      return "";
    }
    return " Default: "
        + (value instanceof Enum<?> constant ? Words.hyphenated(constant) : value)
        + ".";
  }

  private void appendRow(String name, String text) {
    page.append("| `").append(name).append("` | ").append(text.replace("|", "\\|")).append(" |\n");
  }

  private static boolean isCommon(OptionSpec option) {
    return option.userObject() instanceof Field field && field.getDeclaringClass() == Tool.class;
  }

  private void requireCurrent(String name) throws IOException {
    Path file = DataFiles.project(name);
    if (Boolean.getBoolean("isopath.updateDocs")) {
      Files.writeString(file, page);
    }
    assertThat(Files.readString(file))
        .as("%s, which `%s` updates", name, UPDATE)
        .isEqualTo(page.toString());
  }
}
