package org.sigcert.codecs.cause;

import static org.sigcert.codecs.message.Field.number;
import static org.sigcert.codecs.table.Layouts.group;
import static org.sigcert.codecs.table.Layouts.rest;
import static org.sigcert.codecs.table.Layouts.sequence;

import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.table.Layout;

/** The cause of Q.850, which ISUP, DSS1 and DSS2 share. */
public final class CauseFields {
    public static final Field CODING_STANDARD =
            number("coding standard", 2).naming("ITU-T", "ISO/IEC", "national", "specific to the location");
    public static final Field CAUSE_SPARE = number("spare", 1);
    public static final Field LOCATION = number("location", 4)
            .naming(
                    "user",
                    "private network serving the local user",
                    "public network serving the local user",
                    "transit network",
                    "public network serving the remote user",
                    "private network serving the remote user")
            .named(7, "international network")
            .named(10, "network beyond interworking point");
    public static final Field RECOMMENDATION = number("recommendation", 7)
            .named(0, "Q.931")
            .named(3, "X.21")
            .named(4, "X.25")
            .named(5, "public land mobile networks");
    public static final Field CAUSE_VALUE = number("cause value", 7)
            .named(1, "unallocated number")
            .named(2, "no route to specified transit network")
            .named(3, "no route to destination")
            .named(4, "send special information tone")
            .named(5, "misdialled trunk prefix")
            .named(6, "channel unacceptable")
            .named(7, "call awarded and being delivered in an established channel")
            .named(8, "preemption")
            .named(9, "preemption, circuit reserved for reuse")
            .named(14, "ported number")
            .named(16, "normal call clearing")
            .named(17, "user busy")
            .named(18, "no user responding")
            .named(19, "no answer from user")
            .named(20, "subscriber absent")
            .named(21, "call rejected")
            .named(22, "number changed")
            .named(23, "redirection to new destination")
            .named(25, "exchange routing error")
            .named(26, "non-selected user clearing")
            .named(27, "destination out of order")
            .named(28, "invalid number format")
            .named(29, "facility rejected")
            .named(30, "response to STATUS ENQUIRY")
            .named(31, "normal, unspecified")
            .named(34, "no circuit/channel available")
            .named(35, "requested VPCI/VCI not available")
            .named(36, "VPCI/VCI assignment failure")
            .named(37, "user cell rate not available")
            .named(38, "network out of order")
            .named(39, "permanent frame mode connection out of service")
            .named(40, "permanent frame mode connection operational")
            .named(41, "temporary failure")
            .named(42, "switching equipment congestion")
            .named(43, "access information discarded")
            .named(44, "requested circuit/channel not available")
            .named(45, "no VPCI/VCI available")
            .named(46, "precedence call blocked")
            .named(47, "resource unavailable, unspecified")
            .named(49, "quality of service not available")
            .named(50, "requested facility not subscribed")
            .named(53, "outgoing calls barred within CUG")
            .named(55, "incoming calls barred within CUG")
            .named(57, "bearer capability not authorized")
            .named(58, "bearer capability not presently available")
            .named(62, "inconsistency in outgoing access information and subscriber class")
            .named(63, "service or option not available, unspecified")
            .named(65, "bearer capability not implemented")
            .named(66, "channel type not implemented")
            .named(69, "requested facility not implemented")
            .named(70, "only restricted digital information is available")
            .named(73, "unsupported combination of traffic parameters")
            .named(79, "service or option not implemented, unspecified")
            .named(81, "invalid call reference value")
            .named(82, "identified channel does not exist")
            .named(83, "a suspended call exists, but this call identity does not")
            .named(84, "call identity in use")
            .named(85, "no call suspended")
            .named(86, "call with the requested call identity has been cleared")
            .named(87, "user not member of CUG")
            .named(88, "incompatible destination")
            .named(90, "non-existent CUG")
            .named(91, "invalid transit network selection")
            .named(93, "AAL parameters cannot be supported")
            .named(95, "invalid message, unspecified")
            .named(96, "mandatory information element is missing")
            .named(97, "message type non-existent or not implemented")
            .named(98, "message not compatible with call state, non-existent or not implemented")
            .named(99, "information element or parameter non-existent or not implemented")
            .named(100, "invalid information element contents")
            .named(101, "message not compatible with call state")
            .named(102, "recovery on timer expiry")
            .named(103, "parameter non-existent or not implemented, passed on")
            .named(110, "message with unrecognized parameter, discarded")
            .named(111, "protocol error, unspecified")
            .named(127, "interworking, unspecified");
    public static final Field DIAGNOSTICS = Field.octets("diagnostics");

    /** The contents of a cause in ISUP and DSS1. */
    public static final Layout LAYOUT = sequence(
            group(CODING_STANDARD, CAUSE_SPARE, LOCATION).then(RECOMMENDATION), group(CAUSE_VALUE), rest(DIAGNOSTICS));

    private CauseFields() {}
}
