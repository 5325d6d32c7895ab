package org.isopath.tools.simulatereads;

/** How the libraries of one group depart from even coverage of mature transcripts. */
record Departures(
    Degradation degradation,
    Unspliced unspliced,
    GcBias gcBias,
    PrimingBias.Shape primingShape,
    double primingStrength,
    Duplicates duplicates) {}
