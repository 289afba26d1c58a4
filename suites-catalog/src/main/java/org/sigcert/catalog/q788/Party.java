package org.sigcert.catalog.q788;

/** A user at one end of a call: a terminal that the probe plays, or a line that the upper tester works. */
sealed interface Party permits Terminal, Line {
    Network network();

    Address address();

    /** The indicators of interworking, ISUP and access that describe this party in the forward or backward call indicators. */
    Part indicators();

    Flow dials(Address number, Part setup);

    Flow isOffered(Part setup);

    Flow alerts(Part alerting);

    Flow hearsAlerting(Part alerting);

    Flow answers(Part connect);

    Flow hearsAnswer(Part connect);

    Flow clears(Part... parts);

    Flow isCleared(Part... parts);
}
