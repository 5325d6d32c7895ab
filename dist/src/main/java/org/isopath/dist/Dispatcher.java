package org.isopath.dist;

import java.util.Arrays;
import org.isopath.core.cli.Launcher;
import org.isopath.core.cli.Tool;

/**
 * Starts any tool by its name. An archive of classes holds for one class path only, so the
 * launchers share this one, which has all tools.
 */
final class Dispatcher {
  private Dispatcher() {}

  /** Takes the name of the tool, and then its options. */
  public static void main(String[] args) {
    Launcher.launch(tool(args[0]), Arrays.copyOfRange(args, 1, args.length));
  }

  /** The tool {@code count-exon-paths} is {@code countexonpaths.CountExonPaths}. */
  static Tool tool(String name) {
    StringBuilder type = new StringBuilder("org.isopath.tools.");
    type.append(name.replace("-", "")).append('.');
    for (String word : name.split("-", -1)) {
      type.append(Character.toUpperCase(word.charAt(0))).append(word, 1, word.length());
    }
    try {
      return Class.forName(type.toString()).asSubclass(Tool.class).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException("there is no tool " + name, e);
    }
  }
}
