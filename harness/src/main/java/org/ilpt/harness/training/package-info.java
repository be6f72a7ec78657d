/** What {@code ilpt train} does: it collects states by local branching, and trains policies on them. */
package org.ilpt.harness.training;
