package org.sigcert.simulator.exchange;

import java.util.Optional;
import org.sigcert.codecs.isup.IsupFields;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.rose.Operation;
import org.sigcert.codecs.rose.RoseError;
import org.sigcert.codecs.rose.RoseFields;

/** Decentralized closed user groups (Q.735.1, Q.955.1). A member's one group is also its preferential one. */
final class ClosedUserGroup {
    static final int INDEX = 1;
    static final Octets FIRST_CODE = Octets.hex("09910001");

    private static final Octets SECOND_CODE = Octets.hex("09910002");
    private static final int WITH_OUTGOING_ACCESS = 2;
    private static final int WITHOUT_OUTGOING_ACCESS = 3;

    private ClosedUserGroup() {}

    static Optional<Refusal> refusal(Arrangement data, Message setup) {
        return Facility.firstInvoke(setup, Operation.CUG_CALL).flatMap(request -> {
            if (code(data).isEmpty()) {
                return Refusal.of(Cause.NOT_SUBSCRIBED, request, RoseError.NOT_SUBSCRIBED);
            } else if (request.number(RoseFields.CUG_INDEX).orElse(INDEX) != INDEX) {
                return Refusal.of(Cause.FACILITY_REJECTED, request, RoseError.INVALID_CUG_INDEX);
            }
            return request.number(RoseFields.OUTGOING_ACCESS).orElse(0) == 1 && !data.has(Setting.OUTGOING_ACCESS)
                    ? Refusal.of(Cause.FACILITY_REJECTED, request, RoseError.INCONSISTENT_CUG_REQUEST)
                    : Optional.empty();
        });
    }

    /** Marks a member's call. */
    static Message mark(Arrangement data, Message iam) {
        return code(data)
                .map(code -> {
                    boolean outgoingAccess = data.has(Setting.OUTGOING_ACCESS);
                    Message marked = Elements.set(
                                    iam,
                                    IsupParameter.OPTIONAL_FORWARD_CALL_INDICATORS,
                                    IsupFields.CUG_CALL,
                                    outgoingAccess ? WITH_OUTGOING_ACCESS : WITHOUT_OUTGOING_ACCESS)
                            .plus(Element.of(IsupParameter.CUG_INTERLOCK_CODE).with(Element.CONTENTS, code));
                    return outgoingAccess ? marked : InitialAddress.requiringIsup(marked);
                })
                .orElse(iam);
    }

    /** A network without the service cannot keep a call within its group. */
    static Optional<Cause> objectionAtGateway(Arrangement data, Message iam) {
        return data.is(Setting.LACKS, "cug") && indicator(iam) == WITHOUT_OUTGOING_ACCESS
                ? Optional.of(
                        Cause.FACILITY_REJECTED.at(Cause.INTERNATIONAL_NETWORK).about(IsupParameter.CUG_INTERLOCK_CODE))
                : Optional.empty();
    }

    static Optional<Cause> objection(Arrangement data, Message iam) {
        boolean asOrdinaryCall = indicator(iam) != WITHOUT_OUTGOING_ACCESS
                && (code(data).isEmpty() || data.has(Setting.INCOMING_ACCESS));
        if (asOrdinaryCall || isWithinGroup(data, iam)) {
            return Optional.empty();
        }
        return Optional.of(matches(data, iam) ? Cause.BARRED_WITHIN_CUG : Cause.NOT_MEMBER_OF_CUG);
    }

    /** Whether the call is delivered as one of the called user's group. */
    static boolean isWithinGroup(Arrangement data, Message iam) {
        return matches(data, iam) && !data.has(Setting.INCOMING_BARRED);
    }

    /** The error that tells the caller why the far end refused the call. */
    static Optional<Element> failure(Element request, Cause cause) {
        return cause.is(Cause.NOT_MEMBER_OF_CUG) || cause.is(Cause.BARRED_WITHIN_CUG)
                ? Optional.of(Facility.error(
                        request,
                        cause.is(Cause.BARRED_WITHIN_CUG)
                                ? RoseError.INCOMING_CALLS_BARRED
                                : RoseError.NOT_MEMBER_OF_CUG))
                : Optional.empty();
    }

    private static boolean matches(Arrangement data, Message iam) {
        return indicator(iam) >= WITH_OUTGOING_ACCESS
                && code(data).isPresent()
                && iam.first(IsupParameter.CUG_INTERLOCK_CODE)
                        .map(IsupParameter.CUG_INTERLOCK_CODE::contents)
                        .equals(code(data));
    }

    private static long indicator(Message iam) {
        return Elements.number(iam, IsupParameter.OPTIONAL_FORWARD_CALL_INDICATORS, IsupFields.CUG_CALL)
                .orElse(0);
    }

    private static Optional<Octets> code(Arrangement data) {
        return data.is(Setting.CUG, "none") || data.is(Setting.LACKS, "cug")
                ? Optional.empty()
                : Optional.of(data.is(Setting.CUG, "first") ? FIRST_CODE : SECOND_CODE);
    }
}
