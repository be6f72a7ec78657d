/** The settings of a search by name, shared by the command line and experiment files. */
@NullMarked
package org.ilpt.harness.settings;

import org.jspecify.annotations.NullMarked;
