package org.sigcert.simulator.iwu;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.sip.SipElement;
import org.sigcert.codecs.sip.SipFields;
import org.sigcert.codecs.sip.SipMethod;
import org.sigcert.simulator.Read;

/** Between the causes of the trunk and the status codes of SIP. Each line gives a result, and all that lead to it. */
record CauseMapping(Settings settings) {
    private static final Map<Integer, Integer> ITU_STATUS = table("""
            404: 1 5 91
            410: 22
            433: 24
            480: 18 19 20 21 25 31 34 102 127
            484: 28
            486: 17
            500: 2 3 4 8 9 29 47 63 79 95 111
            502: 27
            """);

    private static final Map<Integer, Integer> RFC_STATUS = table("""
            403: 21 55 57 87
            404: 1 2 3 26
            408: 18
            410: 22 23
            433: 24
            480: 16 19 20 31
            484: 28
            486: 17
            488: 65 70
            501: 29 79
            502: 27
            503: 34 38 41 42 47 58 88
            504: 102
            """);

    private static final Map<Integer, Integer> ITU_CAUSE = table("""
            1: 404 604
            17: 486 600
            20: 480
            21: 603
            22: 410
            24: 433
            28: 484
            """);

    private static final Map<Integer, Integer> RFC_CAUSE = table("""
            1: 404 485 604
            17: 486 600
            18: 480
            21: 401 402 403 407 603
            22: 410
            24: 433
            25: 482 483
            28: 484
            38: 502
            41: 400 481 500 503
            63: 405
            79: 406 415 501
            102: 408 504
            127: 413 414 416 420 421 423 505 513
            """);

    private static final Octets CCBS_POSSIBLE = Octets.of(0x81);

    int status(Cause cause) {
        if (settings.has(Fault.WRONG_STATUS)) {
            return 603;
        }
        if (settings.followsRfc()) {
            return RFC_STATUS.getOrDefault(cause.value(), 500);
        }
        if (cause.value() == Cause.NO_CIRCUIT.value() && cause.diagnostics().equals(CCBS_POSSIBLE)) {
            return 486;
        }
        // A cause that is not listed counts as the last of its class, and the first two classes are one.
        return ITU_STATUS.getOrDefault(cause.value(), ITU_STATUS.getOrDefault(Math.max(31, cause.value() | 15), 500));
    }

    Cause cause(Message failure) {
        int status = failure.type().code();
        return Cause.inReason(failure)
                .orElseGet(() -> !settings.followsRfc()
                        ? Cause.of(ITU_CAUSE.getOrDefault(status, 127))
                        : new Cause(
                                refusesTheMedia(failure)
                                        ? Cause.BEARER_NOT_IMPLEMENTED.value()
                                        : RFC_CAUSE.getOrDefault(status, 31),
                                status >= 600 ? Cause.USER : Cause.BEYOND_INTERWORKING,
                                Octets.EMPTY));
    }

    /** For a BYE or CANCEL. */
    Cause ofClearing(Message request) {
        boolean unspecified = request.type() == SipMethod.CANCEL && !settings.followsRfc();
        return Cause.inReason(request).orElse(unspecified ? Cause.NORMAL_UNSPECIFIED : Cause.NORMAL_CLEARING);
    }

    List<Element> reason(Cause cause) {
        return settings.has(Fault.NO_REASON)
                ? List.of()
                : List.of(Build.element(SipElement.REASON, SipFields.CAUSE, cause.value()));
    }

    private static boolean refusesTheMedia(Message failure) {
        return Set.of(488, 606).contains(failure.type().code())
                && Read.text(failure, SipElement.header("Warning"), SipFields.TEXT)
                        .matches("(304|305|370) .*");
    }

    private static Map<Integer, Integer> table(String lines) {
        Map<Integer, Integer> table = new HashMap<>();
        lines.lines()
                .map(it -> Stream.of(it.split(":? ")).map(Integer::valueOf).toList())
                .forEach(row -> row.subList(1, row.size()).forEach(from -> table.put(from, row.get(0))));
        return Map.copyOf(table);
    }
}
