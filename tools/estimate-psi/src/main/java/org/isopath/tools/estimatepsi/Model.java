package org.isopath.tools.estimatepsi;

/** The choices of {@code --model}. */
enum Model {
  PATH,
  RATIO,
  NATIVE,
  GAUSSIAN,
  BOOTSTRAP,
  ROBUST
}
