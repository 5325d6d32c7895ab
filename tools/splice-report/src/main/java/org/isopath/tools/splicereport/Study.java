package org.isopath.tools.splicereport;

/** What every part of a report starts from. */
record Study(ResultFiles files, Cohort cohort, Catalog catalog) {}
