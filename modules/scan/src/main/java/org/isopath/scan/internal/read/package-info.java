/** Turns alignment records into fragments: parses them, joins mates and applies the filters. */
package org.isopath.scan.internal.read;
