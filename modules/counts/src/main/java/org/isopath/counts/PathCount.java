package org.isopath.counts;

/** The fragments that follow a path; not a whole number if multi-mappers were weighted. */
public record PathCount(ExonPath path, double fragments) {}
