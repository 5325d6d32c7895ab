package org.isopath.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isopath.testkit.DataFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The pages of the manual hang together. */
class ManualTest {
  private static final Path README = DataFiles.project("README.md").normalize();
  private static final Pattern LINK = Pattern.compile("\\]\\((?!https?:)([^)#]*)#?([^)]*)\\)");
  private static final Pattern HEADING = Pattern.compile("^#+ (.*)", Pattern.MULTILINE);

  private record Link(Path target, String anchor) {}

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsToAFileAndItsHeading(Path page) {
    for (Link link : links(page)) {
      assertThat(link.target()).exists();
      if (!link.anchor().isEmpty()) {
        assertThat(anchors(link.target())).as("%s", link.target()).contains(link.anchor());
      }
    }
  }

  @Test
  void everyPageCanBeReachedFromTheReadme() throws IOException {
    Set<Path> reached = new HashSet<>();
    Deque<Path> open = new ArrayDeque<>(List.of(README));
    while (!open.isEmpty()) {
      Path page = open.pop();
      if (isPage(page) && reached.add(page)) {
        links(page).forEach(link -> open.push(link.target()));
      }
    }

    assertThat(reached).containsAll(pages());
  }

  static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.walk(README.resolveSibling("docs"))) {
      return Stream.concat(Stream.of(README), files.filter(ManualTest::isPage).sorted()).toList();
    }
  }

  private static boolean isPage(Path file) {
    return file.toString().endsWith(".md") && Files.exists(file);
  }

  private static List<Link> links(Path page) {
    return LINK.matcher(prose(page))
        .results()
        .map(
            link ->
                new Link(
                    link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1)).normalize(),
                    link.group(2)))
        .toList();
  }

  private static List<String> anchors(Path page) {
    return HEADING
        .matcher(prose(page))
        .results()
        .map(heading -> heading.group(1).toLowerCase(Locale.ROOT))
        .map(heading -> heading.replaceAll("[^\\p{L}\\p{N} _-]", "").replace(' ', '-'))
        .toList();
  }

  private static String prose(Path page) {
    try {
      return Files.readString(page).replaceAll("(?s)```.*?```", "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
