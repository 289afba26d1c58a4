package org.sigcert.catalog.q788;

import static org.sigcert.catalog.isup.Indicators.ALLOWED;
import static org.sigcert.catalog.isup.Indicators.NETWORK_PROVIDED;
import static org.sigcert.catalog.isup.Indicators.NOT_AVAILABLE;
import static org.sigcert.catalog.isup.Indicators.NOT_VERIFIED;
import static org.sigcert.catalog.isup.Indicators.RESTRICTED;
import static org.sigcert.catalog.isup.Indicators.VERIFIED;
import static org.sigcert.catalog.q788.Capabilities.PC_CLIP;
import static org.sigcert.catalog.q788.Capabilities.PC_CLIR;
import static org.sigcert.catalog.q788.Capabilities.PC_COLP;
import static org.sigcert.catalog.q788.Capabilities.PC_COLR;
import static org.sigcert.catalog.q788.Capabilities.PC_NO_SCREENING;
import static org.sigcert.catalog.q788.Capabilities.PC_SUB;
import static org.sigcert.catalog.q788.Flow.flow;
import static org.sigcert.catalog.q788.IsupParts.identity;
import static org.sigcert.catalog.q788.IsupParts.someDigits;
import static org.sigcert.catalog.q788.Network.A;
import static org.sigcert.catalog.q788.Network.B;
import static org.sigcert.catalog.q788.Part.NONE;
import static org.sigcert.catalog.q788.Part.all;
import static org.sigcert.catalog.q788.Part.anyOf;
import static org.sigcert.catalog.q788.Part.carrying;
import static org.sigcert.catalog.q788.Part.demanding;
import static org.sigcert.catalog.q788.Part.ifPresent;
import static org.sigcert.catalog.q788.Part.is;
import static org.sigcert.catalog.q788.Part.with;
import static org.sigcert.catalog.q788.Part.without;
import static org.sigcert.catalog.q788.Sheet.sheet;
import static org.sigcert.codecs.isup.IsupParameter.ACCESS_TRANSPORT;
import static org.sigcert.codecs.isup.IsupParameter.CALLING_PARTY_NUMBER;
import static org.sigcert.codecs.isup.IsupParameter.CONNECTED_NUMBER;
import static org.sigcert.codecs.isup.IsupParameter.GENERIC_NUMBER;
import static org.sigcert.codecs.isup.IsupParameter.OPTIONAL_FORWARD_CALL_INDICATORS;

import java.util.List;
import java.util.stream.Stream;
import org.sigcert.catalog.notation.Check;
import org.sigcert.codecs.dss1.Dss1Element;
import org.sigcert.codecs.dss1.Dss1Fields;
import org.sigcert.codecs.isup.IsupFields;
import org.sigcert.codecs.isup.IsupParameter;

/** 2.1 to 2.3: the calling and connected lines' identities, and subaddresses. */
final class IdentificationSheets {
    /** Where a number comes from. */
    private enum Source {
        NETWORK,
        USER_VERIFIED,
        USER_UNVERIFIED
    }

    /** The two identification services are mirror images. */
    private enum Side {
        CALLING(A, CALLING_PARTY_NUMBER, 6, Dss1Element.CALLING_PARTY_NUMBER, Dss1Element.CALLING_PARTY_SUBADDRESS),
        CONNECTED(B, CONNECTED_NUMBER, 5, Dss1Element.CONNECTED_NUMBER, Dss1Element.CONNECTED_SUBADDRESS);

        final Network network;
        final IsupParameter parameter;
        final int qualifier;
        final Dss1Element number;
        final Dss1Element subaddress;

        Side(Network network, IsupParameter parameter, int qualifier, Dss1Element number, Dss1Element subaddress) {
            this.network = network;
            this.parameter = parameter;
            this.qualifier = qualifier;
            this.number = number;
            this.subaddress = subaddress;
        }
    }

    private static final String SUBADDRESS = "805037383838";
    private static final Carried REQUESTED =
            Carried.inIsup(with(OPTIONAL_FORWARD_CALL_INDICATORS, is(IsupFields.CONNECTED_LINE_REQUEST, 1)));

    private IdentificationSheets() {}

    static List<Sheet> callingLine() {
        return Stream.of(
                        sheet("2.1.1", "a calling number that the network provides is presented")
                                .needs(PC_CLIP)
                                .comb()
                                .chart(scene -> calling(scene, Source.NETWORK, ALLOWED, false)),
                        sheet("2.1.2", "a calling number that the network provides is presented with the subaddress")
                                .needs(PC_CLIP)
                                .comb()
                                .chart(scene -> calling(scene, Source.NETWORK, ALLOWED, true)),
                        sheet("2.1.3", "a verified calling number is presented")
                                .needs(PC_CLIP)
                                .comb()
                                .chart(scene -> calling(scene, Source.USER_VERIFIED, ALLOWED, true)),
                        sheet("2.1.4", "an unverified calling number is presented")
                                .needs(PC_CLIP, PC_NO_SCREENING)
                                .comb(A)
                                .chart(scene -> calling(scene, Source.USER_UNVERIFIED, ALLOWED, true)),
                        sheet("2.1.5", "a restricted calling number is carried but not presented")
                                .needs(PC_CLIR)
                                .comb()
                                .chart(scene -> calling(scene, Source.NETWORK, RESTRICTED, false)),
                        sheet("2.1.6", "a restricted calling number and its subaddress are carried but not presented")
                                .needs(PC_CLIR)
                                .comb()
                                .chart(scene -> calling(scene, Source.NETWORK, RESTRICTED, true)),
                        sheet("2.1.7", "a restricted, verified calling number is carried but not presented")
                                .needs(PC_CLIR)
                                .comb()
                                .chart(scene -> calling(scene, Source.USER_VERIFIED, RESTRICTED, true)),
                        sheet("2.1.8", "a restricted, unverified calling number is carried but not presented")
                                .needs(PC_CLIR, PC_NO_SCREENING)
                                .comb(A)
                                .chart(scene -> calling(scene, Source.USER_UNVERIFIED, RESTRICTED, true)))
                .map(Sheet::orAnsweredAtOnce)
                .toList();
    }

    static List<Sheet> subaddressing() {
        return List.of(sheet("2.2.1", "the called party's subaddress is carried")
                .needs(PC_SUB)
                .comb()
                .chart(scene -> scene.call(A, B)
                        .onSetup(Carried.transported(carrying(Dss1Element.CALLED_PARTY_SUBADDRESS, SUBADDRESS)))
                        .completed())
                .orAnsweredAtOnce());
    }

    static List<Sheet> connectedLine() {
        return Stream.of(
                        sheet("2.3.1", "a request for the connected line is carried")
                                .needs(PC_COLP)
                                .comb()
                                .chart(scene -> requesting(
                                        scene,
                                        Carried.inIsup(
                                                identity(CONNECTED_NUMBER, B.number(), ALLOWED, NETWORK_PROVIDED)))),
                        sheet("2.3.2", "a connected number that the network provides is presented")
                                .needs(PC_COLP)
                                .comb()
                                .chart(scene -> connected(scene, Source.NETWORK, ALLOWED)),
                        sheet("2.3.3", "a verified connected number is presented")
                                .needs(PC_COLP)
                                .comb()
                                .chart(scene -> connected(scene, Source.USER_VERIFIED, ALLOWED)),
                        sheet("2.3.4", "an unverified connected number is presented")
                                .needs(PC_COLP, PC_NO_SCREENING)
                                .comb(A)
                                .chart(scene -> connected(scene, Source.USER_UNVERIFIED, ALLOWED)),
                        sheet("2.3.5", "a restricted connected number is carried but not presented")
                                .needs(PC_COLP, PC_COLR)
                                .comb()
                                .chart(scene -> connected(scene, Source.NETWORK, RESTRICTED)),
                        sheet("2.3.6", "a restricted, verified connected number is carried but not presented")
                                .needs(PC_COLP, PC_COLR)
                                .comb()
                                .chart(scene -> connected(scene, Source.USER_VERIFIED, RESTRICTED)),
                        sheet("2.3.7", "a restricted, unverified connected number is carried but not presented")
                                .needs(PC_COLP, PC_COLR, PC_NO_SCREENING)
                                .comb(A)
                                .chart(scene -> connected(scene, Source.USER_UNVERIFIED, RESTRICTED)),
                        sheet("2.3.8", "a connected number that nobody asked for does the call no harm")
                                .needs(PC_COLP)
                                .comb()
                                .chart(IdentificationSheets::unrequested),
                        sheet("2.3.9", "a connected number that is not available is reported so")
                                .needs(PC_COLP)
                                .comb()
                                .chart(IdentificationSheets::unavailable))
                .map(Sheet::orAnsweredAtOnce)
                .toList();
    }

    private static Flow calling(Scene scene, Source source, int presentation, boolean subaddress) {
        return flow(
                Setting.CLIR.in(A).when(presentation == RESTRICTED),
                Setting.NO_SCREENING.in(A).when(source == Source.USER_UNVERIFIED),
                scene.call(A, B)
                        .onSetup(
                                number(scene, Side.CALLING, source, presentation),
                                subaddress(Side.CALLING, presentation, subaddress))
                        .completed());
    }

    private static Flow connected(Scene scene, Source source, int presentation) {
        return flow(
                Setting.COLR.in(B).when(presentation == RESTRICTED),
                Setting.NO_SCREENING.in(B).when(source == Source.USER_UNVERIFIED),
                requesting(
                        scene,
                        number(scene, Side.CONNECTED, source, presentation)
                                .and(subaddress(Side.CONNECTED, presentation, true))));
    }

    private static Flow requesting(Scene scene, Carried identity) {
        return flow(
                Setting.COLP.in(A),
                scene.call(A, B).onSetup(REQUESTED).onAnswer(identity).completed());
    }

    private static Flow unrequested(Scene scene) {
        Part anyNumber = with(CONNECTED_NUMBER, someDigits())
                .sentAs(identity(CONNECTED_NUMBER, B.number(), ALLOWED, NETWORK_PROVIDED));
        return flow(
                Setting.of("col", "always", "it sends the connected number without being asked")
                        .in(B),
                scene.call(A, B)
                        .onSetup(Carried.inIsup(
                                ifPresent(OPTIONAL_FORWARD_CALL_INDICATORS, is(IsupFields.CONNECTED_LINE_REQUEST, 0))))
                        .onAnswer(Carried.inIsup(anyNumber))
                        .completed());
    }

    private static Flow unavailable(Scene scene) {
        Carried none = Carried.inIsup(with(
                        CONNECTED_NUMBER,
                        is(IsupFields.PRESENTATION, NOT_AVAILABLE),
                        is(IsupFields.SCREENING, NETWORK_PROVIDED)))
                .deliveredAs(with(
                        Dss1Element.CONNECTED_NUMBER, is(Dss1Fields.PRESENTATION, NOT_AVAILABLE), UniParts.NO_DIGITS));
        return flow(
                Setting.of("col", "unavailable", "the connected number is not available")
                        .in(B),
                requesting(scene, none));
    }

    /** An unverified number travels as a generic number, which Q.767 does not have. */
    private static Carried number(Scene scene, Side side, Source source, int presentation) {
        Address usual = side.network.number();
        Address second = side.network.number(Address.Kind.SECOND);
        Part provided = identity(side.parameter, usual, presentation, NETWORK_PROVIDED);
        Part additional = identity(
                GENERIC_NUMBER, second, presentation, NOT_VERIFIED, is(IsupFields.NUMBER_QUALIFIER, side.qualifier));
        Carried carried = switch (source) {
            case NETWORK -> new Carried(NONE, provided, presented(side, usual, NETWORK_PROVIDED));
            case USER_VERIFIED ->
                new Carried(
                        with(side.number, UniParts.national(second)),
                        identity(side.parameter, second, presentation, VERIFIED),
                        presented(side, second, VERIFIED));
            case USER_UNVERIFIED ->
                new Carried(
                        with(side.number, UniParts.international(second)),
                        all(provided, additional.when(scene.hasIsup92(side.network))),
                        scene.isComb()
                                ? presented(side, usual, NETWORK_PROVIDED)
                                : presented(side, second, NOT_VERIFIED));
        };
        return presentation == ALLOWED
                ? carried
                : carried.deliveredAs(
                        with(side.number, is(Dss1Fields.PRESENTATION, RESTRICTED)),
                        ifPresent(side.number, UniParts.NO_DIGITS));
    }

    /** Without its octet 3a, a number is allowed and not screened. */
    private static Part presented(Side side, Address number, int screening) {
        Part stated = all(is(Dss1Fields.PRESENTATION, ALLOWED), is(Dss1Fields.SCREENING, screening));
        return with(
                side.number,
                UniParts.international(number),
                screening == NOT_VERIFIED ? anyOf(stated, demanding(Check.absent(Dss1Fields.SCREENING))) : stated);
    }

    private static Carried subaddress(Side side, int presentation, boolean given) {
        if (!given) {
            return Carried.inIsup(ifPresent(ACCESS_TRANSPORT, without(side.subaddress)))
                    .deliveredAs(without(side.subaddress));
        }
        Carried carried = Carried.transported(carrying(side.subaddress, SUBADDRESS));
        return presentation == ALLOWED ? carried : carried.deliveredAs(without(side.subaddress));
    }
}
