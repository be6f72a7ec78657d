/** Binary forms, for a child JVM's input and for the files of the learned policies. Not API. */
package org.ilpt.baselines.binary;
