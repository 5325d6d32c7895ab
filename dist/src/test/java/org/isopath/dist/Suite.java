package org.isopath.dist;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.Field;
import java.util.Comparator;
import java.util.List;
import org.isopath.core.cli.Tool;
import org.isopath.core.table.Table;
import picocli.CommandLine.Command;

/** All classes and tools of the suite, found on the class path. */
final class Suite {
  private static final String TESTS =
      Suite.class.getProtectionDomain().getCodeSource().getLocation().getPath();

  static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains(TESTS))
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

  /** Every result table, by kind. */
  static List<Table<?>> tables() {
    return CLASSES.stream()
        .flatMap(type -> type.getFields().stream())
        .filter(field -> field.getRawType().isEquivalentTo(Table.class))
        .filter(field -> field.getModifiers().contains(JavaModifier.STATIC))
        .<Table<?>>map(Suite::valueOf)
        .sorted(
            Comparator.<Table<?>, String>comparing(Table::kind)
                .thenComparing(table -> table.header().toString()))
        .toList();
  }

  private static Table<?> valueOf(JavaField field) {
    try {
      Field reflected = field.reflect();
      reflected.setAccessible(true);
      return (Table<?>) reflected.get(null);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Tool instantiate(JavaClass type) {
    try {
      return type.reflect().asSubclass(Tool.class).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
