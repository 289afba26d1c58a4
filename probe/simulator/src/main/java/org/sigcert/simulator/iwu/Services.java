package org.sigcert.simulator.iwu;

import static org.sigcert.codecs.isup.IsupParameter.*;
import static org.sigcert.codecs.isup.IsupServiceFields.*;

import java.util.List;
import java.util.Optional;
import org.sigcert.codecs.isup.IsupFields;
import org.sigcert.codecs.isup.IsupMessage;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Message;
import org.sigcert.simulator.Read;

/** The services that end in the unit, because SIP cannot carry them: it answers as a network without them would. */
final class Services {
    private static final int CUG_WITHOUT_OUTGOING_ACCESS = 3;
    private static final int PREFERRED = 2;
    private static final int ESSENTIAL = 3;
    private static final int NOT_PROVIDED = 1;
    private static final int ADDRESS_NOT_AVAILABLE = 1;
    private static final int ADDRESS_INCLUDED = 3;
    private static final List<Field> USER_TO_USER_SERVICES = List.of(SERVICE_1, SERVICE_2, SERVICE_3);

    private Services() {}

    /** Why a call cannot go on into SIP. */
    static Optional<Cause> obstacle(Message iam) {
        if (Read.number(iam, OPTIONAL_FORWARD_CALL_INDICATORS, IsupFields.CUG_CALL) == CUG_WITHOUT_OUTGOING_ACCESS) {
            return Optional.of(Cause.FACILITY_REJECTED.about(CUG_INTERLOCK_CODE.code()));
        }
        return USER_TO_USER_SERVICES.stream().anyMatch(it -> Read.number(iam, USER_TO_USER_INDICATORS, it) == ESSENTIAL)
                ? Optional.of(Cause.FACILITY_REJECTED.about(USER_TO_USER_INDICATORS.code()))
                : Optional.empty();
    }

    /** Refuses the user-to-user services that a message asks for, or says that its information was thrown away. */
    static List<Element> userToUserResponse(Message request) {
        Element response = Build.element(USER_TO_USER_INDICATORS, USER_TO_USER_TYPE, 1);
        List<Field> asked = USER_TO_USER_SERVICES.stream()
                .filter(it -> Read.number(request, USER_TO_USER_INDICATORS, it) >= PREFERRED)
                .toList();
        for (Field service : asked) {
            response = response.with(service, NOT_PROVIDED);
        }
        if (!asked.isEmpty()) {
            return List.of(response);
        }
        return request.first(USER_TO_USER_INFORMATION).isPresent()
                ? List.of(response.with(NETWORK_DISCARD, 1))
                : List.of();
    }

    static Message facilityRejection(Message request) {
        Message rejection = Message.of(IsupMessage.FRJ)
                .plus(request.first(FACILITY_INDICATOR).orElseThrow())
                .plus(Cause.FACILITY_REJECTED.forTrunk());
        return Build.plus(rejection, userToUserResponse(request));
    }

    /** The answer to IDR, for malicious call identification. */
    static Message identification(Message request, Message iam) {
        List<Element> number =
                Read.number(request, MCID_REQUEST_INDICATORS, MCID_REQUEST) == 1 ? callingNumber(iam) : List.of();
        return Build.plus(
                Message.of(IsupMessage.IRS).plus(Build.element(MCID_RESPONSE_INDICATORS, MCID_RESPONSE, number.size())),
                number);
    }

    /** The answer to INR. */
    static Message information(Message request, Message iam) {
        boolean address = Read.number(request, INFORMATION_REQUEST_INDICATORS, ADDRESS_REQUEST) == 1;
        boolean category = Read.number(request, INFORMATION_REQUEST_INDICATORS, CATEGORY_REQUEST) == 1;
        List<Element> number = address ? callingNumber(iam) : List.of();
        Element indicators = Build.element(INFORMATION_INDICATORS, CATEGORY_RESPONSE, category ? 1 : 0)
                .with(ADDRESS_RESPONSE, !address ? 0 : number.isEmpty() ? ADDRESS_NOT_AVAILABLE : ADDRESS_INCLUDED);
        return Build.plus(
                Message.of(IsupMessage.INF).plus(indicators),
                Build.join(number, category ? iam.all(CALLING_PARTYS_CATEGORY) : List.of()));
    }

    private static List<Element> callingNumber(Message iam) {
        return iam.first(CALLING_PARTY_NUMBER).filter(it -> !PartyNumber.in(it).isEmpty()).stream()
                .toList();
    }
}
