package org.isopath.core.io;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.isopath.core.InputException;
import org.isopath.core.Words;

/** The files of one option by the samples that they hold, of which none may come twice. */
public final class FilesBySample {
  private final String option;
  private final Map<String, Path> files = new LinkedHashMap<>();

  public FilesBySample(String option) {
    this.option = option;
  }

  /** Refuses a second file of {@code sample}. */
  public void add(String sample, Path file) {
    Path earlier = files.putIfAbsent(sample, file);
    if (earlier != null) {
      throw InputException.in(
          file,
          "sample %s is also in %s; give %s one file per sample, each counted with a --sample of its own"
              .formatted(Words.quoted(sample), earlier, option));
    }
  }

  /** The file of each sample, in the order in which they were added. */
  public Map<String, Path> asMap() {
    return Collections.unmodifiableMap(files);
  }
}
