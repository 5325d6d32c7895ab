/**
 * Inference on the likelihood of {@link org.isopath.model.Mixture}: its derivatives, the posterior
 * mode, quadrature over psi, and the running of chains. A tool brings only its prior.
 */
package org.isopath.model.internal.inference;
