package org.isopath.cohort.internal.rows;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ResultTableTest {
  @ParameterizedTest
  @EnumSource
  void isKnownByItsHeaderAndByItsRequiredColumnsAlone(ResultTable table) {
    List<String> header = table.table().header();
    assertThat(ResultTable.withHeader(header)).contains(table);
    assertThat(ResultTable.withHeader(table.requiredColumns())).contains(table);
  }
}
