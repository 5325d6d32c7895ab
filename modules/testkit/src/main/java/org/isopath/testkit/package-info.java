/** Builders of genes and reads, and a runner of tools, for the tests of all modules. */
package org.isopath.testkit;
