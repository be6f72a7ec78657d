/** AMPL's .nl format, for linear models. */
package org.ilpt.internal.io.nl;
