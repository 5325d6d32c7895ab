package org.isopath.dist;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Comparator;
import java.util.List;
import org.isopath.core.cli.Tool;
import picocli.CommandLine.Command;

/** All classes and tools of the suite, found on the class path. */
final class Suite {
  static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.isopath");

  private Suite() {}

  /** A new instance of each tool, by name. */
  static List<Tool> tools() {
    return CLASSES.get(Tool.class).getAllSubclasses().stream()
        .map(Suite::instantiate)
        .sorted(Comparator.comparing(Suite::name))
        .toList();
  }

  static String name(Tool tool) {
    return tool.getClass().getAnnotation(Command.class).name();
  }

  private static Tool instantiate(JavaClass type) {
    try {
      return type.reflect().asSubclass(Tool.class).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
