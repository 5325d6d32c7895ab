package org.isopath.tools.simulatereads.internal.library;

/** How the libraries of one group depart from even coverage of mature transcripts. */
public record Departures(
    Degradation degradation,
    Unspliced unspliced,
    GcBias gcBias,
    PrimingBias.Shape primingShape,
    double primingStrength,
    Duplicates duplicates) {}
