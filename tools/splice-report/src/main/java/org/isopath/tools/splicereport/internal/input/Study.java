package org.isopath.tools.splicereport.internal.input;

/** The input of a report: its files, the groups of its samples, and its annotation. */
public record Study(
    ResultFiles files, SampleGroups sampleGroups, Catalog catalog, FragmentModels models) {}
