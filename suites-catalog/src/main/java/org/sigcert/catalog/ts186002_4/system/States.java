package org.sigcert.catalog.ts186002_4.system;

import static org.sigcert.catalog.cause.Causes.NORMAL_CLEARING;
import static org.sigcert.catalog.ts186002_4.system.Bearers.RELEASE_OURS;
import static org.sigcert.catalog.ts186002_4.system.Circuit.causeIs;
import static org.sigcert.catalog.ts186002_4.system.Circuit.fromTrunk;
import static org.sigcert.catalog.ts186002_4.system.Circuit.testerReleases;
import static org.sigcert.catalog.ts186002_4.system.Circuit.toTrunk;
import static org.sigcert.catalog.ts186002_4.system.Circuit.unitReleases;
import static org.sigcert.catalog.ts186002_4.system.Dialog.testerHangsUp;
import static org.sigcert.catalog.ts186002_4.system.FromSip.NO_INDICATION;
import static org.sigcert.catalog.ts186002_4.system.FromSip.SUBSCRIBER_FREE;
import static org.sigcert.catalog.ts186002_4.system.FromSip.addressComplete;
import static org.sigcert.catalog.ts186002_4.system.FromSip.answered;
import static org.sigcert.catalog.ts186002_4.system.FromSip.refusedWith;
import static org.sigcert.catalog.ts186002_4.system.FromSip.ringing;
import static org.sigcert.catalog.ts186002_4.system.FromSip.seizure;
import static org.sigcert.catalog.ts186002_4.system.Invitation.USUAL_INVITE;
import static org.sigcert.catalog.ts186002_4.system.Seizure.USUAL_IAM;
import static org.sigcert.catalog.ts186002_4.system.Timing.SETTLE;
import static org.sigcert.catalog.ts186002_4.system.ToSip.alerting;
import static org.sigcert.catalog.ts186002_4.system.ToSip.progressing;
import static org.sigcert.catalog.ts186002_4.system.ToSip.testerAnswers;
import static org.sigcert.catalog.ts186002_4.system.ToSip.testerRefuses;
import static org.sigcert.catalog.ts186002_4.system.ToSip.through;
import static org.sigcert.catalog.ts186002_4.system.ToSip.unitAbandons;
import static org.sigcert.codecs.isup.IsupMessage.ANM;
import static org.sigcert.codecs.isup.IsupMessage.RLC;
import static org.sigcert.codecs.isup.IsupMessage.RSC;

import org.sigcert.catalog.notation.State;
import org.sigcert.catalog.notation.Step;

/** The states that cases start and end in. Each is left by the shortest way that is open to the tester. */
public final class States {
    public static final State IDLE = State.named("the idle state").leftBy(RELEASE_OURS);

    private static final Step CLEARED_BY_BYE = testerHangsUp(unitReleases());

    // Calls from SIP
    public static final State SEIZED = fromSip("a call from SIP that awaits ACM", USUAL_INVITE.sent(), seizure());
    public static final State ADDRESS_COMPLETE =
            fromSip("a call from SIP after an early ACM", SEIZED.preamble(), addressComplete(NO_INDICATION), SETTLE);
    public static final State RINGING =
            fromSip("a call from SIP that is ringing", SEIZED.preamble(), addressComplete(SUBSCRIBER_FREE), ringing());
    public static final State ACTIVE_FROM_SIP =
            active("an answered call from SIP", RINGING.preamble(), toTrunk(ANM), answered());

    // Calls to SIP
    public static final State INVITED = toSip("a call to SIP after 100 Trying", USUAL_IAM.becomesInvite(), SETTLE);
    public static final State ALERTED =
            toSip("a call to SIP that is ringing", INVITED.preamble(), progressing(180), alerting());
    public static final State ACTIVE_TO_SIP =
            active("an answered call to SIP", ALERTED.preamble(), testerAnswers(through()));

    /** An end state for a call in overlap, after whose refusal the unit would wait for more digits. */
    public static final State ABANDONED = State.named("a call to SIP in overlap")
            .leftBy(SETTLE, testerReleases(NORMAL_CLEARING, unitAbandons()), RELEASE_OURS);

    /** The unit awaits a new continuity check, and takes no call on the circuit until it is reset. */
    public static final State AFTER_FAILED_CHECK =
            State.named("a circuit that has failed its check").leftBy(toTrunk(RSC), fromTrunk(RLC));

    /** An end state for a call of either direction. */
    public static final State ACTIVE = active("an answered call");

    /** As above, where the purpose is that the call survives. Only a call that is up can be cleared in the usual way. */
    public static final State STILL_ACTIVE = State.named("an answered call, which BYE then clears")
            .checkedBy(SETTLE, testerHangsUp(unitReleases(causeIs(NORMAL_CLEARING))))
            .leftBy(RELEASE_OURS);

    private States() {}

    private static State fromSip(String name, Step... preamble) {
        return State.named(name)
                .reachedBy(preamble)
                .leftBy(testerReleases(NORMAL_CLEARING, refusedWith()), RELEASE_OURS);
    }

    private static State toSip(String name, Step... preamble) {
        return State.named(name).reachedBy(preamble).leftBy(testerRefuses(486, unitReleases()), RELEASE_OURS);
    }

    private static State active(String name, Step... preamble) {
        return State.named(name).reachedBy(preamble).leftBy(SETTLE, CLEARED_BY_BYE, RELEASE_OURS);
    }
}
