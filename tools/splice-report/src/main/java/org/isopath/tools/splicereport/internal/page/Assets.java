package org.isopath.tools.splicereport.internal.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The template, the style and the program of the page, from this tool's resources. */
final class Assets {
  /** The modules of the program, each behind those that it imports. */
  private static final List<String> MODULES =
      List.of(
          "data",
          "format",
          "dom",
          "chart",
          "weights",
          "components",
          "measures",
          "quality",
          "table",
          "scatter",
          "samples",
          "cells",
          "curves",
          "counts",
          "gene",
          "outlier",
          "filters",
          "types",
          "heatmap",
          "detail",
          "results",
          "main");

  private static final List<String> STYLES = List.of("page", "tables", "plots", "print");
  private static final Pattern LINKS = Pattern.compile("(?m)^import [^;]*;\n|^export ");

  private Assets() {}

  static String template() {
    return text("page.html");
  }

  static String style() {
    return STYLES.stream()
        .map(name -> text("css/" + name + ".css"))
        .collect(Collectors.joining("\n"));
  }

  /** The modules as one script, in which their names meet without imports. */
  static String program() {
    return MODULES.stream()
        .map(module -> LINKS.matcher(text("js/" + module + ".js")).replaceAll(""))
        .collect(Collectors.joining("\n"));
  }

  /** D3 behind its licence, in whichever version the build put on the class path. */
  static String library() {
    Properties build = new Properties();
    try {
      build.load(new StringReader(text("/META-INF/maven/org.webjars.npm/d3/pom.properties")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String folder = "/META-INF/resources/webjars/d3/" + build.getProperty("version");
    return "/*\n" + text(folder + "/LICENSE") + "*/\n" + text(folder + "/dist/d3.min.js");
  }

  /** A browser changes line ends before it compares a script with the hash that allows it. */
  private static String text(String resource) {
    try (InputStream in = Assets.class.getResourceAsStream(resource)) {
      byte[] bytes = Objects.requireNonNull(in, resource).readAllBytes();
      return new String(bytes, UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
