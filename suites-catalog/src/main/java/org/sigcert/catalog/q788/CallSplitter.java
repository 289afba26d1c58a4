package org.sigcert.catalog.q788;

import static org.sigcert.codecs.isup.IsupMessage.BLA;
import static org.sigcert.codecs.isup.IsupMessage.BLO;
import static org.sigcert.codecs.isup.IsupMessage.CCR;
import static org.sigcert.codecs.isup.IsupMessage.CGB;
import static org.sigcert.codecs.isup.IsupMessage.CGBA;
import static org.sigcert.codecs.isup.IsupMessage.CGU;
import static org.sigcert.codecs.isup.IsupMessage.CGUA;
import static org.sigcert.codecs.isup.IsupMessage.CQM;
import static org.sigcert.codecs.isup.IsupMessage.CQR;
import static org.sigcert.codecs.isup.IsupMessage.GRA;
import static org.sigcert.codecs.isup.IsupMessage.GRS;
import static org.sigcert.codecs.isup.IsupMessage.IAM;
import static org.sigcert.codecs.isup.IsupMessage.LPA;
import static org.sigcert.codecs.isup.IsupMessage.REL;
import static org.sigcert.codecs.isup.IsupMessage.RLC;
import static org.sigcert.codecs.isup.IsupMessage.RSC;
import static org.sigcert.codecs.isup.IsupMessage.UBA;
import static org.sigcert.codecs.isup.IsupMessage.UBL;
import static org.sigcert.codecs.isup.IsupMessage.UPA;
import static org.sigcert.codecs.isup.IsupMessage.UPT;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.sigcert.codecs.capture.CaptureWarning;
import org.sigcert.codecs.capture.CapturedMessage;
import org.sigcert.codecs.isup.Isup;
import org.sigcert.codecs.isup.IsupFields;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.MessageType;

/** Sorts a capture's ISUP messages into calls, by point codes and circuit. A call lasts from its IAM to its RLC. */
final class CallSplitter {
    private static final int MOST_MESSAGES = 1000;
    private static final long ISUP = 5;

    /** These belong to no call. */
    private static final Set<MessageType> SUPERVISION =
            Set.of(BLO, BLA, UBL, UBA, GRS, GRA, CGB, CGBA, CGU, CGUA, CQM, CQR, UPT, UPA, CCR, LPA);

    private record Key(long network, long lowerPointCode, long higherPointCode, long cic) {}

    private final Consumer<CapturedCall> calls;
    private final Map<Key, Open> open = new LinkedHashMap<>();
    private final Set<Key> awaitingRlc = new HashSet<>();
    private Optional<CaptureWarning> latestWarning = Optional.empty();

    private record Open(long dpc, List<CapturedCall.Heard> messages) {
        CapturedCall.Heard first() {
            return messages.get(0);
        }
    }

    CallSplitter(Consumer<CapturedCall> calls) {
        this.calls = calls;
    }

    void warn(CaptureWarning warning) {
        if (latestWarning.map(it -> it.frame() <= warning.frame()).orElse(true)) {
            latestWarning = Optional.of(warning);
        }
    }

    void add(CapturedMessage captured) {
        if (!captured.protocol().equals(Isup.CODEC)) {
            return;
        }
        Optional<Message> decoded = captured.decode().message();
        if (decoded.isEmpty()) {
            warn(new CaptureWarning(captured.frame(), "an ISUP message cannot be read"));
        } else if (number(decoded.get(), IsupFields.SERVICE_INDICATOR) == ISUP
                && !SUPERVISION.contains(decoded.get().type())) {
            add(captured, decoded.get());
        }
    }

    /** The capture has ended. */
    void finish() {
        List.copyOf(open.keySet()).forEach(key -> close(key, Optional.of("The capture ends before the call's RLC.")));
    }

    private void add(CapturedMessage captured, Message message) {
        long opc = number(message, IsupFields.OPC);
        long dpc = number(message, IsupFields.DPC);
        Key key = new Key(
                number(message, IsupFields.NETWORK_INDICATOR),
                Math.min(opc, dpc),
                Math.max(opc, dpc),
                number(message, IsupFields.CIC));
        MessageType type = message.type();
        if (type == IAM) {
            awaitingRlc.remove(key);
            close(
                    key,
                    Optional.of(
                            "Another IAM (frame " + captured.frame() + ") seizes the circuit before this call's RLC."));
        } else if (!open.containsKey(key) && (type == RSC || (type == RLC && awaitingRlc.contains(key)))) {
            // The reset of an idle circuit is no call, and nor is the second RLC after two RELs have crossed.
            if (!awaitingRlc.remove(key) || type == RSC) {
                awaitingRlc.add(key);
            }
            return;
        }
        List<CapturedCall.Heard> messages = open.computeIfAbsent(key, it -> new Open(dpc, new ArrayList<>()))
                .messages();
        if (messages.size() < MOST_MESSAGES || type == RLC) {
            messages.add(new CapturedCall.Heard(captured, type, opc));
        }
        if (type == RLC) {
            if (messages.stream()
                            .filter(it -> it.type() == REL || it.type() == RSC)
                            .count()
                    > 1) {
                awaitingRlc.add(key);
            }
            close(
                    key,
                    messages.size() > MOST_MESSAGES
                            ? Optional.of("The call has more than " + MOST_MESSAGES + " messages.")
                            : Optional.empty());
        }
    }

    private void close(Key key, Optional<String> unfinished) {
        Open call = open.remove(key);
        if (call == null) {
            return;
        }
        Optional<String> doubt = call.first().type() != IAM
                ? Optional.of("The capture does not hold the call's IAM, and first shows its "
                        + call.first().type().title() + ".")
                : unfinished.or(() -> latestWarning
                        .filter(it -> it.frame() >= call.first().captured().frame())
                        .map(it -> "A message of the call may be missing (" + it + ")."));
        calls.accept(new CapturedCall(call.first().opc(), call.dpc(), key.cic(), List.copyOf(call.messages()), doubt));
    }

    private static long number(Message message, Field field) {
        return message.number(field).orElse(-1);
    }
}
