package org.sigcert.catalog.ts186002_4.proforma;

import static org.sigcert.forms.Condition.no;
import static org.sigcert.forms.Condition.yes;
import static org.sigcert.forms.ItemType.choice;
import static org.sigcert.forms.ItemType.yesNo;

import java.util.List;
import org.sigcert.forms.Condition;
import org.sigcert.forms.Constraint;
import org.sigcert.forms.Item;
import org.sigcert.forms.ItemType;
import org.sigcert.forms.Section;

/** What the unit supports. The official PICS is in TS 186 002-1, which the lab does not have, so all is lab-defined. */
public final class Pics {
    static final Item RULES = item("PC_RULES", "Interworking rules", choice("Q.1912.5", "RFC 3398"))
            .help(
                    "Whose mappings hold where the two differ, as they do for causes, call indicators and 18x responses.");
    static final Item PROFILE = item("PC_PROFILE", "Profile", choice("A", "B"))
            .help("A transcodes, and always asks for 3.1 kHz audio. B derives the bearer from the SDP, and back.");
    static final Item SIP_TO_ISUP =
            ask("PC_SIP_TO_ISUP", "Calls from SIP to the trunk", "The trunk is the ISUP or BICC side.");
    static final Item ISUP_TO_SIP =
            ask("PC_ISUP_TO_SIP", "Calls from the trunk to SIP", "The trunk is the ISUP or BICC side.");
    static final Item BEARER_SETUP = item(
                    "PC_BEARER_SETUP", "Direction of BICC bearer set-up", choice("forward", "backward"))
            .help("The procedure that the unit asks for in its IAM, and that the tester asks of it.")
            .byDefault("forward")
            .askedIf(no(TrunkItems.IS_ISUP));

    public static final Item OVERLAP_FROM_SIP =
            ask("PC_OVERLAP_FROM_SIP", "Overlap from SIP", "A further INVITE with more digits becomes a SAM.");
    public static final Item OVERLAP_TO_SIP = ask(
            "PC_OVERLAP_TO_SIP",
            "Overlap to SIP",
            "Yes if each SAM gives a new INVITE. No if the unit collects the whole number first.");
    public static final Item CONTINUITY = ask(
            "PC_CONTINUITY",
            "Continuity signalling",
            "The unit waits for a COT that an IAM announces. With preconditions it sends the IAM at once and COT later.");
    static final Item EARLY_ACM = item("PC_EARLY_ACM", "Early ACM", choice("on timer", "at once", "never"))
            .help(
                    "When the unit sends ACM without an 18x: as TOIW2 (T11 in RFC 3398) runs out, with the INVITE, or never.");
    public static final Item T9 = ask("PC_T9", "Timer T9", "The unit releases a call that is not answered in time.");
    public static final Item SUSPEND_TIMERS = ask(
            "PC_SUSPEND_TIMERS",
            "Timers T6 and T2",
            "The unit is the exchange that releases a call which stays suspended.");
    public static final Item HOP_COUNTER =
            ask("PC_HOP_COUNTER", "Hop counter", "Max-Forwards and the hop counter are derived from each other.");

    public static final Item RELIABLE_PROVISIONAL = ask(
            "PC_RELIABLE_PROVISIONAL",
            "Reliable provisional responses",
            "100rel and PRACK of RFC 3262, as caller and as callee.");
    public static final Item UPDATE = ask("PC_UPDATE", "UPDATE", "The unit takes the UPDATE method of RFC 3311.");
    public static final Item PRECONDITIONS = ask(
            "PC_PRECONDITIONS",
            "Preconditions in a received INVITE",
            "Segmented quality of service preconditions of RFC 3312.");
    public static final Item OFFERS_PRECONDITIONS = ask(
            "PC_OFFERS_PRECONDITIONS",
            "Preconditions while COT is awaited",
            "Yes if the INVITE goes at once, with unmet preconditions. No if it waits for COT.");
    public static final Item REASON = ask(
            "PC_REASON", "Reason header", "The Q.850 cause is carried in the Reason header of RFC 3326, both ways.");
    public static final Item REDIRECTION = ask(
            "PC_REDIRECTION",
            "Redirection",
            "Yes if the unit follows a 3xx response to its Contact. No if it releases the call.");
    public static final Item CLEARMODE =
            ask("PC_CLEARMODE", "64 kbit/s unrestricted", "Carried as the CLEARMODE of RFC 4040. Tested in profile B.");
    public static final Item T38 = ask("PC_T38", "T.38 fax", "An offer of image/t38 is taken. Tested in profile B.");

    public static final Item ASSERTED_IDENTITY = ask(
            "PC_ASSERTED_IDENTITY",
            "Asserted identity",
            "The calling number travels in P-Asserted-Identity, with Privacy. No if From alone carries it.");
    public static final Item GENERIC_NUMBER = ask(
            "PC_GENERIC_NUMBER",
            "Additional calling party number",
            "From and the generic number are derived from each other.");
    public static final Item HOLD = ask(
            "PC_HOLD",
            "Call hold",
            "The direction of the media and the hold notifications in CPG are derived from each other.");
    public static final Item COLP = ask(
            "PC_COLP",
            "Connected line identification",
            "The connected number travels in P-Asserted-Identity of the 200 response.");
    public static final Item HISTORY_INFO = ask(
            "PC_HISTORY_INFO",
            "Diversion in History-Info",
            "History-Info and the redirection parameters are derived from each other.");
    public static final Item ACR =
            ask("PC_ACR", "Anonymous call rejection", "Cause 24 and the 433 response are derived from each other.");
    public static final Item MCID = ask("PC_MCID", "Malicious call identification", "The unit answers IDR with IRS.");
    public static final Item CUG =
            ask("PC_CUG", "Closed user group", "The unit refuses a call that may not leave its closed user group.");
    public static final Item UUS =
            ask("PC_UUS", "User-to-user signalling", "The unit knows the requests for this service, and rejects them.");

    public static final Condition BY_Q1912 = is(RULES, "Q.1912.5");
    public static final Condition BY_RFC = is(RULES, "RFC 3398");
    public static final Condition PROFILE_A = is(PROFILE, "A");
    public static final Condition PROFILE_B = is(PROFILE, "B");
    public static final Condition FROM_SIP = yes(SIP_TO_ISUP);
    public static final Condition TO_SIP = yes(ISUP_TO_SIP);
    public static final Condition BICC = no(TrunkItems.IS_ISUP);
    public static final Condition FORWARD_BEARER = is(BEARER_SETUP, "forward");
    public static final Condition ACM_ON_TIMER = is(EARLY_ACM, "on timer");
    public static final Condition ACM_AT_ONCE = is(EARLY_ACM, "at once");

    private Pics() {}

    static List<Section> sections() {
        return List.of(
                new Section("Rules and roles", List.of(RULES, PROFILE, SIP_TO_ISUP, ISUP_TO_SIP)),
                new Section(
                        "Basic call",
                        List.of(
                                OVERLAP_FROM_SIP,
                                OVERLAP_TO_SIP,
                                CONTINUITY,
                                EARLY_ACM,
                                T9,
                                SUSPEND_TIMERS,
                                HOP_COUNTER,
                                BEARER_SETUP)),
                new Section(
                        "SIP extensions and media",
                        List.of(
                                RELIABLE_PROVISIONAL,
                                UPDATE,
                                PRECONDITIONS,
                                OFFERS_PRECONDITIONS,
                                REASON,
                                REDIRECTION,
                                CLEARMODE,
                                T38)),
                new Section(
                        "Supplementary services",
                        List.of(ASSERTED_IDENTITY, GENERIC_NUMBER, HOLD, COLP, HISTORY_INFO, ACR, MCID, CUG, UUS)));
    }

    static List<Constraint> constraints() {
        Condition preconditions = Condition.any(yes(PRECONDITIONS), yes(OFFERS_PRECONDITIONS));
        return List.of(
                Constraint.atLeastOne(SIP_TO_ISUP, ISUP_TO_SIP),
                Constraint.require(preconditions, RELIABLE_PROVISIONAL, "Preconditions need PRACK (RFC 3312, 11)."),
                Constraint.require(preconditions, UPDATE, "Preconditions need UPDATE (RFC 3312, 11)."),
                Constraint.require(
                        BY_Q1912, ASSERTED_IDENTITY, "Q.1912.5 carries the calling number in P-Asserted-Identity."));
    }

    private static Condition is(Item item, String option) {
        return Condition.is(item, item.answer(option));
    }

    private static Item ask(String id, String label, String help) {
        return item(id, label, yesNo()).help(help);
    }

    private static Item item(String id, String label, ItemType type) {
        return Item.pics(id, label, type).asLabDefined();
    }
}
