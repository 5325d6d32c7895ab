package org.isopath.core.io;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.isopath.core.InputException;
import org.isopath.core.UsageException;

/**
 * The outputs of one run, all named {@code prefix.kind}. They are written in a hidden folder beside
 * their final place and renamed by {@link #commit}, so a run that fails or is killed leaves nothing
 * that looks complete, and keeps the results of the run before it.
 */
public final class Outputs implements AutoCloseable {
  private final String prefix;
  private final Path staging;
  private final List<Path> madeFolders = new ArrayList<>();
  private final SortedSet<String> kinds = new TreeSet<>();
  private final Thread onKill = new Thread(this::discard);
  private boolean discarded;

  /** Makes the missing folders of {@code prefix}, and fails now if it cannot write there. */
  public Outputs(String prefix) {
    UsageException.require(
        !prefix.isBlank() && !prefix.endsWith("/"),
        "--prefix must end in the start of a file name, such as results/sample1");
    this.prefix = prefix;
    Path folder = Path.of(prefix + ".x").toAbsolutePath().resolveSibling("");
    for (Path missing = folder; missing != null && !Files.exists(missing); ) {
      madeFolders.add(missing);
      missing = missing.getParent();
    }
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      staging = Files.createTempDirectory(folder, ".isopath-partial-");
    } catch (IOException e) {
      throw InputException.cannotWrite(folder, e);
    }
    Runtime.getRuntime().addShutdownHook(onKill);
  }

  /** The last part of the prefix. */
  public String baseName() {
    return prefix.substring(prefix.lastIndexOf('/') + 1);
  }

  /** The file or folder {@code prefix.kind}. */
  public synchronized Output get(String kind) {
    kinds.add(kind);
    return new Output(target(kind), staged(kind), this::create);
  }

  /** Gives every output its final name, and returns those names. */
  public synchronized List<String> commit() {
    requireRunning();
    List<String> written = kinds.stream().filter(kind -> Files.exists(staged(kind))).toList();
    for (String kind : written) {
      if (Files.isDirectory(target(kind)) && !Files.isDirectory(staged(kind))) {
        throw InputException.in(target(kind), "cannot write: a folder has this name; move it");
      }
    }
    written.forEach(this::moveIntoPlace);
    madeFolders.clear();
    return written.stream().map(kind -> target(kind).toString()).toList();
  }

  /**
   * The files of those {@code optional} kinds that are there, though this run did not write them.
   */
  public synchronized List<Path> stale(List<String> optional) {
    return optional.stream()
        .filter(kind -> !Files.exists(staged(kind)))
        .map(this::target)
        .filter(Files::exists)
        .toList();
  }

  /** Removes whatever was not committed. */
  @Override
  public void close() {
    discard();
    try {
      Runtime.getRuntime().removeShutdownHook(onKill);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running already, and does the same.
    }
  }

  private synchronized OutputStream create(Path file) throws IOException {
    requireRunning();
    return Output.create(file);
  }

  /**
   * After a signal the tool's threads go on until the JVM halts. They must not make the hidden
   * folder again, and commit the rest of their outputs as if those were all.
   */
  private void requireRunning() {
    if (discarded) {
      throw new InputException("stopped by a signal; earlier results are as they were");
    }
  }

  private void moveIntoPlace(String kind) {
    Path target = target(kind);
    try {
      if (Files.isDirectory(staged(kind)) && Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
        // A rename cannot replace a folder that has files in it.
        Files.move(target, staging.resolve("replaced-" + kind));
      }
      Files.move(staged(kind), target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw InputException.cannotWrite(target, e);
    }
  }

  private Path target(String kind) {
    return Path.of(prefix + "." + kind);
  }

  private Path staged(String kind) {
    return staging.resolve(kind + ".partial");
  }

  private synchronized void discard() {
    discarded = true;
    deleteTree(staging.toFile());
    // Deleting a folder fails, as it should, if another run has written there since.
    madeFolders.forEach(folder -> folder.toFile().delete());
  }

  private static void deleteTree(File file) {
    File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
    if (children != null) {
      for (File child : children) {
        deleteTree(child);
      }
    }
    file.delete();
  }
}
