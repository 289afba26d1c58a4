package org.sigcert.simulator.iwu;

import static org.sigcert.codecs.sip.SipElement.*;
import static org.sigcert.codecs.sip.SipElement.URI;
import static org.sigcert.codecs.sip.SipFields.*;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.sigcert.codecs.message.Composite;
import org.sigcert.codecs.message.Decoded;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.MessageType;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.message.Value;
import org.sigcert.codecs.sip.Sip;
import org.sigcert.codecs.sip.SipMessages;
import org.sigcert.codecs.sip.SipMethod;
import org.sigcert.codecs.sip.SipStatus;
import org.sigcert.links.LinkEnds;
import org.sigcert.links.Scheduler;
import org.sigcert.links.address.HostPort;
import org.sigcert.links.address.Transport;
import org.sigcert.simulator.Read;

/** The SIP side: what a user agent does before a request reaches a call (RFC 3261 8.2). */
final class Agent {
    private static final List<MessageType> METHODS = List.of(
            SipMethod.INVITE,
            SipMethod.ACK,
            SipMethod.BYE,
            SipMethod.CANCEL,
            SipMethod.OPTIONS,
            SipMethod.PRACK,
            SipMethod.UPDATE);
    private static final List<String> EXTENSIONS = List.of("100rel", "precondition", "histinfo");

    private final Scheduler scheduler;
    private final Consumer<Octets> link;
    private final Supplier<Call> incomingCalls;
    private final Map<String, Call> calls = new LinkedHashMap<>();
    private LinkEnds ends = new LinkEnds(Transport.UDP, new HostPort("127.0.0.1", 0), new HostPort("127.0.0.1", 0), "");
    private boolean available;
    private long names;

    Agent(Scheduler scheduler, Consumer<Octets> link, Supplier<Call> incomingCalls) {
        this.scheduler = scheduler;
        this.link = link;
        this.incomingCalls = incomingCalls;
    }

    void up(LinkEnds newEnds) {
        ends = newEnds;
        available = true;
    }

    void down() {
        available = false;
        List.copyOf(calls.values()).forEach(it -> it.abort(Cause.NETWORK_OUT_OF_ORDER));
    }

    boolean isAvailable() {
        return available;
    }

    LinkEnds ends() {
        return ends;
    }

    /** For a tag, a branch or a Call-ID. */
    String newName() {
        return "iwu" + ends.token() + "-" + ++names;
    }

    void register(String callId, Call call) {
        calls.put(callId, call);
    }

    /** A call that has ended stays for as long as its last transactions can. */
    void retire(Call call) {
        scheduler.after(
                Timeout.TRANSACTION.multipliedBy(2), () -> calls.values().remove(call));
    }

    void send(Message message) {
        if (available) {
            link.accept(message.encode());
        }
    }

    void respond(Message request, int status, List<Element> more) {
        send(Build.plus(SipMessages.response(request, status, newName()), more));
    }

    Element contact() {
        Element uri = Build.element(URI, HOST, ends.local().host())
                .with(PORT, ends.local().port());
        return Element.of(CONTACT)
                .plus(uri.with(TRANSPORT, Value.of(ends.transport().toString())));
    }

    /** Contact, Allow and Supported. */
    List<Element> introduction() {
        return List.of(contact(), allow(), Build.token(SUPPORTED, String.join(", ", EXTENSIONS)));
    }

    Element via() {
        return Build.element(VIA, HOST, ends.local().host())
                .with(PORT, ends.local().port())
                .with(TRANSPORT, Value.of(ends.transport().toString()))
                .with(BRANCH, Value.of("z9hG4bK" + newName()));
    }

    void received(Octets octets) {
        Decoded decoded = Sip.CODEC.decode(octets);
        decoded.message().ifPresent(message -> {
            Optional<Call> call = Optional.ofNullable(calls.get(Read.text(message, CALL_ID)));
            if (message.type() instanceof SipStatus) {
                call.filter(it -> decoded.faults().isEmpty()).ifPresent(it -> it.response(message));
            } else if (message.type() == SipMethod.ACK) {
                call.filter(it -> decoded.faults().isEmpty()).ifPresent(it -> it.request(SipMethod.ACK, message));
            } else if (!decoded.faults().isEmpty()) {
                if (message.first(VIA).isPresent() && message.value(CSEQ).isPresent()) {
                    respond(message, 400, List.of());
                }
            } else if (isAcceptable(message)) {
                dispatch(message, call);
            }
        });
    }

    private void dispatch(Message request, Optional<Call> known) {
        Optional<Call> call = known;
        if (request.type() == SipMethod.INVITE
                && Read.text(request, TO, TAG).isEmpty()
                && known.filter(it -> !it.isOver()).isEmpty()) {
            call = Optional.of(incomingCalls.get());
            register(Read.text(request, CALL_ID), call.get());
        }
        call.ifPresentOrElse(
                it -> it.request((SipMethod) request.type(), request), () -> respond(request, 481, List.of()));
    }

    /** Refuses a request that is not. */
    private boolean isAcceptable(Message request) {
        List<Element> unsupported = Read.tokens(request, REQUIRE).stream()
                .filter(it -> !EXTENSIONS.contains(it))
                .map(it -> Build.token(UNSUPPORTED, it))
                .toList();
        if (!METHODS.contains(request.type())) {
            respond(request, request.type() instanceof SipMethod ? 405 : 501, List.of(allow()));
        } else if (!Set.of("sip", "tel").contains(Read.text(request, REQUEST_URI, SCHEME))) {
            respond(request, 416, List.of());
        } else if (!unsupported.isEmpty() && request.type() != SipMethod.CANCEL) {
            respond(request, 420, unsupported);
        } else if (request.all(BODY).stream().anyMatch(it -> !isOptional(it) && !isOptional(request))) {
            respond(request, 415, List.of(Build.element(header("Accept"), TEXT, "application/sdp")));
        } else {
            return true;
        }
        return false;
    }

    private static boolean isOptional(Composite described) {
        return Read.text(described, header("Content-Disposition"), TEXT).matches("(?i).*handling *= *optional.*");
    }

    private static Element allow() {
        return Build.token(ALLOW, METHODS.stream().map(MessageType::title).collect(Collectors.joining(", ")));
    }
}
