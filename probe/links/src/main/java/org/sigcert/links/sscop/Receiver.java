package org.sigcert.links.sscop;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.sscop.SscopPdu;

/** The receiving half of one SSCOP connection: puts messages in order, grants credit and reports gaps. */
final class Receiver {
    /** The credit that we grant. It keeps the list in a STAT within the 67 elements that a peer must accept. */
    static final int WINDOW = 64;

    private final Consumer<SscopPdu> wire;
    private final Runnable delayed;
    private final Consumer<Octets> deliver;
    private final Map<Long, Octets> early = new HashMap<>();
    private long expected;
    private long highest;

    Receiver(Consumer<SscopPdu> wire, Runnable delayed, Consumer<Octets> deliver) {
        this.wire = wire;
        this.delayed = delayed;
        this.deliver = deliver;
    }

    void data(SscopPdu pdu) {
        long number = Numbers.near(expected, pdu.number());
        if (number != highest) {
            delayed.run();
        }
        if (number < expected || number >= limit()) {
            return;
        }
        if (number > highest) {
            wire.accept(SscopPdu.unsolicitedStatus((int) limit(), (int) expected, (int) highest, (int) number));
        }
        highest = Math.max(highest, number + 1);
        early.putIfAbsent(number, pdu.data());
        for (Octets message = early.remove(expected); message != null; message = early.remove(expected)) {
            expected++;
            deliver.accept(message);
        }
    }

    /** Answers a poll. False if it denies having sent something that has arrived. */
    boolean poll(SscopPdu pdu) {
        long sent = Numbers.near(expected, pdu.number());
        if (sent < highest) {
            return false;
        }
        highest = Math.min(sent, limit());
        if (expected < highest) {
            delayed.run();
        }
        wire.accept(SscopPdu.status(pdu.sequence(), (int) limit(), (int) expected, runs()));
        return true;
    }

    private List<Integer> runs() {
        List<Integer> runs = new ArrayList<>();
        boolean received = true;
        for (long number = expected; number < highest; number++) {
            if (early.containsKey(number) != received) {
                received = !received;
                runs.add((int) number);
            }
        }
        if (!runs.isEmpty()) {
            runs.add((int) highest);
        }
        return runs;
    }

    private long limit() {
        return expected + WINDOW;
    }
}
