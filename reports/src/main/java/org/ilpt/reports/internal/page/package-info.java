/** Joins the parts into a page, a folder of files and the terminal's text. */
package org.ilpt.reports.internal.page;
