package org.isopath.tools.checksamples;

import java.nio.file.Path;
import java.util.regex.Pattern;

/** A file as a sheet names it: by a path that is absolute or relative to the sheet, or by a URL. */
record Location(String text) {
  private static final Pattern URL = Pattern.compile("^[a-z][a-z0-9]+://");

  boolean isRemote() {
    return URL.matcher(text).find();
  }

  /** A text that is the same for two spellings of one path, such as a.bam and ./a.bam. */
  String key(Path folder) {
    return isRemote() ? text : folder.resolve(text).toAbsolutePath().normalize().toString();
  }
}
