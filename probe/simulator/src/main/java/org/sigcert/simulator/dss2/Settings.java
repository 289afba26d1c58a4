package org.sigcert.simulator.dss2;

/** What the operator has set. */
final class Settings {
    /** What happens to an incoming call that passes every check. */
    enum Treatment {
        ALERT,
        HOLD,
        PROCEED,
        ANSWER,
        BUSY,
        REFUSE
    }

    Treatment treatment = Treatment.ALERT;
    boolean hasNumber = true;
    boolean hasSubaddress = true;
    boolean channelsExhausted;

    void reset() {
        treatment = Treatment.ALERT;
        hasNumber = true;
        hasSubaddress = true;
        channelsExhausted = false;
    }
}
