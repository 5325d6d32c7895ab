/** Parts of the counts library that are not offered to outside programs. */
package org.isopath.counts.internal;
