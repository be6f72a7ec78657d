/** The baselines' large neighbourhood search and its expert. The search shares no code with ilpt's own methods. */
package org.ilpt.baselines.lns;
