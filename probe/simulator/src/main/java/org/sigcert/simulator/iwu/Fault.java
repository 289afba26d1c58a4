package org.sigcert.simulator.iwu;

import org.sigcert.simulator.Defect;

/** The defects that the unit can be given. */
enum Fault implements Defect {
    ANSWERS_ON_ACM("Sends 200 OK as soon as the called party is alerted."),
    DROPS_LAST_DIGIT("Leaves the last digit out of every called number."),
    FAST_TIMERS("Runs its call timers for half the declared time."),
    IGNORES_CONTINUITY("Sends the INVITE without waiting for COT."),
    IGNORES_HOLD("Passes hold and retrieval on in neither direction."),
    IGNORES_PRIVACY("Marks a number from SIP as presentable, whatever Privacy says."),
    KEEPS_CALL_ON_RESET("Acknowledges a reset or a hardware blocking, but leaves the SIP side up."),
    LEAKS_RESTRICTED_NUMBER("Shows a restricted number to SIP, with no Privacy."),
    MUTE("Brings its links up and then says nothing about any call."),
    NO_ACK("Does not acknowledge a 200 OK."),
    NO_CANCEL("Lets an INVITE ring on after the trunk has released the call."),
    NO_PRACK("Does not acknowledge a reliable provisional response."),
    NO_REASON("Leaves the Reason header out."),
    NO_RINGING("Never sends 180 Ringing."),
    NO_RLC("Clears the call on REL, but sends no RLC."),
    NO_SPEECH_PATH("Signals correctly, but does not connect the speech path."),
    SLOW_TIMERS("Runs its call timers for three times the declared time."),
    WRONG_RELEASE_CAUSE("Sends cause 41 in every REL."),
    WRONG_STATUS("Maps every cause to 603 Decline.");

    private final String description;

    Fault(String description) {
        this.description = description;
    }

    @Override
    public String description() {
        return description;
    }
}
