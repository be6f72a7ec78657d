/** One model of a table, and how each format writes it. */
package org.ilpt.reports.internal.tables;
