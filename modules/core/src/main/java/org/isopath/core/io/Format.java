package org.isopath.core.io;

import java.nio.file.Path;
import org.isopath.core.InputException;
import org.isopath.core.Words;
import org.jspecify.annotations.Nullable;

/**
 * A kind of file that is passed between tools.
 *
 * @param name what the file calls itself, such as {@code isopath-paths}
 * @param version the version that this release writes; it reads that and all earlier ones
 * @param writer the tool that writes it
 */
public record Format(String name, int version, String writer) {
  /** Refuses a file that says it is of another format, or of a later version of this one. */
  public void check(Path file, String foundName, int foundVersion) {
    if (!name.equals(foundName)) {
      String found = foundName.isEmpty() ? "" : " but " + Words.quoted(foundName);
      throw InputException.in(
          file, "this is not an " + name + " file" + found + "; give the one from " + writer);
    }
    if (foundVersion < 1 || foundVersion > version) {
      throw InputException.in(
          file,
          "this is version "
              + foundVersion
              + " of "
              + name
              + ", and this release reads up to version "
              + version
              + "; update isopath");
    }
  }

  /** The error for a file of this format that cannot be read to its end. */
  public InputException damaged(Path file, @Nullable String problem, Exception cause) {
    return new InputException(
        "%s: not a whole %s file (%s); make it again with %s"
            .formatted(file, name, problem, writer),
        cause);
  }
}
