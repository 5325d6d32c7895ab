package org.isopath.tools.splicereport.internal.input;

import org.isopath.graph.internal.Domains;

/** The input of a report: its files, the groups of its samples, and its annotation. */
public record Study(
    ResultFiles files,
    SampleGroups sampleGroups,
    Catalog catalog,
    FragmentModels models,
    Domains domains) {}
