/** The library model of long reads, alone or beside short ones, and the learning of their ends. */
package org.isopath.model.internal.longread;
