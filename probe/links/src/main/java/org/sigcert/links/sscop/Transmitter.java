package org.sigcert.links.sscop;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.sscop.SscopPdu;
import org.sigcert.codecs.sscop.SscopType;

/** The sending half of one SSCOP connection: numbering, credit, polls and selective retransmission. */
final class Transmitter {
    /** What a status PDU turned out to mean. */
    enum Report {
        ACCEPTED,
        RETRANSMITTED,
        OUT_OF_DATE,
        IMPOSSIBLE
    }

    /** A message that awaits acknowledgement, and the last poll before it was last sent. */
    private record Sent(Octets message, long poll) {}

    private final Consumer<SscopPdu> wire;
    private final NavigableMap<Long, Sent> unacknowledged = new TreeMap<>();
    private long next;
    private long acknowledged;
    private long limit;
    private long poll;
    private long answeredPoll;

    Transmitter(Consumer<SscopPdu> wire, int credit) {
        this.wire = wire;
        this.limit = credit;
    }

    boolean hasCredit() {
        return next < limit;
    }

    boolean allAcknowledged() {
        return acknowledged == next;
    }

    void send(Octets message) {
        transmit(next++, message);
    }

    void poll() {
        wire.accept(SscopPdu.poll((int) ++poll, (int) next));
    }

    /** Takes a STAT or a USTAT. */
    Report report(SscopPdu status) {
        boolean solicited = status.type() == SscopType.STAT;
        long answers = solicited ? Numbers.near(poll, status.sequence()) : answeredPoll;
        long expected = Numbers.near(acknowledged, status.number());
        List<Long> runs =
                status.list().stream().map(it -> Numbers.near(acknowledged, it)).toList();
        if (answers > poll || expected > next || !ascendWithin(runs, expected)) {
            return Report.IMPOSSIBLE;
        }
        // Unlike an ATM channel, UDP may reorder, so old news is no reason for a reset.
        if (answers < answeredPoll || expected < acknowledged) {
            return Report.OUT_OF_DATE;
        }
        answeredPoll = answers;
        acknowledged = expected;
        limit = Numbers.near(acknowledged, status.credit());
        unacknowledged.headMap(acknowledged).clear();
        return retransmit(runs, solicited ? answers : Long.MAX_VALUE) ? Report.RETRANSMITTED : Report.ACCEPTED;
    }

    private boolean ascendWithin(List<Long> runs, long first) {
        long least = first;
        for (long start : runs) {
            if (start < least || start > next) {
                return false;
            }
            least = start + 1;
        }
        return true;
    }

    /** What was sent after the poll that the peer answered may still be on its way, and is left alone. */
    private boolean retransmit(List<Long> runs, long beforePoll) {
        boolean any = false;
        for (int gap = 0; gap + 1 < runs.size(); gap += 2) {
            Map<Long, Sent> missing = new TreeMap<>(unacknowledged.subMap(runs.get(gap), runs.get(gap + 1)));
            for (Map.Entry<Long, Sent> entry : missing.entrySet()) {
                if (entry.getValue().poll() < beforePoll) {
                    transmit(entry.getKey(), entry.getValue().message());
                    any = true;
                }
            }
        }
        return any;
    }

    private void transmit(long number, Octets message) {
        unacknowledged.put(number, new Sent(message, poll));
        wire.accept(SscopPdu.sequencedData((int) number, message));
    }
}
