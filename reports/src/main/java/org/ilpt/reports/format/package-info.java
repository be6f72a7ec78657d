/**
 * The results format, which docs/results.md describes: its files, their columns and keys, and its version. The
 * harness writes a folder through these classes, and the reports read it through them.
 */
package org.ilpt.reports.format;
