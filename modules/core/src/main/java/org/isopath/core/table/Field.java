package org.isopath.core.table;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import org.isopath.core.Numbers;
import org.isopath.core.Words;

/** One column of a {@link Table}: a record component, and its conversion to and from a cell. */
final class Field {
  private final String name;
  private final String description;
  private final boolean optional;
  private final Class<?> type;
  private final Method accessor;

  /** For an enum, the text of each constant. */
  private final Map<Enum<?>, String> constants = new HashMap<>();

  Field(RecordComponent component) {
    Column column =
        Objects.requireNonNull(component.getAnnotation(Column.class), component + " lacks @Column");
    name = column.name().isEmpty() ? Words.snakeCase(component.getName()) : column.name();
    description = column.value();
    optional = column.optional();
    type = component.getType();
    accessor = component.getAccessor();
    accessor.setAccessible(true);
    for (Object value : type.isEnum() ? type.getEnumConstants() : new Object[0]) {
      Enum<?> constant = (Enum<?>) value;
      String text = constant.toString();
      constants.put(constant, text.equals(constant.name()) ? Words.underscored(constant) : text);
    }
  }

  String name() {
    return name;
  }

  String description() {
    return description;
  }

  boolean isOptional() {
    return optional;
  }

  /** The value of an optional column that a table lacks; of an enum, its first constant. */
  Object absent() {
    Map<Class<?>, Object> values =
        Map.of(
            double.class,
            Double.NaN,
            int.class,
            0,
            long.class,
            0L,
            String.class,
            "",
            List.class,
            List.of(),
            double[].class,
            new double[0]);
    return type.isEnum() ? type.getEnumConstants()[0] : values.getOrDefault(type, false);
  }

  /** Appends the cell, with {@code names} as the way to write text. */
  StringBuilder append(
      StringBuilder out, Record row, BiFunction<StringBuilder, String, StringBuilder> names) {
    Object value = valueIn(row);
    if (value instanceof Double number) {
      return Numbers.append(out, number);
    }
    if (value instanceof String text) {
      return names.apply(out, text);
    }
    if (value instanceof Enum<?> constant) {
      return out.append(constants.get(constant));
    }
    if (value instanceof List<?> items) {
      StringJoiner joined = new StringJoiner(",");
      items.forEach(item -> joined.add(item.toString()));
      return names.apply(out, joined.toString());
    }
    if (value instanceof double[] numbers) {
      for (int i = 0; i < numbers.length; i++) {
        Numbers.append(i == 0 ? out : out.append(','), numbers[i]);
      }
      return out;
    }
    return out.append(value);
  }

  Object parse(SheetReader sheet, int column) {
    if (type == double.class) {
      return sheet.number(column);
    }
    if (type == long.class) {
      return sheet.integer(column);
    }
    if (type == int.class) {
      long value = sheet.integer(column);
      if (value != (int) value) {
        throw sheet.invalid(column, "is too large");
      }
      return (int) value;
    }
    if (type == double[].class) {
      return sheet.numbers(column);
    }
    String text = sheet.text(column);
    if (type == boolean.class) {
      if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
        throw sheet.invalid(column, "is neither true nor false");
      }
      return Boolean.parseBoolean(text);
    }
    if (type.isEnum()) {
      return Words.constant(type, text).orElseThrow(() -> sheet.invalid(column, "is not known"));
    }
    boolean missing = text.isEmpty() || text.equals(Numbers.MISSING);
    if (type == List.class) {
      return missing ? List.of() : Arrays.asList(text.split(",", -1));
    }
    return missing ? "" : text;
  }

  private Object valueIn(Record row) {
    try {
      return accessor.invoke(row);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
