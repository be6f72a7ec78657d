/** Runs a solver in a child process, talks to it, checks its solutions and ends it. */
package org.ilpt.baselines.process;
