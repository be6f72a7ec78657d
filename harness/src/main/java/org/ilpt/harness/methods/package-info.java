/** The methods that ilpt can run, behind one interface: its own, the baselines, and users' commands. */
@NullMarked
package org.ilpt.harness.methods;

import org.jspecify.annotations.NullMarked;
