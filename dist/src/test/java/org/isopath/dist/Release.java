package org.isopath.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import javassist.CtClass;
import javassist.Modifier;
import javassist.NotFoundException;
import org.isopath.testkit.DataFiles;

/** The classes of the last release, built from the git history so that no registry is needed. */
final class Release {
  /** The commit of 0.1.0. */
  static final String COMMIT = "b3b22154eda415f3998c5ed442cff52af7e05107";

  private Release() {}

  /** False in a source archive, in a shallow clone and without git. */
  static boolean isInHistory() throws InterruptedException {
    try {
      return git("cat-file", "-e", COMMIT) == 0;
    } catch (IOException e) {
      return false;
    }
  }

  /** The jar of all its classes. It is built in {@code scratch} once, and kept in dist/target. */
  static Path jar(Path scratch) throws IOException, InterruptedException {
    Path jar = DataFiles.project("dist/target/released-" + COMMIT + ".jar");
    if (!Files.exists(jar)) {
      String classes = scratch.resolve("classes").toString();
      List<String> arguments =
          new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-d", classes));
      arguments.addAll(List.of("-classpath", System.getProperty("java.class.path")));
      arguments.addAll(extractSources(scratch));
      run("javac", arguments);
      Path built = scratch.resolve("released.jar");
      run("jar", List.of("--create", "--file", built.toString(), "-C", classes, "."));
      Files.createDirectories(jar.getParent());
      Files.move(built, jar);
    }
    return jar;
  }

  /** Whether a program outside the class's package can name it. */
  static boolean isVisible(CtClass type) {
    try {
      CtClass outer = type.getDeclaringClass();
      return (Modifier.isPublic(type.getModifiers()) || Modifier.isProtected(type.getModifiers()))
          && (outer == null || isVisible(outer));
    } catch (NotFoundException e) {
      throw new IllegalStateException(e);
    }
  }

  private static List<String> extractSources(Path scratch)
      throws IOException, InterruptedException {
    Path zip = scratch.resolve("sources.zip");
    assertThat(git("archive", "--output=" + zip, COMMIT, "*/src/main/java/*.java")).isZero();
    List<String> sources = new ArrayList<>();
    try (FileSystem archive = FileSystems.newFileSystem(zip);
        Stream<Path> entries = Files.walk(archive.getPath(""))) {
      for (Path entry : entries.filter(Files::isRegularFile).toList()) {
        Path source = scratch.resolve(entry.toString());
        Files.createDirectories(source.getParent());
        sources.add(Files.copy(entry, source).toString());
      }
    }
    return sources;
  }

  private static int git(String... arguments) throws IOException, InterruptedException {
    return new ProcessBuilder(Stream.concat(Stream.of("git"), Stream.of(arguments)).toList())
        .directory(DataFiles.project(".").toAbsolutePath().toFile())
        .redirectError(Redirect.DISCARD)
        .start()
        .waitFor();
  }

  private static void run(String tool, List<String> arguments) {
    StringWriter messages = new StringWriter();
    PrintWriter out = new PrintWriter(messages, true);
    int status =
        ToolProvider.findFirst(tool).orElseThrow().run(out, out, arguments.toArray(String[]::new));
    assertThat(status).as("%s: %s", tool, messages).isZero();
  }
}
