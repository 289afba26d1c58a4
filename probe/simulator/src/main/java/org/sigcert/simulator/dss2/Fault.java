package org.sigcert.simulator.dss2;

import org.sigcert.simulator.Defect;

/** Defects of the kinds that real stacks have. */
enum Fault implements Defect {
    MUTE("Brings SSCOP up, then sends no message."),
    LAX_HEADER("Does not check the protocol discriminator or the format of the call reference."),
    IGNORES_INSTRUCTIONS("Treats every instruction indicator as not significant."),
    ALWAYS_NORMAL_CAUSE("Gives cause 16 whenever it clears a call."),
    NO_COMPATIBILITY_CHECK("Takes calls whose bearer, AAL or layer information it does not support."),
    NO_CONNECT_ACKNOWLEDGE("Does not acknowledge CONNECT."),
    NO_RETRANSMISSION("Gives up on SETUP, RELEASE and RESTART when their timers first expire."),
    FAST_TIMERS("Runs its timers for half the declared time."),
    SLOW_TIMERS("Runs its timers for twice the declared time."),
    ANSWERS_CLEAR_COLLISION("Sends RELEASE COMPLETE when two RELEASE messages cross."),
    IGNORES_UNKNOWN_CALLS("Does not reject a message whose call reference is not in use."),
    KEEPS_LOST_CALLS("Keeps a call that the network reports to be in the null state."),
    BARE_RESTART_ACKNOWLEDGE("Leaves the connection identifier out of RESTART ACKNOWLEDGE."),
    NO_ENQUIRY_AFTER_RESET("Does not ask for the state of its calls after the signalling connection is reset.");

    private final String description;

    Fault(String description) {
        this.description = description;
    }

    @Override
    public String description() {
        return description;
    }
}
