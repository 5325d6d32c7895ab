/**
 * What the archive makes from all tools together: the dispatcher, the completion and the class
 * archive.
 */
package org.isopath.dist;
