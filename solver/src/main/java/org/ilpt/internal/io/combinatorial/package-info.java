/** Readers of the benchmark files for packing and covering: graphs, set covers and auctions. */
package org.ilpt.internal.io.combinatorial;
