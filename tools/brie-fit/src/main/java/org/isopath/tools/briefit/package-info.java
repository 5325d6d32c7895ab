/** brie-fit: estimates the inclusion of each event in each cell, under a learned prior. */
package org.isopath.tools.briefit;
