/** merge-samples: joins the tables of estimate-psi into matrices of events by samples. */
package org.isopath.tools.mergesamples;
