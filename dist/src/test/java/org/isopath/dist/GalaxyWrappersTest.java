package org.isopath.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.isopath.core.Words;
import org.isopath.core.cli.Launcher;
import org.isopath.core.cli.Options;
import org.isopath.core.cli.Tool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Element;
import picocli.CommandLine.Model.CommandSpec;

/** The wrappers keep up with the tools, also in branches that none of their own tests takes. */
class GalaxyWrappersTest {
  private static final String TOOLS = "org.isopath.dist.Suite#tools";

  @Test
  void theToolPanelListsAWrapperForEachTool() {
    assertThat(Wrapper.children(Wrapper.read("tool_conf.xml")).flatMap(Wrapper::children))
        .filteredOn(entry -> entry.getTagName().equals("tool"))
        .map(entry -> entry.getAttribute("file"))
        .containsExactlyInAnyOrderElementsOf(
            Suite.tools().stream().map(Suite::name).map(Wrapper::fileName).toList());
  }

  @ParameterizedTest
  @MethodSource(TOOLS)
  void aWrapperHasTheVersionAndTheImageOfItsTool(Tool tool) {
    Wrapper wrapper = Wrapper.of(Suite.name(tool));

    assertThat(wrapper.token("@TOOL_VERSION@")).isEqualTo(Launcher.version());
    assertThat(wrapper.tool().getAttribute("version")).startsWith("@TOOL_VERSION@+galaxy");
    assertThat(wrapper.elements())
        .filteredOn(element -> element.getAttribute("macro").equals("requirements"))
        .map(element -> element.getAttribute("tool"))
        .containsExactly(Suite.name(tool));
  }

  @ParameterizedTest
  @MethodSource(TOOLS)
  void aWrapperUsesOnlyOptionsOfItsTool(Tool tool) {
    assertThat(Flags.in(Wrapper.of(Suite.name(tool)).text()))
        .contains("--prefix")
        .isSubsetOf(Flags.of(tool));
  }

  @ParameterizedTest
  @MethodSource(TOOLS)
  void aWrapperOffersOnlyChoicesOfItsTool(Tool tool) {
    CommandSpec command = Options.parser(tool).getCommandSpec();
    List<Element> selects =
        Wrapper.of(Suite.name(tool))
            .elements()
            .filter(param -> param.getAttribute("type").equals("select"))
            .filter(param -> param.hasAttribute("argument"))
            .toList();

    for (Element select : selects) {
      Class<?> type = command.findOption(select.getAttribute("argument")).auxiliaryTypes()[0];
      if (type.isEnum()) {
        assertThat(Wrapper.children(select))
            .map(option -> option.getAttribute("value"))
            .allSatisfy(choice -> assertThat(Words.constant(type, choice)).as(choice).isPresent());
      }
    }
  }
}
