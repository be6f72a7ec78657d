/** Decides whether runs support a claim, contradict it or cannot tell. */
package org.ilpt.reports.internal.claims;
