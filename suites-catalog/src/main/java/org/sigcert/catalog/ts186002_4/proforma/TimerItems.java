package org.sigcert.catalog.ts186002_4.proforma;

import static org.sigcert.catalog.ts186002_4.proforma.Table.labDefined;
import static org.sigcert.catalog.ts186002_4.proforma.Table.official;
import static org.sigcert.forms.ItemType.seconds;

import java.util.HashMap;
import java.util.Map;
import org.sigcert.forms.Constraint;
import org.sigcert.forms.Item;

/** Table A.3: the unit's timers and the tester's. */
public final class TimerItems {
    static final Table UNIT = new Table("Timers of the unit");
    static final Table TESTER = new Table("Timers of the tester");

    public static final Item T2 = timer("3.26", "T2", 180, 180, 180, "How long a call may stay suspended by a user.");
    public static final Item T39 = timer("3.27", "T39", 4, 4, 15, "How long the unit may take to answer IDR.");
    public static final Item T6 = timer("3.28", "T6", 30, 1, 120, "How long a call may stay suspended by the network.");
    public static final Item T7 = timer("3.29", "T7", 20, 20, 30, "How long the unit waits for ACM or CON.");
    public static final Item T8 = timer("3.30", "T8", 10, 10, 15, "How long the unit waits for COT.");
    public static final Item T9 = timer("3.31", "T9", 90, 90, 180, "How long the unit waits for an answer after ACM.");
    public static final Item TOIW1 =
            timer("3.32", "TOIW1", 4, 4, 6, "How long the unit waits for a further digit. RFC 3578 calls it T10.");
    public static final Item TOIW2 = timer(
            "3.33", "TOIW2", 4, 4, 20, "How long after its INVITE the unit sends an early ACM. RFC 3398 calls it T11.");
    public static final Item TOIW3 = timer(
            "3.34",
            "TOIW3",
            4,
            4,
            6,
            "How long the unit waits for a further digit after a 484. RFC 3578 calls it T10.");
    public static final Item T35 = ranged(
            labDefined(
                            "PX_LAB_Timeout_T35",
                            "T35",
                            seconds(0.5, 600),
                            "How long the unit waits for enough digits to route a call.")
                    .byDefault(15),
            15,
            20);
    public static final Item SIP_T1 = UNIT.add(labDefined(
                    "PX_LAB_SIP_T1",
                    "T1 of SIP",
                    seconds(0.05, 4),
                    "The unit gives up on a SIP transaction after 64 times this.")
            .byDefault(0.5));

    public static final Item REACTION = TESTER.add(
            "3.1",
            "PX_ISUP_TAC",
            "Time for the unit to react",
            seconds(0.1, 30),
            5,
            "How long the tester waits for a message, on either side.");
    public static final Item SILENCE = TESTER.add(
            "3.2",
            "PX_ISUP_TNOAC",
            "Time in which nothing may come",
            seconds(0.05, 5),
            1,
            "The bench may lengthen it.");

    static {
        unused("3.3", "PX_ISUP_TSYNC", "Time to synchronise test components");
        unused("3.4", "PX_ISUP_TSYNC_TIME_LIMIT", "Limit for synchronising test components");
        unused("3.5", "PX_ISUP_TDONE", "Time for test components to stop");
    }

    public static final Item AFTER_ACTION = TESTER.add(
            "3.6",
            "PX_ISUP_TWAIT",
            "Time for a BICC bearer to take effect",
            seconds(0.1, 60),
            10,
            "How long the tester waits for a message that may depend on the set-up of a bearer.");

    /** How long the tester holds back each message of the trunk, by its abbreviation. */
    public static final Map<String, Item> DELAYS = delays(
            "ACM", "ANM", "APM", "CGB", "CON", "COT", "CPG", "FAC", "FAR", "GRS", "IDR", "LOP", "REL", "RES", "RLC",
            "RSC", "SAM", "SUS", "UNKNOWN");

    private TimerItems() {}

    private static Item timer(String number, String name, int fallback, int least, int most, String help) {
        return ranged(
                official(number, "PX_Timeout_" + name, name, seconds(0.5, 600), help)
                        .byDefault(fallback),
                least,
                most);
    }

    private static Item ranged(Item timer, int least, int most) {
        String range = least == most ? "" + least : least + " to " + most;
        UNIT.require(Constraint.timerRange(timer, least, most, "It must be " + range + " seconds."));
        return UNIT.add(timer);
    }

    private static void unused(String number, String id, String label) {
        TESTER.add(
                number,
                id,
                label,
                seconds(0, 600),
                10,
                "For the record: both sides are one behaviour here, with nothing to synchronise.");
    }

    private static Map<String, Item> delays(String... messages) {
        Map<String, Item> delays = new HashMap<>();
        for (String message : messages) {
            String name = message.equals("UNKNOWN") ? "an unknown message" : message;
            delays.put(
                    message,
                    TESTER.add(
                            "3." + (7 + delays.size()),
                            "PX_TDelay_" + message,
                            "Delay before " + name,
                            seconds(0, 2),
                            0,
                            "For a unit that cannot take " + name + " at once. Keep it well below the unit's timers."));
        }
        return Map.copyOf(delays);
    }
}
