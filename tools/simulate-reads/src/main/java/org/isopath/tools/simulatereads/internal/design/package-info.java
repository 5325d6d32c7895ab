/** The samples of an experiment, and the true abundance of each transcript in each of them. */
package org.isopath.tools.simulatereads.internal.design;
