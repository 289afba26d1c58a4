package org.sigcert.catalog.q788;

import java.util.List;
import org.sigcert.forms.Condition;
import org.sigcert.forms.Constraint;
import org.sigcert.forms.Item;
import org.sigcert.forms.ItemType;
import org.sigcert.forms.Section;

/** What the networks support. Q.788 has no PICS, so every item is lab-defined. */
final class Capabilities {
    static final Item PC_ISUP92 = pics("PC_ISUP92", "ISUP'92").help("Every network under test can use it.");
    static final Item PC_Q767 = pics("PC_Q767", "ISUP of Q.767")
            .help(
                    "Selects the Comb descriptions. UNI to UNI: the other networks can use Q.767 while network A uses ISUP'92. One network: it can use Q.767.");
    static final Item PC_BASIC_ACCESS =
            pics("PC_BASIC_ACCESS", "The UNIs are basic accesses").help("Answer no for primary rate accesses.");
    static final Item PC_UNDETERMINED = pics("PC_UNDETERMINED", "Undetermined accesses")
            .help("Lines that are reached over a network without ISUP.");
    static final Item PC_NON_ISDN =
            pics("PC_NON_ISDN", "Non-ISDN accesses").help("Lines without DSS1 on an exchange that has ISUP.");
    static final Item PC_WITHDRAWAL = pics("PC_WITHDRAWAL", "A service can be switched off")
            .help("Some tests call a network that lacks segmentation, multirate, CUG, MCID or UUS.");

    static final Item PC_TELESERVICES = pics("PC_TELESERVICES", "High and low layer compatibility");
    static final Item PC_RATE_ADAPTION = pics("PC_RATE_ADAPTION", "64 kbit/s with rate adaption");
    static final Item PC_56K = pics("PC_56K", "56 kbit/s");
    static final Item PC_FALLBACK = pics("PC_FALLBACK", "64 kbit/s preferred, with fallback");
    static final Item PC_SEGMENTATION = pics("PC_SEGMENTATION", "Simple segmentation");
    static final Item PC_MULTIRATE = pics("PC_MULTIRATE", "Multirate connections")
            .help("They need a further, primary rate UNI in networks A and B.");

    static final Item PC_CLIP = pics("PC_CLIP", "Calling line identification presentation");
    static final Item PC_CLIR = pics("PC_CLIR", "Calling line identification restriction");
    static final Item PC_COLP = pics("PC_COLP", "Connected line identification presentation");
    static final Item PC_COLR = pics("PC_COLR", "Connected line identification restriction");
    static final Item PC_NO_SCREENING = pics("PC_NO_SCREENING", "Numbers that the user provides can pass unscreened");
    static final Item PC_SUB = pics("PC_SUB", "Subaddressing");
    static final Item PC_CUG = pics("PC_CUG", "Closed user group");
    static final Item PC_MCID = pics("PC_MCID", "Malicious call identification");
    static final Item PC_CFB = pics("PC_CFB", "Call forwarding busy");
    static final Item PC_CFNR = pics("PC_CFNR", "Call forwarding no reply");
    static final Item PC_CFU = pics("PC_CFU", "Call forwarding unconditional");
    static final Item PC_CD = pics("PC_CD", "Call deflection");
    static final Item PC_LATE_RELEASE = pics("PC_LATE_RELEASE", "Diversion with late release (option A)");
    static final Item PC_IMMEDIATE_RELEASE =
            pics("PC_IMMEDIATE_RELEASE", "Diversion with immediate release (option B)");
    static final Item PC_CW = pics("PC_CW", "Call waiting");
    static final Item PC_HOLD = pics("PC_HOLD", "Call hold");
    static final Item PC_TP = pics("PC_TP", "Terminal portability");
    static final Item PC_CONF = pics("PC_CONF", "Conference calling");
    static final Item PC_FLOATING = pics("PC_FLOATING", "A conference can float");
    static final Item PC_3PTY = pics("PC_3PTY", "Three-party service");
    static final Item PC_UUS1 = pics("PC_UUS1", "User-to-user service 1, requested implicitly");
    static final Item PC_UUS1_EXPLICIT = pics("PC_UUS1_EXPLICIT", "User-to-user service 1, requested explicitly");
    static final Item PC_UUS2 =
            pics("PC_UUS2", "User-to-user service 2").help("It needs UNIs that are point-to-point.");
    static final Item PC_UUS3 = pics("PC_UUS3", "User-to-user service 3");
    static final Item PC_MLPP = pics("PC_MLPP", "Multi-level precedence and preemption");

    static final List<Section> SECTIONS = List.of(
            new Section(
                    "Signalling and accesses",
                    List.of(PC_ISUP92, PC_Q767, PC_BASIC_ACCESS, PC_UNDETERMINED, PC_NON_ISDN, PC_WITHDRAWAL)),
            new Section(
                    "Basic call",
                    List.of(PC_TELESERVICES, PC_RATE_ADAPTION, PC_56K, PC_FALLBACK, PC_SEGMENTATION, PC_MULTIRATE)),
            new Section(
                    "Identification", List.of(PC_CLIP, PC_CLIR, PC_COLP, PC_COLR, PC_NO_SCREENING, PC_SUB, PC_MCID)),
            new Section("Diversion", List.of(PC_CFB, PC_CFNR, PC_CFU, PC_CD, PC_LATE_RELEASE, PC_IMMEDIATE_RELEASE)),
            new Section(
                    "Other supplementary services",
                    List.of(
                            PC_CUG,
                            PC_CW,
                            PC_HOLD,
                            PC_TP,
                            PC_CONF,
                            PC_FLOATING,
                            PC_3PTY,
                            PC_UUS1,
                            PC_UUS1_EXPLICIT,
                            PC_UUS2,
                            PC_UUS3,
                            PC_MLPP)));

    static final List<Constraint> CONSTRAINTS = List.of(
            Constraint.atLeastOne(PC_ISUP92, PC_Q767),
            Constraint.require(Condition.yes(PC_3PTY), PC_HOLD, "The three-party service needs call hold."),
            Constraint.require(Condition.yes(PC_FLOATING), PC_CONF, "Floating is an option of conference calling."),
            Constraint.require(Condition.yes(PC_TP), PC_BASIC_ACCESS, "Terminal portability needs a basic access."),
            Constraint.require(
                    Condition.all(
                            Condition.any(Condition.yes(PC_CFNR), Condition.yes(PC_CD)), Condition.no(PC_LATE_RELEASE)),
                    PC_IMMEDIATE_RELEASE,
                    "CFNR and CD need late or immediate release."));

    private Capabilities() {}

    private static Item pics(String id, String label) {
        return Item.pics(id, label, ItemType.yesNo()).asLabDefined();
    }
}
