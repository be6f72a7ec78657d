/**
 * Other solvers, run under the same budgets. {@link org.ilpt.baselines.Baseline} is the way in.
 *
 * <p>Each run has a JVM of its own. The caller's side ({@code Supervisor}) sends a {@code Job} to the child, whose
 * {@code Engine} answers with a {@code Message} for each solution. So the caller always holds the best solution so far, and
 * can end the child at any moment. That machinery is in {@code process}, and the engines are in {@code scip}, {@code cpsat},
 * {@code lns} and {@code hybrid}. No subpackage is API.
 *
 * <p>{@link org.ilpt.baselines.Command} runs a user's own program instead, which answers through a solution file.
 */
package org.ilpt.baselines;
