package org.sigcert.links.stack;

import java.time.Duration;
import java.util.function.Consumer;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.pdu.CheckSequence;
import org.sigcert.links.Indication;
import org.sigcert.links.LinkEnds;
import org.sigcert.links.LinkListener;
import org.sigcert.links.Scheduler;
import org.sigcert.links.layer.Layer;
import org.sigcert.links.layer.LayerContext;

/** One layer's life on one connection. Once it has ended, nothing that the layer does has any effect. */
final class Session implements LayerContext, Scheduler {
    private final Blueprint blueprint;
    private final Carrier.Connection connection;
    private final Scheduler clock;
    private final Reports reports;
    private final Consumer<String> abandon;
    private final LinkEnds ends;
    private final Layer layer;
    private boolean up;
    private boolean writable = true;
    private boolean ended;

    Session(
            Blueprint blueprint,
            Carrier.Connection connection,
            Scheduler clock,
            Reports reports,
            Consumer<String> abandon) {
        this.blueprint = blueprint;
        this.connection = connection;
        this.clock = clock;
        this.reports = reports;
        this.abandon = abandon;
        String token =
                Long.toUnsignedString(clock.nanos() * 65536 + connection.local().port(), Character.MAX_RADIX);
        this.ends = new LinkEnds(blueprint.address().transport(), connection.local(), connection.remote(), token);
        this.layer = blueprint.layers().apply(this);
    }

    Layer layer() {
        return layer;
    }

    /** False from the moment that the layer gives up, though the session ends only after the current task. */
    boolean usable() {
        return writable;
    }

    boolean isOn(Carrier.Connection other) {
        return connection.equals(other);
    }

    void read(Octets octets) {
        Octets pdu = blueprint.fcs() ? CheckSequence.strip(octets) : octets;
        record(true, pdu);
        if (writable) {
            layer.read(pdu);
        }
    }

    void lose(String cause) {
        writable = false;
        close();
        down(cause);
    }

    void close() {
        layer.stop();
        writable = false;
        ended = true;
        connection.close();
    }

    @Override
    public Scheduler scheduler() {
        return this;
    }

    @Override
    public LinkEnds ends() {
        return ends;
    }

    @Override
    public long nanos() {
        return clock.nanos();
    }

    @Override
    public Timer after(Duration delay, Runnable task) {
        return clock.after(delay, () -> {
            if (writable) {
                task.run();
                reports.flush();
            }
        });
    }

    @Override
    public void write(int stream, Octets pdu) {
        if (writable) {
            record(false, pdu);
            connection.write(stream, blueprint.fcs() ? CheckSequence.append(pdu) : pdu);
        }
    }

    private void record(boolean inbound, Octets pdu) {
        reports.add(user -> user.frame(inbound, blueprint.type().name(), pdu));
    }

    @Override
    public void restart(String cause) {
        if (writable) {
            writable = false;
            down(cause);
            clock.after(Duration.ZERO, () -> {
                if (!ended) {
                    abandon.accept(cause);
                }
            });
        }
    }

    @Override
    public void up() {
        if (!up && writable) {
            up = true;
            reports.add(LinkListener::up);
        }
    }

    @Override
    public void down(String cause) {
        if (up) {
            up = false;
            reports.add(user -> user.down(cause));
        }
    }

    @Override
    public void received(int endpoint, Octets message) {
        reports.add(user -> user.received(endpoint, message));
    }

    @Override
    public void indicate(int endpoint, Indication indication) {
        reports.indicate(endpoint, indication);
    }
}
