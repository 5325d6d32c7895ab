package org.isopath.graph.internal.file;

import java.util.HexFormat;
import java.util.List;
import org.isopath.graph.Gene;
import org.isopath.graph.Island;
import org.isopath.graph.Isoform;
import org.isopath.graph.Transcript;

/**
 * A 64-bit hash of islands, their segments, genes and transcripts. It guards against mixing up
 * files, not against forgery. Gene names are left out, since no count depends on them.
 */
public final class Digest {
  /** The odd number nearest to 2^64 over the golden ratio. */
  private static final long MULTIPLIER = 0x9e3779b97f4a7c15L;

  private long state;

  private Digest() {}

  public static String of(List<Island> islands, boolean everyIntron) {
    Digest digest = new Digest();
    if (everyIntron) {
      digest.add("every intron");
    }
    islands.forEach(digest::add);
    return HexFormat.of().toHexDigits(digest.state);
  }

  private void add(Island island) {
    add(island.contig());
    add(island.segmentCount());
    for (int segment = 0; segment < island.segmentCount(); segment++) {
      add(island.start(segment));
      add(island.end(segment));
    }
    add(island.genes().size());
    for (Gene gene : island.genes()) {
      add(gene.id());
      add(gene.transcripts().size());
      gene.transcripts().forEach(this::add);
    }
  }

  private void add(Transcript transcript) {
    Isoform isoform = transcript.isoform();
    add(transcript.id());
    add(isoform.strand().toString());
    add(isoform.size());
    for (int i = 0; i < isoform.size(); i++) {
      add(isoform.segment(i));
    }
  }

  private void add(String text) {
    add(text.length());
    for (int i = 0; i < text.length(); i++) {
      add(text.charAt(i));
    }
  }

  private void add(int value) {
    state = (state + value + 1) * MULTIPLIER;
    state ^= state >>> Integer.SIZE;
  }
}
