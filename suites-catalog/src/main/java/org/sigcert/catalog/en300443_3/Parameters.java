package org.sigcert.catalog.en300443_3;

import static org.sigcert.catalog.en300443_3.Capabilities.*;
import static org.sigcert.forms.Condition.yes;
import static org.sigcert.forms.Constraint.differs;
import static org.sigcert.forms.ItemType.*;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sigcert.forms.Condition;
import org.sigcert.forms.Constraint;
import org.sigcert.forms.Item;
import org.sigcert.forms.ItemType;
import org.sigcert.forms.Proforma;
import org.sigcert.forms.Section;

/** The values that go into the tester's messages. The standard has no PIXIT, so all are lab-defined. */
final class Parameters {
    static final Item CALLED_NUMBER = contents(
            "PX_CALLED_NUMBER",
            "A number on which it takes calls",
            "called party number",
            "The E.164 number 5551234 is 8135353531323334.");
    static final Item WRONG_NUMBER = contents(
            "PX_WRONG_NUMBER",
            "A number that leads nowhere",
            "called party number",
            "It is well formed, but neither the equipment's nor one behind it.");
    static final Item SUBADDRESS = contents(
                    "PX_SUBADDRESS",
                    "Its own subaddress",
                    "called party subaddress",
                    "A01234 is the user-specified subaddress 1234.")
            .askedIf(yes(SUBADDRESS_ASSIGNED));
    static final Item WRONG_SUBADDRESS = contents(
                    "PX_WRONG_SUBADDRESS",
                    "A subaddress that is not its own",
                    "called party subaddress",
                    "It must be well formed.")
            .byDefault("A09999");
    static final Item NUMBER_TO_DIAL = pixit("PX_NUMBER_TO_DIAL", "The number that it is asked to call", text(40))
            .help("Passed to the upper tester as it stands.")
            .askedIf(yes(OUTGOING_CALLS));

    static final Item BEARER = contents(
            "PX_BEARER", "A bearer that it supports", "broadband bearer capability", "9080 is BCOB-X, point-to-point.");
    static final Item TRAFFIC = contents(
            "PX_TRAFFIC",
            "Cell rates that it can provide",
            "ATM traffic descriptor",
            "840003E8850003E8 is 1000 cells a second each way.");
    static final Item QOS = contents(
                    "PX_QOS",
                    "A quality of service that it can provide",
                    "quality of service parameter",
                    "0000 is the unspecified class each way.")
            .byDefault("0000");
    static final Item NEEDS_AAL = needed("PX_NEEDS_AAL", "AAL parameters");
    static final Item AAL = contents(
                    "PX_AAL",
                    "AAL parameters that it supports",
                    "AAL parameters",
                    "058C05DC8105DC8400 is AAL 5 with packets of 1500 octets.")
            .askedIf(yes(NEEDS_AAL));
    static final Item NEEDS_BLLI = needed("PX_NEEDS_BLLI", "broadband low layer information");
    static final Item BLLI = contents(
                    "PX_BLLI",
                    "Low layers that suit it",
                    "broadband low layer information",
                    "CC is LAN logical link control.")
            .askedIf(yes(NEEDS_BLLI));
    static final Item NEEDS_BHLI = needed("PX_NEEDS_BHLI", "broadband high layer information");
    static final Item BHLI = contents(
                    "PX_BHLI",
                    "A high layer that suits it",
                    "broadband high layer information",
                    "8101020304 is the user-specific value 01020304.")
            .askedIf(yes(NEEDS_BHLI));

    static final Item BEARER_UNSUPPORTED = contents(
            "PX_BEARER_UNSUPPORTED",
            "A bearer that it does not support",
            "broadband bearer capability",
            "It must be well formed: 8380 is BCOB-C.");
    static final Item TRAFFIC_UNSUPPORTED = contents(
                    "PX_TRAFFIC_UNSUPPORTED",
                    "Cell rates that it cannot provide",
                    "ATM traffic descriptor",
                    "The default is the highest rate that can be coded.")
            .byDefault("84FFFFFF85FFFFFF");
    static final Item QOS_UNSUPPORTED = contents(
            "PX_QOS_UNSUPPORTED",
            "A quality of service that it cannot provide",
            "quality of service parameter",
            "0404 is class 4 each way.");
    static final Item AAL_UNSUPPORTED =
            contents("PX_AAL_UNSUPPORTED", "An AAL type that it does not support", "AAL parameters", "03 is AAL 3/4.");
    static final Item BLLI_INCOMPATIBLE = contents(
            "PX_BLLI_INCOMPATIBLE",
            "Low layers that do not suit it",
            "broadband low layer information",
            "C6 is the X.25 link layer.");
    static final Item BHLI_INCOMPATIBLE = contents(
                    "PX_BHLI_INCOMPATIBLE",
                    "A high layer that does not suit it",
                    "broadband high layer information",
                    "It must be well formed.")
            .askedIf(yes(BHLI_CHECK));
    static final Item DELAY_UNACCEPTABLE = contents(
                    "PX_TRANSIT_DELAY_UNACCEPTABLE",
                    "A transit delay that it cannot accept",
                    "end-to-end transit delay",
                    "The default has 1000 ms so far, against a maximum of 10 ms.")
            .byDefault("0103E803000A");

    static final Item NARROWBAND_NUMBER = contents(
                    "PX_NARROWBAND_NUMBER",
                    "A complete number on its narrowband side",
                    "called party number",
                    "Calls to it need a narrowband bearer capability.")
            .askedIf(yes(NARROWBAND));
    static final Item PARTIAL_NUMBER = contents(
                    "PX_PARTIAL_NUMBER",
                    "The first digits of that number",
                    "called party number",
                    "They must be too few to route the call.")
            .askedIf(Condition.all(yes(NARROWBAND), yes(OVERLAP_RECEIVING)));
    static final Item NARROWBAND_BEARER = contents(
                    "PX_NARROWBAND_BEARER",
                    "A narrowband bearer that it supports",
                    "narrowband bearer capability",
                    "8890 is 64 kbit/s unrestricted.")
            .askedIf(yes(NARROWBAND));
    static final Item NARROWBAND_BROADBAND_BEARER = contents(
                    "PX_NARROWBAND_BROADBAND_BEARER",
                    "The broadband bearer that goes with it",
                    "broadband bearer capability",
                    "81A0 is BCOB-A, susceptible to clipping.")
            .askedIf(yes(NARROWBAND));
    static final Item NARROWBAND_TRAFFIC = contents(
                    "PX_NARROWBAND_TRAFFIC",
                    "The cell rates that go with it",
                    "ATM traffic descriptor",
                    "840000AB850000AB is 171 cells a second each way.")
            .askedIf(yes(NARROWBAND));

    static final Item USABLE_VPCI = pixit("PX_VPCI", "A VPCI that it can use", whole(0, 65535))
            .help("The tester's calls are in this virtual path.");
    static final Item OTHER_VPCI = pixit("PX_OTHER_VPCI", "A second VPCI", whole(0, 65535))
            .help("One that it can use too, if it has more than one. The tester assigns it in place of PX_VPCI.")
            .byDefault(1)
            .askedIf(yes(OUTGOING_CALLS));
    static final Item SIGNALLING_VPCI = pixit(
                    "PX_SIGNALLING_VPCI", "The VPCI of the signalling channel", whole(0, 65535))
            .help("The signalling channel is VCI 5 in this virtual path.")
            .byDefault(0);
    static final Item UNAVAILABLE_VPCI = pixit("PX_VPCI_UNAVAILABLE", "A VPCI that it does not know", whole(0, 65535))
            .help("Calls and restarts that name it must be turned down.");
    static final Item LOWEST_VCI = pixit("PX_VCI_MIN", "The lowest VCI that it can use", whole(32, 65535))
            .help("It must be free in PX_VPCI and in the signalling channel's path. VCIs below 32 are reserved.");
    static final Item HIGHEST_VCI = pixit("PX_VCI_MAX", "The highest VCI that it can use", whole(32, 65535))
            .help("Used where a case needs a second channel.");
    static final Item UNAVAILABLE_VCI = pixit("PX_VCI_UNAVAILABLE", "A VCI that it cannot use", whole(0, 65535))
            .help("Neither in PX_VPCI nor in the signalling channel's path.");

    static final Item CALLS_AT_ONCE = pixit("PX_CALLS_AT_ONCE", "Calls that it can hold at once", whole(1, 1000))
            .help(
                    "More than one lets cases run side by side, on the VCIs from the lowest upwards. The hook must then take \"the present call\" to mean the newest.")
            .byDefault(1);

    private Parameters() {}

    static Proforma proforma(String suite) {
        List<Section> sections = new ArrayList<>(SECTIONS);
        sections.addAll(List.of(
                new Section(
                        "Addresses",
                        List.of(CALLED_NUMBER, WRONG_NUMBER, SUBADDRESS, WRONG_SUBADDRESS, NUMBER_TO_DIAL)),
                new Section(
                        "A call that it takes",
                        List.of(BEARER, TRAFFIC, QOS, NEEDS_AAL, AAL, NEEDS_BLLI, BLLI, NEEDS_BHLI, BHLI)),
                new Section(
                        "Calls that it cannot take",
                        List.of(
                                BEARER_UNSUPPORTED,
                                TRAFFIC_UNSUPPORTED,
                                QOS_UNSUPPORTED,
                                AAL_UNSUPPORTED,
                                BLLI_INCOMPATIBLE,
                                BHLI_INCOMPATIBLE,
                                DELAY_UNACCEPTABLE)),
                new Section(
                        "Narrowband calls",
                        List.of(
                                NARROWBAND_NUMBER,
                                PARTIAL_NUMBER,
                                NARROWBAND_BEARER,
                                NARROWBAND_BROADBAND_BEARER,
                                NARROWBAND_TRAFFIC)),
                new Section(
                        "Channels",
                        List.of(
                                USABLE_VPCI,
                                OTHER_VPCI,
                                SIGNALLING_VPCI,
                                UNAVAILABLE_VPCI,
                                LOWEST_VCI,
                                HIGHEST_VCI,
                                UNAVAILABLE_VCI,
                                CALLS_AT_ONCE)),
                new Section("Timers", Stream.of(Timer.values()).map(Timer::item).toList())));
        List<Constraint> constraints = new ArrayList<>(CONSTRAINTS);
        constraints.addAll(List.of(
                differs(WRONG_NUMBER, CALLED_NUMBER),
                differs(WRONG_NUMBER, NARROWBAND_NUMBER),
                differs(PARTIAL_NUMBER, NARROWBAND_NUMBER),
                differs(WRONG_SUBADDRESS, SUBADDRESS),
                differs(BEARER_UNSUPPORTED, BEARER),
                differs(TRAFFIC_UNSUPPORTED, TRAFFIC),
                differs(QOS_UNSUPPORTED, QOS),
                differs(AAL_UNSUPPORTED, AAL),
                differs(BLLI_INCOMPATIBLE, BLLI),
                differs(BHLI_INCOMPATIBLE, BHLI),
                differs(OTHER_VPCI, USABLE_VPCI),
                differs(UNAVAILABLE_VPCI, USABLE_VPCI),
                differs(UNAVAILABLE_VPCI, SIGNALLING_VPCI),
                differs(HIGHEST_VCI, LOWEST_VCI),
                differs(UNAVAILABLE_VCI, LOWEST_VCI),
                differs(UNAVAILABLE_VCI, HIGHEST_VCI)));
        Stream.of(Timer.values()).map(Timer::range).forEach(constraints::add);
        return new Proforma(suite, sections, constraints);
    }

    private static Item pixit(String id, String label, ItemType type) {
        return Item.pixit(id, label, type).asLabDefined();
    }

    private static Item contents(String id, String label, String element, String advice) {
        return pixit(id, label, octets(1, 40)).help("The " + element + " element from octet 5 on. " + advice);
    }

    private static Item needed(String id, String element) {
        return pixit(id, "Calls to it must carry " + element, yesNo())
                .help("If yes, the tester puts the next answer into each broadband SETUP.")
                .byDefault(false);
    }
}
