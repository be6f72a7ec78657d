/** What every format needs: compression, encodings, lines, numbers, size limits and atomic writes. */
package org.ilpt.internal.io.text;
