package org.isopath.core.cli;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.isopath.core.Words;
import picocli.CommandLine;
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
    String choices =
        Arrays.stream(type.getEnumConstants())
            .map(constant -> Words.hyphenated((Enum<?>) constant))
            .collect(Collectors.joining(", "));
    parser.registerConverter(
        type,
        text ->
            Words.constant(type, text)
                .orElseThrow(
                    () -> new TypeConversionException("'" + text + "' is not one of " + choices)));
  }
}
