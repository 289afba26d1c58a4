package org.sigcert.codecs.rose;

/** The errors of the DSS1 supplementary services, with their local values. */
public enum RoseError {
    NOT_SUBSCRIBED(0, "notSubscribed"),
    REJECTED_BY_NETWORK(1, "rejectedByTheNetwork"),
    REJECTED_BY_USER(2, "rejectedByTheUser"),
    NOT_AVAILABLE(3, "notAvailable"),
    NOT_IMPLEMENTED(4, "notImplemented"),
    INVALID_CALL_STATE(7, "invalidCallState"),
    BASIC_SERVICE_NOT_PROVIDED(8, "basicServiceNotProvided"),
    NOT_INCOMING_CALL(9, "notIncomingCall"),
    INTERACTION_NOT_ALLOWED(10, "supplementaryServiceInteractionNotAllowed"),
    RESOURCE_UNAVAILABLE(11, "resourceUnavailable"),
    INVALID_DIVERTED_TO_NUMBER(12, "invalidDivertedToNr"),
    DIVERSION_TO_SERVED_USER(15, "diversionToServedUserNr"),
    INVALID_CUG_INDEX(16, "invalidOrUnregisteredCUGIndex"),
    OUTGOING_CALLS_BARRED(18, "outgoingCallsBarredWithinCUG"),
    INCOMING_CALLS_BARRED(19, "incomingCallsBarredWithinCUG"),
    NOT_MEMBER_OF_CUG(20, "userNotMemberOfCUG"),
    INCONSISTENT_CUG_REQUEST(21, "inconsistencyInDesignatedFacilityAndSubscriberClass"),
    INCOMING_CALL_ACCEPTED(23, "incomingCallAccepted"),
    TOO_MANY_DIVERSIONS(24, "numberOfDiversionsExceeded"),
    ILL_CONFERENCE_ID(28, "illConferenceId"),
    ILL_PARTY_ID(29, "illPartyId"),
    TOO_MANY_PARTIES(30, "numberOfPartiesExceeded"),
    NOT_ACTIVE(31, "notActive"),
    NOT_ALLOWED(32, "notAllowed"),
    UNAUTHORIZED_PRECEDENCE(44, "unauthorizedPrecedenceLevel"),
    REQUEST_ALREADY_ACCEPTED(48, "requestAlreadyAccepted");

    private final int code;
    private final String title;

    RoseError(int code, String title) {
        this.code = code;
        this.title = title;
    }

    public int code() {
        return code;
    }

    public String title() {
        return title;
    }
}
