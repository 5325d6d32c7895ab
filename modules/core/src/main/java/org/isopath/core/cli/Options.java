package org.isopath.core.cli;

import java.util.Arrays;
import java.util.List;
import org.isopath.core.Words;
import picocli.CommandLine;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.TypeConversionException;

/** How every tool reads its command line. */
public final class Options {
  private Options() {}

  /**
   * The parser of {@code tool}'s options. The constant {@code RMATS_PAIRED} of an enum is spelled
   * {@code rmats-paired}, and a number must be finite.
   */
  public static CommandLine parser(Tool tool) {
    CommandLine parser = new CommandLine(tool);
    parser.setExpandAtFiles(false);
    parser.registerConverter(Double.class, Options::finite);
    parser.registerConverter(double.class, Options::finite);
    for (OptionSpec option : parser.getCommandSpec().options()) {
      for (Class<?> type : option.auxiliaryTypes()) {
        if (type.isEnum()) {
          registerEnum(parser, type);
        }
      }
    }
    return parser;
  }

  /** Makes a parser fit for help and completion: it then shows values as users type them. */
  public static CommandLine describe(CommandLine parser) {
    CommandSpec command = parser.getCommandSpec();
    // Each is taken out and put back, which keeps their order.
    for (OptionSpec option : List.copyOf(command.options())) {
      command.remove(option).add(described(option));
    }
    return parser;
  }

  private static OptionSpec described(OptionSpec option) {
    OptionSpec.Builder described = option.toBuilder();
    Object value = option.initialValue();
    if (value instanceof List<?> values && values.size() == 1) {
      value = values.get(0);
      described.defaultValue(value.toString());
    }
    if (value instanceof Enum<?> constant) {
      described.defaultValue(Words.hyphenated(constant));
    } else if (List.of().equals(value) || (value instanceof double[] all && all.length == 0)) {
      described.showDefaultValue(Visibility.NEVER);
    }
    if (option.auxiliaryTypes()[0].isEnum()) {
      described.completionCandidates(choices(option.auxiliaryTypes()[0]));
    }
    return described.build();
  }

  private static List<String> choices(Class<?> type) {
    return Arrays.stream(type.getEnumConstants())
        .map(constant -> Words.hyphenated((Enum<?>) constant))
        .toList();
  }

  private static double finite(String text) {
    try {
      double value = Double.parseDouble(text);
      if (Double.isFinite(value)) {
        return value;
      }
      throw new TypeConversionException("'" + text + "' is not a finite number");
    } catch (NumberFormatException e) {
      throw new TypeConversionException("'" + text + "' is not a number");
    }
  }

  private static <T> void registerEnum(CommandLine parser, Class<T> type) {
    String choices = String.join(", ", choices(type));
    parser.registerConverter(
        type,
        text ->
            Words.constant(type, text)
                .orElseThrow(
                    () -> new TypeConversionException("'" + text + "' is not one of " + choices)));
  }
}
