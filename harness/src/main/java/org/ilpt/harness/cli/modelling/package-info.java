/** The calls by which modelling tools start ilpt as an AMPL solver or as CBC. */
@NullMarked
package org.ilpt.harness.cli.modelling;

import org.jspecify.annotations.NullMarked;
