/** estimate-fraglen: turns a sample's library summary into its fragment model. */
package org.isopath.tools.estimatefraglen;
