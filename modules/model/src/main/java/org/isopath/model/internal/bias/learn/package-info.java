/** Learns a sample's fragment lengths and its biases from its own counts. */
package org.isopath.model.internal.bias.learn;
