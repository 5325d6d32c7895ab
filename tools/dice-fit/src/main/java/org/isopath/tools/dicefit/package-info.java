/** dice-fit: fits the shares of isoforms as smooth curves over time. */
package org.isopath.tools.dicefit;
