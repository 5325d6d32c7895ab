package org.isopath.testkit;

import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the files that tests read. */
public final class DataFiles {
  private DataFiles() {}

  /** A file of the public data, for tests marked {@link RealData}. */
  public static Path real(String name) {
    return Path.of(System.getProperty("isopath.data", "../shared/data")).resolve(name).normalize();
  }

  /** A file of this project, by its path from the root. */
  public static Path project(String name) {
    return Path.of(System.getProperty("isopath.root", ".")).resolve(name).normalize();
  }

  /** Whether the public data is present. */
  public static boolean hasRealData() {
    return Files.isDirectory(real("sirv"));
  }
}
