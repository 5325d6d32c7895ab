package org.isopath.cohort.internal.rows;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ResultTableTest {
  @ParameterizedTest
  @EnumSource
  void namesOnlyColumnsOfItsRowsAndIsKnownByTheirHeader(ResultTable table) {
    List<String> header = table.table().header();

    assertThat(header).containsAll(table.requiredColumns());
    table.summary().ifPresent(summary -> assertThat(header).containsAll(summary.columns()));
    assertThat(ResultTable.withHeader(header)).contains(table);
    assertThat(ResultTable.withHeader(table.requiredColumns())).contains(table);
  }
}
