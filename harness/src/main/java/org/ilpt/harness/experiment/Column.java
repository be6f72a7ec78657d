package org.ilpt.harness.experiment;

import org.ilpt.harness.instances.Instances;

/**
 * A set at one scale.
 *
 * @param instances how many of its instances are used, from the first
 */
record Column(Instances set, int instances) {}
