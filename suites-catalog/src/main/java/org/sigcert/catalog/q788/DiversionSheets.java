package org.sigcert.catalog.q788;

import static org.sigcert.catalog.q788.Capabilities.PC_CD;
import static org.sigcert.catalog.q788.Capabilities.PC_CFB;
import static org.sigcert.catalog.q788.Capabilities.PC_CFNR;
import static org.sigcert.catalog.q788.Capabilities.PC_CFU;
import static org.sigcert.catalog.q788.Capabilities.PC_CLIR;
import static org.sigcert.catalog.q788.Capabilities.PC_COLR;
import static org.sigcert.catalog.q788.Capabilities.PC_IMMEDIATE_RELEASE;
import static org.sigcert.catalog.q788.Capabilities.PC_LATE_RELEASE;
import static org.sigcert.catalog.q788.Diversion.Trigger.DEFLECTION_WHILE_ALERTING;
import static org.sigcert.catalog.q788.Diversion.Trigger.IMMEDIATE_DEFLECTION;
import static org.sigcert.catalog.q788.Diversion.Trigger.NETWORK_BUSY;
import static org.sigcert.catalog.q788.Diversion.Trigger.NO_REPLY;
import static org.sigcert.catalog.q788.Diversion.Trigger.UNCONDITIONAL;
import static org.sigcert.catalog.q788.Diversion.Trigger.USER_BUSY;

import java.util.List;
import org.sigcert.forms.Item;

/** 2.6 to 2.9: call forwarding and call deflection. */
final class DiversionSheets {
    private static final boolean LATE = true;
    private static final boolean IMMEDIATE = false;
    private static final boolean OPTION_LISTED = true;
    private static final boolean OPTION_UNLISTED = false;

    private static final String IMMEDIATE_DEFLECTION_ACM =
            "An ACM that already holds all the diversion parameters needs no CPG to repeat them, though the chart draws one.";

    private DiversionSheets() {}

    static List<Sheet> onBusy() {
        return List.of(
                notified(
                        "2.6.1",
                        "a call to a user whom the network finds busy is forwarded",
                        NETWORK_BUSY,
                        IMMEDIATE,
                        OPTION_LISTED),
                unnotified(
                        "2.6.2", "a call to a user whom the network finds busy is forwarded", NETWORK_BUSY, IMMEDIATE),
                notified(
                        "2.6.3",
                        "a call to a user who says that they are busy is forwarded",
                        USER_BUSY,
                        IMMEDIATE,
                        OPTION_LISTED),
                unsuccessful("2.6.4", "a call forwarded on busy is released", USER_BUSY, IMMEDIATE, OPTION_LISTED)
                        .reading(
                                "The chart codes \"presentation allowed\" as 01, and once \"call is diverting\" as 1111001. The words rule: 00 and 1111011."));
    }

    static List<Sheet> onNoReply() {
        return List.of(
                notified("2.7.1", "an unanswered call is forwarded with late release", NO_REPLY, LATE, OPTION_LISTED),
                unnotified("2.7.2", "an unanswered call is forwarded with late release", NO_REPLY, LATE)
                        .reading(
                                "Step 2 asks for the numbers at UNI B, but the calling number is restricted. It must not be shown."),
                notified(
                        "2.7.3",
                        "an unanswered call is forwarded with immediate release",
                        NO_REPLY,
                        IMMEDIATE,
                        OPTION_UNLISTED),
                unsuccessful(
                                "2.7.4",
                                "with late release the served user is still alerted",
                                NO_REPLY,
                                LATE,
                                OPTION_UNLISTED)
                        .reading(
                                "The optional CPG \"progress\" is coded 0000011 here. Both that and 0000010 are accepted."),
                unsuccessful(
                        "2.7.5",
                        "a call forwarded on no reply with immediate release is released",
                        NO_REPLY,
                        IMMEDIATE,
                        OPTION_UNLISTED));
    }

    static List<Sheet> unconditional() {
        return List.of(
                notified("2.8.1", "a call is forwarded unconditionally", UNCONDITIONAL, IMMEDIATE, OPTION_LISTED),
                unnotified("2.8.2", "a call is forwarded unconditionally", UNCONDITIONAL, IMMEDIATE),
                unsuccessful(
                        "2.8.3",
                        "a call forwarded unconditionally is released",
                        UNCONDITIONAL,
                        IMMEDIATE,
                        OPTION_LISTED));
    }

    static List<Sheet> deflection() {
        return List.of(
                notified(
                        "2.9.1",
                        "an alerting call is deflected with immediate release",
                        DEFLECTION_WHILE_ALERTING,
                        IMMEDIATE,
                        OPTION_LISTED),
                unnotified(
                                "2.9.2",
                                "an alerting call is deflected with immediate release",
                                DEFLECTION_WHILE_ALERTING,
                                IMMEDIATE)
                        .reading(
                                "Step 2 asks for the numbers at UNI B, but the calling number is restricted. It must not be shown."),
                notified(
                                "2.9.3",
                                "a call is deflected before alerting",
                                IMMEDIATE_DEFLECTION,
                                IMMEDIATE,
                                OPTION_UNLISTED)
                        .reading(IMMEDIATE_DEFLECTION_ACM),
                notified(
                        "2.9.4",
                        "an alerting call is deflected with late release",
                        DEFLECTION_WHILE_ALERTING,
                        LATE,
                        OPTION_UNLISTED),
                unsuccessful(
                        "2.9.5",
                        "a call deflected during alerting with immediate release is released",
                        DEFLECTION_WHILE_ALERTING,
                        IMMEDIATE,
                        OPTION_UNLISTED),
                unsuccessful(
                                "2.9.6",
                                "a call deflected before alerting is released",
                                IMMEDIATE_DEFLECTION,
                                IMMEDIATE,
                                OPTION_UNLISTED)
                        .reading(
                                "The chart has only the ACM \"call diversion may occur\". Case a of 2.9.3 is accepted too, since network B cannot yet know that the call will fail.")
                        .reading(IMMEDIATE_DEFLECTION_ACM),
                unsuccessful(
                                "2.9.7",
                                "with late release the deflecting user is still alerted",
                                DEFLECTION_WHILE_ALERTING,
                                LATE,
                                OPTION_UNLISTED)
                        .reading(
                                "Step 5 asks for a notification at network A, but with late release the chart sends none. The chart rules."));
    }

    private static Sheet notified(
            String id, String aim, Diversion.Trigger trigger, boolean late, boolean optionListed) {
        return sheet(id, aim + ", with full notification", new Diversion(trigger, late, true, true), optionListed)
                .orAnsweredAtOnce();
    }

    private static Sheet unnotified(String id, String aim, Diversion.Trigger trigger, boolean late) {
        return sheet(id, aim + ", with no notification", new Diversion(trigger, late, false, true), OPTION_LISTED)
                .needs(PC_CLIR, PC_COLR)
                .orAnsweredAtOnce();
    }

    private static Sheet unsuccessful(
            String id, String aim, Diversion.Trigger trigger, boolean late, boolean optionListed) {
        return sheet(
                id,
                aim + " when the diverted-to user is busy",
                new Diversion(trigger, late, true, false),
                optionListed);
    }

    private static Sheet sheet(String id, String aim, Diversion diversion, boolean optionListed) {
        Item release = diversion.late() ? PC_LATE_RELEASE : PC_IMMEDIATE_RELEASE;
        Item[] needs = switch (diversion.trigger()) {
            case NETWORK_BUSY, USER_BUSY -> new Item[] {PC_CFB};
            case UNCONDITIONAL -> new Item[] {PC_CFU};
            case NO_REPLY -> new Item[] {PC_CFNR, release};
            case DEFLECTION_WHILE_ALERTING, IMMEDIATE_DEFLECTION -> new Item[] {PC_CD, release};
        };
        return Sheet.sheet(id, aim)
                .needs(needs)
                .castings(Casting.allRound(3))
                .comb(Network.B)
                .chart(scene -> diversion.chart(scene, optionListed));
    }
}
