package org.sigcert.catalog.q788;

import static org.sigcert.catalog.q788.Capabilities.PC_CFNR;
import static org.sigcert.catalog.q788.Capabilities.PC_CLIP;
import static org.sigcert.catalog.q788.Capabilities.PC_CLIR;
import static org.sigcert.catalog.q788.Capabilities.PC_COLP;
import static org.sigcert.catalog.q788.Capabilities.PC_COLR;
import static org.sigcert.catalog.q788.Capabilities.PC_CUG;
import static org.sigcert.catalog.q788.Capabilities.PC_CW;
import static org.sigcert.catalog.q788.Capabilities.PC_MCID;
import static org.sigcert.catalog.q788.Capabilities.PC_MLPP;
import static org.sigcert.catalog.q788.Capabilities.PC_MULTIRATE;
import static org.sigcert.catalog.q788.Capabilities.PC_NON_ISDN;
import static org.sigcert.catalog.q788.Capabilities.PC_TP;
import static org.sigcert.catalog.q788.Capabilities.PC_UNDETERMINED;
import static org.sigcert.catalog.q788.Capabilities.PC_UUS2;
import static org.sigcert.forms.Condition.yes;
import static org.sigcert.forms.ItemType.digits;
import static org.sigcert.forms.ItemType.octets;
import static org.sigcert.forms.ItemType.seconds;
import static org.sigcert.forms.ItemType.whole;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sigcert.forms.Answer;
import org.sigcert.forms.Condition;
import org.sigcert.forms.Constraint;
import org.sigcert.forms.Item;
import org.sigcert.forms.ItemType;
import org.sigcert.forms.Proforma;
import org.sigcert.forms.Section;

/** How to test the networks. Q.788 has no PIXIT, so every item is lab-defined. */
final class Parameters {
    static final Item PX_ARRANGEMENT = pixit(
                    "PX_ARRANGEMENT", "Test arrangement", ItemType.choice("uni-to-uni", "one-network"))
            .help(
                    "uni-to-uni: all networks are real, and the probe watches the links between them. one-network: your exchange is network A, and the probe plays the others.");
    static final Condition UNI_TO_UNI = Condition.is(PX_ARRANGEMENT, new Answer.Text("uni-to-uni"));
    static final Condition ONE_NETWORK = Condition.is(PX_ARRANGEMENT, new Answer.Text("one-network"));

    static final Item PX_NETWORKS = pixit("PX_NETWORKS", "Number of networks", whole(2, 4))
            .help(
                    "Those that the probe plays count too. Diversion, call waiting and three-party calls need three, and a conference needs four.")
            .byDefault(2);
    static final Item PX_NI = pixit("PX_NI", "Network indicator", whole(0, 3))
            .help("0 is the international network and 2 a national one.")
            .byDefault(0);
    static final Item PX_CIC = pixit("PX_CIC", "First circuit on which the probe calls", whole(0, 4093))
            .help("The probe seizes this circuit and the next two.")
            .askedIf(ONE_NETWORK)
            .byDefault(1);
    static final Item PX_MULTIRATE_CIC = pixit(
                    "PX_MULTIRATE_CIC", "Circuit on which the probe makes multirate calls", whole(0, 4095))
            .help("Time slot 1 of a 2048 kbit/s system whose circuits are all free.")
            .askedIf(Condition.all(ONE_NETWORK, yes(PC_MULTIRATE)));
    static final Item PX_CUG_INDEX = pixit("PX_CUG_INDEX", "Index of the first closed user group", whole(0, 32767))
            .help("The same at each UNI that is put in the group.")
            .askedIf(yes(PC_CUG));
    static final Item PX_CUG_CODE = pixit("PX_CUG_CODE", "Interlock code of the first closed user group", octets(4, 4))
            .help("As on the international link: two octets of network identity, then the binary code.")
            .askedIf(yes(PC_CUG));
    static final Item PX_MLPP_DOMAIN = pixit("PX_MLPP_DOMAIN", "MLPP service domain", octets(5, 5))
            .help("Two octets of network identity, then three of domain.")
            .askedIf(yes(PC_MLPP));

    static final Item PX_WAIT = pixit("PX_WAIT", "Time for a reaction", seconds(1, 60))
            .help(
                    "How long any message may take. On a multipoint access keep it above T312, which can hold a release back.")
            .byDefault(15);
    static final Item PX_T303 =
            timer("PX_T303", "T303, the wait for a response to SETUP").byDefault(4);
    static final Item PX_T9 = timer("PX_T9", "T9, the wait for answer");
    static final Item PX_T6 =
            timer("PX_T6", "T6, the wait for resumption by a network").askedIf(yes(PC_UNDETERMINED));
    static final Item PX_T38 = timer("PX_T38", "T38, the same wait in the incoming international exchange")
            .askedIf(yes(PC_UNDETERMINED));
    static final Item PX_T2 =
            timer("PX_T2", "T2, the wait for resumption by a user").askedIf(yes(PC_TP));
    static final Item PX_T39 = timer("PX_T39", "T39, the wait for IRS").askedIf(yes(PC_MCID));
    static final Item PX_T_NO_REPLY =
            timer("PX_T_NO_REPLY", "The no reply timer of CFNR").askedIf(yes(PC_CFNR));
    static final Item PX_T_WAITING =
            timer("PX_T_WAITING", "The wait for answer of a waiting call").askedIf(yes(PC_CW));

    private Parameters() {}

    static Condition hasNetworks(int least) {
        return least <= 2
                ? Condition.ALWAYS
                : Condition.any(IntStream.rangeClosed(least, Network.values().length)
                        .mapToObj(it -> Condition.is(PX_NETWORKS, new Answer.Whole(it)))
                        .toArray(Condition[]::new));
    }

    static Item pointCode(Network site) {
        return pixit("PX_SPC_" + site, "Point code of network " + site, ItemType.pointCode())
                .help("That of its international exchange.")
                .askedIf(exists(site));
    }

    static Item country(Network site) {
        return pixit("PX_COUNTRY_" + site, "Country code of network " + site, digits(1, 4))
                .help("Calls to numbers that start so are routed to this network.")
                .askedIf(exists(site));
    }

    /** Networks C and D have just the number of their UNI. */
    static List<Address.Kind> kindsOfNumber(Network site) {
        return site.compareTo(Network.B) <= 0 ? List.of(Address.Kind.values()) : List.of(Address.Kind.DEFAULT);
    }

    static Item number(Network site, Address.Kind kind) {
        Condition real = site == Network.A || kind == Address.Kind.DEFAULT ? exists(site) : UNI_TO_UNI;
        return pixit("PX_" + kind.itemName + "_" + site, "Network " + site + ": the " + kind.words, digits(1, 14))
                .help("The national significant number, without country code or prefix.")
                .askedIf(Condition.all(real, isUsed(kind)));
    }

    static Condition isUsed(Address.Kind kind) {
        return switch (kind) {
            case SECOND -> Condition.any(yes(PC_CLIP), yes(PC_CLIR), yes(PC_COLP), yes(PC_COLR), yes(PC_MCID));
            case PRIMARY_RATE -> yes(PC_MULTIRATE);
            case MULTIPOINT -> yes(PC_UUS2);
            case NON_ISDN -> yes(PC_NON_ISDN);
            case UNDETERMINED, UNALLOCATED_BEYOND -> yes(PC_UNDETERMINED);
            case DEFAULT, UNALLOCATED, UNROUTABLE, INCOMPLETE -> Condition.ALWAYS;
        };
    }

    static Proforma proforma(String suite) {
        List<Section> sections = new ArrayList<>(Capabilities.SECTIONS);
        sections.add(
                new Section("The arrangement", List.of(PX_ARRANGEMENT, PX_NETWORKS, PX_NI, PX_CIC, PX_MULTIRATE_CIC)));
        List<Constraint> constraints = new ArrayList<>(Capabilities.CONSTRAINTS);
        for (Network site : Network.values()) {
            List<Item> items = new ArrayList<>(List.of(pointCode(site), country(site)));
            kindsOfNumber(site).forEach(kind -> items.add(number(site, kind)));
            sections.add(new Section("Network " + site, items));
            for (Network earlier : Network.first(site.place())) {
                constraints.add(Constraint.differs(pointCode(site), pointCode(earlier)));
                constraints.add(Constraint.differs(country(site), country(earlier)));
            }
        }
        sections.add(new Section("Service data", List.of(PX_CUG_INDEX, PX_CUG_CODE, PX_MLPP_DOMAIN)));
        sections.add(new Section(
                "Timers", List.of(PX_WAIT, PX_T303, PX_T9, PX_T6, PX_T38, PX_T2, PX_T39, PX_T_NO_REPLY, PX_T_WAITING)));
        for (Network site : Network.first(2)) {
            constraints.add(Constraint.differs(number(site, Address.Kind.SECOND), number(site, Address.Kind.DEFAULT)));
        }
        constraints.add(Constraint.timerRange(PX_T9, 90, 240, "T9 should lie between 90 and 240 seconds."));
        constraints.add(Constraint.timerRange(PX_T39, 4, 15, "T39 should lie between 4 and 15 seconds."));
        return new Proforma(suite, sections, constraints);
    }

    private static Condition exists(Network site) {
        return hasNetworks(site.place() + 1);
    }

    private static Item timer(String id, String label) {
        return pixit(id, label, seconds(0.1, 600))
                .help("Its length in every network under test, when a test lets it expire.");
    }

    private static Item pixit(String id, String label, ItemType type) {
        return Item.pixit(id, label, type).asLabDefined();
    }
}
