package org.sigcert.links.stack;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sigcert.codecs.message.Octets;
import org.sigcert.links.Indication;
import org.sigcert.links.Link;
import org.sigcert.links.LinkEnds;
import org.sigcert.links.LinkListener;
import org.sigcert.links.LinkProfile;
import org.sigcert.links.Scheduler;
import org.sigcert.links.Step;
import org.sigcert.links.address.HostPort;
import org.sigcert.links.address.LinkAddress;
import org.sigcert.links.layer.Alarm;
import org.sigcert.links.layer.Layer;

/** Joins a layer to its transport, on any network, and starts both again whenever they fail. */
public final class LinkStack implements Link {
    private static final Duration RETRY = Duration.ofSeconds(1);

    private final Blueprint blueprint;
    private final LinkAddress address;
    private final Scheduler scheduler;
    private final Carrier.Factory carriers;
    private final Reports reports;
    private final Alarm retry;
    private @Nullable Attempt attempt;
    private @Nullable Session session;
    private String transportDetail;
    /** Why the layer gave up on its last peer: more telling than the fresh start that follows. */
    private @Nullable Step gaveUp;

    private LinkStack(Blueprint blueprint, LinkListener listener, Scheduler scheduler, Carrier.Factory carriers) {
        this.blueprint = blueprint;
        this.address = blueprint.address();
        this.scheduler = scheduler;
        this.carriers = carriers;
        this.reports = new Reports(scheduler, listener);
        this.retry = new Alarm(scheduler, this::begin);
        this.transportDetail = address.listen()
                ? "not yet listening at " + address.at()
                : "no answer from " + address.at() + "; check the host, the route and any firewall";
    }

    /** See {@link Network#open}. */
    public static Link open(
            String address, LinkProfile profile, LinkListener listener, Scheduler scheduler, Carrier.Factory carriers) {
        LinkStack stack = new LinkStack(Blueprint.of(address, profile), listener, scheduler, carriers);
        stack.retry.start(Duration.ZERO);
        return stack;
    }

    /** @throws IllegalArgumentException naming the cause, if no link could be opened at this address */
    public static void validate(String address, LinkProfile profile) {
        Blueprint.of(address, profile);
    }

    @Override
    public void send(int endpoint, Octets message) {
        reports.sending(endpoint);
        ask(endpoint, Indication.RELEASED, layer -> layer.send(endpoint, message));
    }

    @Override
    public void establish(int endpoint) {
        ask(endpoint, Indication.RELEASED, layer -> layer.establish(endpoint));
    }

    @Override
    public void release(int endpoint) {
        ask(endpoint, Indication.RELEASE_CONFIRMED, layer -> layer.release(endpoint));
    }

    private void ask(int endpoint, Indication withoutPeer, Consumer<Layer> request) {
        if (session != null && session.usable()) {
            request.accept(session.layer());
        } else {
            reports.indicate(endpoint, withoutPeer);
        }
        reports.flushLater();
    }

    @Override
    public List<Step> steps() {
        List<Step> steps = new ArrayList<>();
        steps.add(new Step(address.transport().toString(), session != null || gaveUp != null, transportDetail));
        if (session == null) {
            if (gaveUp != null) {
                steps.add(gaveUp);
            }
            return steps;
        }
        for (Step step : session.layer().steps()) {
            steps.add(step);
            if (!step.ok()) {
                break;
            }
        }
        return steps;
    }

    @Override
    public Optional<LinkEnds> ends() {
        return Optional.ofNullable(session).map(Session::ends);
    }

    @Override
    public String status() {
        return steps().stream().map(step -> step.layer() + ": " + step.detail()).collect(Collectors.joining(". "))
                + ".";
    }

    @Override
    public void close() {
        reports.close();
        retry.stop();
        if (session != null) {
            session.close();
            session = null;
        }
        endAttempt();
        gaveUp = null;
        transportDetail = "closed";
    }

    private void begin() {
        Attempt next = new Attempt();
        attempt = next;
        next.carrier = carriers.start(address, blueprint.type(), next);
    }

    private void endAttempt() {
        if (attempt != null && attempt.carrier != null) {
            attempt.carrier.close();
        }
        attempt = null;
    }

    private void endSession(String cause) {
        if (session != null) {
            session.lose(cause);
            session = null;
        }
    }

    private void startAgain(String cause) {
        endSession(cause);
        if (!address.listen()) {
            endAttempt();
            retry.start(RETRY);
        }
        reports.flush();
    }

    private void abandon(String cause) {
        gaveUp = new Step(address.layer(), false, cause);
        startAgain(cause);
    }

    private final class Attempt implements Carrier.Events {
        private @Nullable Carrier carrier;

        @Override
        public void listening(int port) {
            if (equals(attempt)) {
                transportDetail = "listening at " + new HostPort(address.at().host(), port)
                        + ", but nothing has come; check the address that the equipment is set to reach";
                reports.add(user -> user.listening(port));
                reports.flush();
            }
        }

        @Override
        public void failed(String cause) {
            if (equals(attempt)) {
                gaveUp = null;
                transportDetail = cause;
                endSession(cause);
                endAttempt();
                retry.start(RETRY);
                if (address.listen()) {
                    reports.add(user -> user.cannotListen(cause));
                }
                reports.flush();
            }
        }

        @Override
        public void connected(Carrier.Connection connection, String detail) {
            if (!equals(attempt)) {
                connection.close();
                return;
            }
            endSession("another peer took the link over");
            gaveUp = null;
            transportDetail = detail;
            session = new Session(blueprint, connection, scheduler, reports, LinkStack.this::abandon);
            session.layer().start();
            reports.flush();
        }

        @Override
        public void read(Carrier.Connection connection, Octets pdu) {
            if (session != null && session.isOn(connection)) {
                session.read(pdu);
                reports.flush();
            }
        }

        @Override
        public void lost(Carrier.Connection connection, String cause) {
            if (session != null && session.isOn(connection) && session.usable()) {
                Step reached = steps().get(steps().size() - 1);
                transportDetail = reached.ok()
                        ? cause
                        : cause + " (" + reached.layer() + " had got this far: " + reached.detail() + ")";
                startAgain(cause);
            }
        }
    }
}
