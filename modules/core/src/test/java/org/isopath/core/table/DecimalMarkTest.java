package org.isopath.core.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.isopath.core.InputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecimalMarkTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ; | 1,234 0,5     | [1.234, 0.5]
          ; | 1.234 0.5     | [1.234, 0.5]
          , | 1.234 7       | [1.234, 7.0]
          ; | 7 1,234       | doubts 1,234
          ; | 7 1.234       | doubts 1.234
          , | 1.234 0,5     | doubts 1.234
          , | 1,234 0.5     | doubts 1,234
          , | 0,5 1,234 0.5 | doubts 1,234
          """)
  void takesTheMarkThatOtherNumbersProve(char delimiter, String cells, String outcome) {
    DecimalMark mark = new DecimalMark(delimiter);
    String values =
        Stream.of(cells.split(" "))
            .map(cell -> mark.parse(cell, problem -> new InputException("doubts " + cell)))
            .toList()
            .toString();

    assertThat(mark.doubt().map(InputException::getMessage).orElse(values)).isEqualTo(outcome);
  }
}
