/** Follows a user's program: its processes, its output and its solution file. */
package org.ilpt.baselines.command;
