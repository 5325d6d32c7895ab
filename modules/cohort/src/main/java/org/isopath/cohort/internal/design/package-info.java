/** What is tested: designs with covariates, subjects and interactions, and their relabellings. */
package org.isopath.cohort.internal.design;
