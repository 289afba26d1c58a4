package org.sigcert.simulator.iwu;

import static org.sigcert.codecs.isup.IsupFields.*;
import static org.sigcert.codecs.isup.IsupParameter.*;
import static org.sigcert.codecs.isup.IsupServiceFields.*;
import static org.sigcert.codecs.sip.SipElement.*;
import static org.sigcert.codecs.sip.SipElement.URI;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sigcert.codecs.dss1.Dss1Fields;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.message.Composite;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Value;
import org.sigcert.codecs.sip.SipFields;
import org.sigcert.simulator.Read;

/** Call diversion: between History-Info, with the causes of RFC 4458, and the trunk's redirection parameters. */
record Diversions(String host) {
    /** By redirecting reason. */
    private static final List<Long> CAUSES = List.of(404L, 486L, 408L, 302L, 487L, 480L, 503L);

    private static final int DIVERTED = 3;
    private static final int DIVERTED_AND_RESTRICTED = 4;
    private static final int NO_PRESENTATION = 1;
    private static final int WITH_NUMBER = 2;
    private static final int WITHOUT_NUMBER = 3;
    private static final int MOST_DIVERSIONS = 5;
    private static final int CALL_IS_DIVERTING = 0x7b;

    /** The IAM's parameters for an INVITE that has been diverted. */
    static List<Element> forward(Message invite) {
        List<Element> entries = invite.all(HISTORY_INFO);
        List<Integer> targets = targets(entries);
        if (targets.isEmpty() || targets.get(0) == 0) {
            return List.of();
        }
        int first = targets.get(0);
        int last = targets.get(targets.size() - 1);
        List<Element> parameters = new ArrayList<>();
        number(entries.get(last - 1), REDIRECTING_NUMBER, invite).ifPresent(parameters::add);
        number(entries.get(first - 1), ORIGINAL_CALLED_NUMBER, invite).ifPresent(parameters::add);
        parameters.add(Build.element(
                        REDIRECTION_INFORMATION,
                        REDIRECTING,
                        isPrivate(entries.get(last - 1), invite) ? DIVERTED_AND_RESTRICTED : DIVERTED)
                // Only the first four reasons can be an original one.
                .with(ORIGINAL_REDIRECTION_REASON, reason(entries, first) < 4 ? reason(entries, first) : 0)
                .with(REDIRECTION_COUNTER, Math.min(MOST_DIVERSIONS, targets.size()))
                .with(REDIRECTING_REASON, reason(entries, last)));
        return parameters;
    }

    /** The parameters of an ACM or CPG for a response that tells of a diversion. */
    static List<Element> backward(Message response) {
        List<Element> entries = response.all(HISTORY_INFO);
        List<Integer> targets = targets(entries);
        if (targets.isEmpty()) {
            return List.of();
        }
        int last = targets.get(targets.size() - 1);
        boolean hidden = isPrivate(entries.get(last), response);
        List<Element> parameters = new ArrayList<>(List.of(
                Build.element(GENERIC_NOTIFICATION_INDICATOR, Dss1Fields.NOTIFICATION, CALL_IS_DIVERTING),
                Build.element(CALL_DIVERSION_INFORMATION, NOTIFICATION_OPTION, hidden ? WITHOUT_NUMBER : WITH_NUMBER)
                        .with(REDIRECTING_REASON, reason(entries, last))));
        entries.get(last).first(URI).flatMap(PartyNumber::inUri).ifPresent(number -> {
            parameters.add(number.as(REDIRECTION_NUMBER).with(INTERNAL_NETWORK_NUMBER, 1));
            parameters.add(Build.element(REDIRECTION_NUMBER_RESTRICTION, REDIRECTION_RESTRICTED, hidden ? 1 : 0));
        });
        return parameters;
    }

    /** The INVITE's History-Info for an IAM that has been diverted. */
    List<Element> history(Message iam, PartyNumber called) {
        if (iam.first(REDIRECTION_INFORMATION).isEmpty()
                && iam.first(REDIRECTING_NUMBER).isEmpty()) {
            return List.of();
        }
        boolean allHidden = Read.number(iam, REDIRECTION_INFORMATION, REDIRECTING) == DIVERTED_AND_RESTRICTED;
        long count = Math.max(1, Read.number(iam, REDIRECTION_INFORMATION, REDIRECTION_COUNTER));
        Optional<Element> redirecting = iam.first(REDIRECTING_NUMBER);
        Optional<Element> original = iam.first(ORIGINAL_CALLED_NUMBER);
        List<Element> uris =
                new ArrayList<>(List.of(uri(count == 1 ? redirecting.or(() -> original) : original, allHidden)));
        for (int diversion = 1; diversion < count; diversion++) {
            long reason = diversion == 1 ? Read.number(iam, REDIRECTION_INFORMATION, ORIGINAL_REDIRECTION_REASON) : 0;
            uris.add(because(reason, uri(diversion == count - 1 ? redirecting : Optional.empty(), allHidden)));
        }
        uris.add(because(Read.number(iam, REDIRECTION_INFORMATION, REDIRECTING_REASON), called.uriAt(host)));
        return indexed(uris);
    }

    /** Whether an ACM or CPG tells of a diversion that the caller may know of. */
    static boolean isAnnounced(Message message) {
        return message.first(CALL_DIVERSION_INFORMATION).isPresent()
                && Read.number(message, CALL_DIVERSION_INFORMATION, NOTIFICATION_OPTION) != NO_PRESENTATION;
    }

    /** The History-Info of a response, for an ACM or CPG that tells of a diversion. */
    List<Element> progress(Message message, PartyNumber called) {
        if (!isAnnounced(message)) {
            return List.of();
        }
        boolean hidden = Read.number(message, CALL_DIVERSION_INFORMATION, NOTIFICATION_OPTION) != WITH_NUMBER
                || Read.number(message, REDIRECTION_NUMBER_RESTRICTION, REDIRECTION_RESTRICTED) == 1;
        long reason = Read.number(message, CALL_DIVERSION_INFORMATION, REDIRECTING_REASON);
        return indexed(List.of(called.uriAt(host), because(reason, uri(message.first(REDIRECTION_NUMBER), hidden))));
    }

    private Element uri(Optional<Element> number, boolean hidden) {
        Element uri = number.map(PartyNumber::in)
                .filter(it -> !it.isEmpty())
                .map(it -> it.uriAt(host))
                .orElse(Build.element(URI, SipFields.USER, "unknown")
                        .with(SipFields.HOST, Value.of("unknown.invalid")));
        return hidden || number.filter(it -> Read.number(it, PRESENTATION) == 1).isPresent()
                ? uri.plus(Build.token(PRIVACY, "history"))
                : uri;
    }

    private static Element because(long reason, Element uri) {
        return uri.with(SipFields.CAUSE, CAUSES.get(reason > 0 && reason < CAUSES.size() ? (int) reason : 0));
    }

    private static List<Element> indexed(List<Element> uris) {
        return IntStream.range(0, uris.size())
                .mapToObj(i -> Build.element(HISTORY_INFO, SipFields.INDEX, "1" + ".1".repeat(i))
                        .plus(uris.get(i)))
                .toList();
    }

    /** The places of the entries that a call was diverted to. */
    private static List<Integer> targets(List<Element> entries) {
        return IntStream.range(0, entries.size())
                .filter(i -> cause(entries, i) >= 0)
                .boxed()
                .toList();
    }

    /** An entry's own cause, or else the Reason for which the one before it was left. */
    private static long cause(List<Element> entries, int place) {
        long own = Read.number(entries.get(place), URI, SipFields.CAUSE);
        return own >= 0 || place == 0
                ? own
                : Read.at(entries.get(place - 1), URI, REASON)
                        .map(it -> Read.number(it, SipFields.CAUSE))
                        .orElse(-1L);
    }

    private static int reason(List<Element> entries, int place) {
        return Math.max(0, CAUSES.indexOf(cause(entries, place)));
    }

    private static Optional<Element> number(Element entry, IsupParameter parameter, Message message) {
        return entry.first(URI)
                .flatMap(PartyNumber::inUri)
                .map(it -> it.as(parameter).with(PRESENTATION, isPrivate(entry, message) ? 1 : 0));
    }

    private static boolean isPrivate(Element entry, Message message) {
        return Stream.<Composite>concat(Stream.of(message), entry.first(URI).stream())
                .flatMap(it -> Read.tokens(it, PRIVACY).stream())
                .anyMatch(Set.of("history", "header", "session")::contains);
    }
}
