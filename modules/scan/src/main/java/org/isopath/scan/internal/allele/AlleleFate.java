package org.isopath.scan.internal.allele;

/**
 * What became of a fragment that passes the filters and covers SNPs: the last fate that any of them
 * gives it.
 */
enum AlleleFate {
  FAILED_WASP("failed WASP"),
  LOW_QUALITY("with too low a base quality"),
  OTHER_BASE("with neither allele"),
  CONFLICT("with conflicting alleles"),
  OFF_GRAPH("with an allele but no exon path"),
  COUNTED("counted by allele");

  private final String description;

  AlleleFate(String description) {
    this.description = description;
  }

  static AlleleFate of(BaseCall call, boolean hasPath) {
    return switch (call) {
      case LOW_QUALITY -> LOW_QUALITY;
      case OTHER -> OTHER_BASE;
      case CONFLICT -> CONFLICT;
      case REFERENCE, ALTERNATE -> hasPath ? COUNTED : OFF_GRAPH;
    };
  }

  @Override
  public String toString() {
    return description;
  }
}
