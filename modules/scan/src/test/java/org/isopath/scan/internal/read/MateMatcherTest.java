package org.isopath.scan.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.isopath.core.Log;
import org.isopath.scan.bam.Alignments;
import org.isopath.scan.bam.BamRecord;
import org.isopath.testkit.Sam;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MateMatcherTest {
  private static final int ROOM = 50;

  @TempDir Path folder;

  private int pairs;
  private int lone;

  @Test
  void forgetsOrphansInSortedInputAndStillJoinsTheRest() {
    match(pairsAndOrphans().sorted());

    assertThat(pairs).isEqualTo(1000);
    assertThat(lone).isEqualTo(1000);
  }

  @Test
  void refusesUnsortedInputThatOutgrowsItsRoom() {
    assertThatThrownBy(() -> match(pairsAndOrphans().shuffled(1)))
        .hasMessageContainingAll("waiting for their mates", "samtools collate");
  }

  private static Sam pairsAndOrphans() {
    Sam sam = new Sam();
    for (int start = 100; start <= 100_000; start += 100) {
      sam.pair(start, "40M", start + 450, "40M")
          .pair(start, "40M", start + 250, "40M")
          .withoutMate();
    }
    return sam;
  }

  private void match(Sam sam) {
    Path file = sam.write(folder.resolve("reads.sam"));
    MateMatcher.Sink sink =
        new MateMatcher.Sink() {
          @Override
          public void inspect(BamRecord record, Read read) {}

          @Override
          public void accept(Read read, @Nullable Read mate) {
            pairs += mate == null ? 0 : 1;
            lone += mate == null ? 1 : 0;
          }

          @Override
          public void acceptUnmapped() {}
        };
    MateMatcher matcher = new MateMatcher(file, sink, false, ROOM);
    try (Alignments alignments = Alignments.open(file, null, 1, Log.silent())) {
      alignments.forEach(matcher);
    }
    matcher.finish();
  }
}
