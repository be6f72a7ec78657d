/** Turns an experiment's numbers into the tables and figures that its manifest asks for. */
package org.ilpt.reports.internal.parts;
