/** Wording, number formats and the one-line fault that every other package uses. */
package org.ilpt.reports.internal.text;
