package org.sigcert.simulator.exchange;

import org.sigcert.simulator.Defect;

/** The defects that basic call control can be given. */
enum Fault implements Defect {
    DROPS_ACCESS_TRANSPORT("Leaves the access transport parameter out of every backward message."),
    DROPS_LOW_LAYER_COMPATIBILITY("Does not pass the low layer compatibility of a CONNECT on to the trunk."),
    FORWARDS_ALL_PROGRESS("Passes on every progress indicator, in any message and state."),
    IGNORES_SECOND_TERMINAL("Reports progress and alerting only from the terminal that responded first."),
    KEEPS_LOSING_TERMINAL("Does not release the other terminals when one answers."),
    LAST_CAUSE_WINS("Reports the cause of the last terminal to clear, whatever the order of precedence."),
    MUTE("Brings its links up and then says nothing on layer 3."),
    NO_ACM("Never sends ACM."),
    NO_ANM("Connects the terminal that answers, but sends no ANM."),
    NO_RLC("Clears the call on REL, but sends no RLC."),
    PREFERRED_CHANNEL("Offers the B channel as preferred in the broadcast SETUP, where it must be exclusive."),
    RELEASES_ON_FIRST_REFUSAL("Releases the call as soon as one terminal clears, though another may answer."),
    REPEATS_ALERTING("Sends a CPG for every terminal that alerts."),
    WRONG_EVENT("Swaps the events alerting and progress in CPG."),
    WRONG_RELEASE_CAUSE("Sends cause 31 in every REL.");

    private final String description;

    Fault(String description) {
        this.description = description;
    }

    @Override
    public String description() {
        return description;
    }
}
