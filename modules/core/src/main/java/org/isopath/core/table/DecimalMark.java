package org.isopath.core.table;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.isopath.core.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Finds a table's decimal mark from its numbers. On its own, {@code 1,234} or {@code 1.234} could
 * mean 1234. Such a number is read as a decimal, and is refused at the end of the table unless the
 * other numbers use the same mark.
 */
final class DecimalMark {
  private enum Mark {
    POINT,
    COMMA
  }

  private final boolean semicolons;
  private final Set<Mark> proven = EnumSet.noneOf(Mark.class);
  private @Nullable InputException doubtfulPoint;
  private @Nullable InputException doubtfulComma;

  /** Semicolons between cells suggest a decimal comma. */
  DecimalMark(char delimiter) {
    semicolons = delimiter == ';';
  }

  /** As {@link TypedNumbers#parse}; {@code error} makes the cell's error from its problem. */
  double parse(String text, Function<String, InputException> error) {
    boolean comma = text.indexOf(',') >= 0;
    if (!comma && (proven.contains(Mark.POINT) || text.indexOf('.') < 0)) {
      return TypedNumbers.parse(text);
    }
    if (!TypedNumbers.mayBeThousands(text)) {
      proven.add(comma ? Mark.COMMA : Mark.POINT);
    } else if (comma && doubtfulComma == null) {
      doubtfulComma = error.apply(TypedNumbers.ambiguity("comma"));
    } else if (!comma && doubtfulPoint == null) {
      doubtfulPoint = error.apply(TypedNumbers.ambiguity("point"));
    }
    return TypedNumbers.parse(text.replace(',', '.'));
  }

  /** The error for the first number that is still ambiguous after the whole table. */
  Optional<InputException> doubt() {
    if (doubtfulComma != null && !proven.equals(Set.of(Mark.COMMA))) {
      return Optional.of(doubtfulComma);
    }
    boolean pointIsOdd = !proven.contains(Mark.POINT) && (semicolons || !proven.isEmpty());
    return Optional.ofNullable(pointIsOdd ? doubtfulPoint : null);
  }
}
