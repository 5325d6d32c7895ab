package org.isopath.dist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Replays the first seeds of the {@link Fuzzer}, and what fuzzing has found. */
@Faults
class FuzzTest {
  private static final int SEEDS = 2;

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void aDamagedFileIsReadOrRefused(FuzzTarget target) throws IOException {
    assertThat(target.firstFailure(target.seed(), folder)).isEmpty();
    for (int seed = 0; seed < SEEDS; seed++) {
      assertThat(target.fault(Damage.of(target.seed(), seed), folder)).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          PAIRED_COUNTS | 150\\.5             | 1e300                 | effective length
          CELL_PATHS    | 1:1                 | 1:999999999999999     | is not a count
          FRAGLEN       | (counts" : . )\\d+  | $19223372036854775807 | count out of range
          FRAGLEN       | (starts" : . )      | $1null,               | not a whole isopath-fraglen
          FRAGLEN       | \\z                 | {}                    | not a whole isopath-fraglen
          BRIE_MODEL    | (events" : . )      | $1null,               | not a whole isopath-brie-model
          BRIE_MODEL    | (sd" : )[\\d.]+     | $1"NaN"               | no finite prior
          STAR          | 1900                | 2147483645            | is above
          JUNCTIONS     | \\t2500\\t          | '\t2147483645\t'      | is above
          """)
  void refusesWhatOnceCrashed(FuzzTarget target, String pattern, String value, String message)
      throws IOException {
    target
        .firstFailure(changed(target, pattern, value), folder)
        .orElseThrow()
        .refusedInput(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          GFF3          | 401\\t500 | '401\t2147483645'
          PAIRED_COUNTS | 198       | 1e-300
          """)
  void survivesWhatOnceCrashed(FuzzTarget target, String pattern, String value) throws IOException {
    assertThat(target.fault(changed(target, pattern, value), folder)).isEmpty();
  }

  @Test
  void blamesACramWhoseHeaderClaimsAGigabyte() throws IOException {
    byte[] cram = FuzzTarget.CRAM.seed();
    cram[29] = 0x40; // The high byte of the first container's size.

    FuzzTarget.CRAM.firstFailure(cram, folder).orElseThrow().refusedInput("the CRAM is corrupt");
  }

  private static byte[] changed(FuzzTarget target, String pattern, String value)
      throws IOException {
    String text = new String(target.seed(), UTF_8);
    assertThat(text).containsPattern(pattern);
    return text.replaceFirst(pattern, value).getBytes(UTF_8);
  }
}
