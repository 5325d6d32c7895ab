/**
 * The base class of every tool, and the launcher that parses its options and turns errors into one
 * line and an exit status.
 */
package org.isopath.core.cli;
