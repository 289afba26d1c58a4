package org.sigcert.simulator.iwu;

import org.sigcert.links.Scheduler;

/** What every call of the unit works with. */
record Surroundings(Settings settings, Scheduler scheduler, Trunk trunk, Agent agent) {}
