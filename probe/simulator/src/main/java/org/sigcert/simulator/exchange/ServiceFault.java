package org.sigcert.simulator.exchange;

import org.sigcert.simulator.Defect;

/** The defects that the gateways and the supplementary services can be given. */
enum ServiceFault implements Defect {
    DROPS_SUBADDRESSES("Does not deliver subaddresses to the called user."),
    ENDLESS_TIMERS("Runs its timers for the standard's long times, whatever was arranged."),
    HIDES_INTERWORKING("Reports its non-ISDN lines as ISDN accesses."),
    HOLD_KEEPS_PATH("Leaves the speech path of a held call connected."),
    IGNORES_CUG("Lets any call through to a member of a closed user group."),
    ISOLATION_LEAKS("Leaves an isolated party connected to the conference."),
    LOCAL_LOCATION("Sends the location \"serving the local user\" across the international link."),
    LOSES_SEGMENT("Throws away what arrives in a segmentation message."),
    NO_CONNECTED_NUMBER("Does not give the connected number when it is asked for."),
    NO_IDENTIFICATION_REQUEST("Does not ask for a calling number that MCID lacks."),
    NO_MEDIUM_USED("Falls back without sending the transmission medium used."),
    NO_PREEMPTION("Blocks a precedence call that should preempt another."),
    NO_RESUME("Sends no RES when a suspended call is resumed."),
    RELEASES_SERVED_USER_EARLY("Releases the diverting user at once, where late release was arranged."),
    REVEALS_DIVERSION("Tells the caller of a diversion that is not to be notified."),
    SHOWS_RESTRICTED_NUMBERS("Presents calling and connected numbers that are restricted."),
    SILENT_CONFERENCE("Sends no notification to the parties of a conference or a three-party call."),
    SILENT_HOLD("Does not tell the remote user of hold and retrieval."),
    SILENT_WAITING("Does not tell the caller that the call is waiting."),
    TRUNCATES_USER_DATA("Cuts the last octet off user-to-user information."),
    WRONG_REDIRECTION_REASON("Gives the reason \"unknown\" for every diversion.");

    private final String description;

    ServiceFault(String description) {
        this.description = description;
    }

    @Override
    public String description() {
        return description;
    }
}
