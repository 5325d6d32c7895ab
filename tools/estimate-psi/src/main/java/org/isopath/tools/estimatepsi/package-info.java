/** estimate-psi: estimates the inclusion of each event in one sample. */
package org.isopath.tools.estimatepsi;
