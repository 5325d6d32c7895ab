/** check-samples: checks a sample sheet, and writes the plan that the pipeline follows. */
package org.isopath.tools.checksamples;
