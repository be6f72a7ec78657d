/** Reads and checks the files of a results folder. */
package org.ilpt.reports.internal.read;
