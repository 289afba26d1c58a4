package org.sigcert.simulator.iwu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sigcert.codecs.isup.IsupFields.*;
import static org.sigcert.codecs.isup.IsupParameter.*;
import static org.sigcert.simulator.iwu.Peers.SDP;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sigcert.codecs.dss1.Dss1Fields;
import org.sigcert.codecs.isup.IsupMessage;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.sip.SipMethod;
import org.sigcert.codecs.sip.SipStatus;

/** Whatever comes in whatever order, the unit sends only what is well formed, and a reset makes it ready again. */
class RandomTrafficToTheUnitTest {
    private static final List<String> BODIES = List.of(
            "",
            SDP,
            SDP,
            SDP + "a=sendonly\n",
            SDP.replace("AVP 8", "AVP 18"),
            SDP + "a=curr:qos local none\na=des:qos mandatory local sendrecv\n",
            SDP + "a=curr:qos local sendrecv\n");
    private static final List<String> HEADERS = List.of(
            "",
            "",
            "k: 100rel\n",
            "Require: 100rel\n",
            "Require: 100rel\nRSeq: 1\n",
            "RAck: 1 1 INVITE\n",
            "History-Info: <sip:a>;index=1,<sip:+44@a;cause=1>;index=1.1\n",
            "Reason: Q.850;cause=0\n");
    private static final List<IsupMessage> MESSAGES = Stream.of(
                    "SAM COT ACM ACM CPG CPG ANM CON REL RLC RSC BLO UBL SUS RES APM IDR INR FAR".split(" "))
            .map(IsupMessage::valueOf)
            .toList();

    private final Random random = new Random(1912);
    private final int rounds = Integer.getInteger("rounds", 10);

    @ParameterizedTest
    @ValueSource(strings = {"isup", "bicc", "rfc3398", "bicc-backward"})
    void theUnitSurvives(String mode) {
        for (int round = 0; round < rounds; round++) {
            Peers peers = new Peers(mode);
            for (int step = 0; step < 20; step++) {
                act(peers, step == 0 ? round % 2 : random.nextInt(10), step + 1);
            }
            peers.after(14_000);
            peers.trunk(peers.circuit(), IsupMessage.RSC);
            peers.after(14_000);
            assertThat(peers.iam("1632960001", 0)).startsWith("INVITE");
        }
    }

    private void act(Peers peers, int kind, int sequence) {
        SipMethod method = any(List.of(SipMethod.INVITE, SipMethod.INVITE, SipMethod.UPDATE, SipMethod.CANCEL));
        if (kind == 0) {
            peers.invite(
                    "call", sequence, "+441632960001".substring(0, 8 + random.nextInt(6)), any(HEADERS), any(BODIES));
        } else if (kind == 1) {
            peers.iam("1632960001".substring(0, 4 + random.nextInt(7)), random.nextInt(3));
        } else if (kind < 4 && peers.hasSent(SipStatus.ANY)) {
            peers.request(
                    any(List.of("ACK", "PRACK", "UPDATE", "INVITE", "BYE", "CANCEL")),
                    any(List.of(1, sequence)),
                    any(HEADERS),
                    any(BODIES));
        } else if (kind < 6 && peers.hasSent(method)) {
            peers.respond(
                    method, any(List.of(100, 180, 181, 183, 200, 200, 302, 484, 486, 491)), any(HEADERS), any(BODIES));
        } else if (kind < 9) {
            IsupMessage type = any(MESSAGES);
            Stream<Element> notification = type == IsupMessage.CPG
                    ? Stream.of(Build.element(
                            GENERIC_NOTIFICATION_INDICATOR, Dss1Fields.NOTIFICATION, 0x79 + random.nextInt(2)))
                    : Stream.empty();
            peers.trunk(
                    type,
                    Stream.concat(type.mandatory().stream().map(this::parameter), notification)
                            .toArray(Element[]::new));
        } else {
            peers.after(random.nextInt(2500));
        }
    }

    private Element parameter(IsupParameter type) {
        return switch (type) {
            case SUBSEQUENT_NUMBER -> Build.element(type, ADDRESS_SIGNALS, any(List.of("1", "234", "F")));
            case CAUSE_INDICATORS -> Cause.of(any(List.of(16, 44))).forTrunk();
            default ->
                Element.of(type)
                        .with(
                                Element.CONTENTS,
                                Octets.of(random.nextInt(8), 0)
                                        .slice(0, type.layout().minimumLength()));
        };
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
