package org.sigcert.catalog.q788;

import static org.sigcert.catalog.q788.Capabilities.PC_SEGMENTATION;
import static org.sigcert.catalog.q788.Flow.Joint.SO;
import static org.sigcert.catalog.q788.Flow.flow;
import static org.sigcert.catalog.q788.Network.A;
import static org.sigcert.catalog.q788.Network.B;
import static org.sigcert.catalog.q788.Part.NONE;
import static org.sigcert.catalog.q788.Part.all;
import static org.sigcert.catalog.q788.Part.carrying;
import static org.sigcert.catalog.q788.Part.demanding;
import static org.sigcert.catalog.q788.Part.ifPresent;
import static org.sigcert.catalog.q788.Part.is;
import static org.sigcert.catalog.q788.Part.with;
import static org.sigcert.catalog.q788.Sheet.sheet;
import static org.sigcert.codecs.isup.IsupParameter.ACCESS_TRANSPORT;
import static org.sigcert.codecs.isup.IsupParameter.OPTIONAL_FORWARD_CALL_INDICATORS;
import static org.sigcert.codecs.isup.IsupParameter.USER_TO_USER_INFORMATION;

import java.util.List;
import org.sigcert.catalog.isup.Indicators;
import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.codecs.dss1.Dss1Element;
import org.sigcert.codecs.isup.IsupFields;
import org.sigcert.codecs.isup.IsupMessage;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.message.Element;

/** 1.1.5: simple segmentation. */
final class SegmentationSheets {
    private static final Expr USER_DATA = UserToUser.longest(0x30);
    private static final Part SUBADDRESSES = all(
            carrying(Dss1Element.CALLING_PARTY_SUBADDRESS, "8050" + "31".repeat(19)),
            carrying(Dss1Element.CALLED_PARTY_SUBADDRESS, "8050" + "32".repeat(19)));
    private static final Part AT_UNI = all(SUBADDRESSES, carrying(Dss1Element.USER_USER, USER_DATA));

    private SegmentationSheets() {}

    static List<Sheet> sheets() {
        return List.of(
                segmentation("1.1.5.1", "information is carried in a segmentation message")
                        .chart(scene -> segmented(scene, AT_UNI))
                        .orAnsweredAtOnce(),
                segmentation("1.1.5.2", "a call is set up although its segmentation message is discarded")
                        .comb(A)
                        .notInterchanged()
                        .chart(scene -> flow(scene.lacking(B, "segmentation"), segmented(scene, NONE)))
                        .orAnsweredAtOnce());
    }

    private static Sheet segmentation(String id, String aim) {
        return sheet(id, aim)
                .needs(PC_SEGMENTATION, Capabilities.PC_CLIP, Capabilities.PC_SUB, Capabilities.PC_UUS1)
                .reading(
                        "The SETUP has the longest subaddresses and user data. That alone does not fill 272 octets, so the network is asked to add the rest. Either message may carry either parameter, and COT may come before or after SGM.");
    }

    private static Flow segmented(Scene scene, Part delivered) {
        Expr.Variable transported = Expr.variable("the access transport of the IAM");
        Expr.Variable userData = Expr.variable("the user data of the IAM");
        Part data = is(Element.CONTENTS, USER_DATA);
        Part inIam = all(
                with(OPTIONAL_FORWARD_CALL_INDICATORS, is(IsupFields.SEGMENTATION, 1)),
                // Without a calling number, the calling subaddress would not be presented.
                IsupParts.identity(
                                IsupParameter.CALLING_PARTY_NUMBER,
                                A.number(),
                                Indicators.ALLOWED,
                                Indicators.NETWORK_PROVIDED)
                        .onlySent(),
                all(
                                ifPresent(ACCESS_TRANSPORT, SUBADDRESSES, noted(transported)),
                                ifPresent(USER_TO_USER_INFORMATION, data, noted(userData)))
                        .onlyLive());
        Part inSegment = all(
                with(ACCESS_TRANSPORT, SUBADDRESSES).onlyIf(transported.isSet().negated()),
                with(USER_TO_USER_INFORMATION, data).onlyIf(userData.isSet().negated()));
        Call call = scene.call(A, B).onSetup(new Carried(AT_UNI, inIam, delivered));
        return flow(
                Setting.yes("long-iam", "an IAM with long user data exceeds 272 octets")
                        .in(A),
                call.dialled(),
                call.seized(false),
                call.circuit().forward(Signalling.of(IsupMessage.SGM, inSegment.onlyLive())),
                call.circuit().continuity(),
                SO,
                call.accepted(),
                call.communication(),
                call.clearedBy(A));
    }

    private static Part noted(Expr.Variable variable) {
        return demanding(Check.capture(Element.CONTENTS, variable));
    }
}
