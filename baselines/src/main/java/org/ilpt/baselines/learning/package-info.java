/**
 * The learned destroy policies of IL-LNS and CL-LNS: features, networks and training. Not API.
 *
 * <p>A policy runs in plain Java ({@code Network}). Training takes its gradients from PyTorch, through classes that the
 * Maven profile {@code torch} alone compiles.
 */
package org.ilpt.baselines.learning;
