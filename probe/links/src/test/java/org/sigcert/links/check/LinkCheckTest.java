package org.sigcert.links.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sigcert.links.LinkProfile;
import org.sigcert.links.Step;
import org.sigcert.links.testing.End;
import org.sigcert.links.testing.Pairing;
import org.sigcert.links.virtual.VirtualNetwork;

class LinkCheckTest {
    private final VirtualNetwork network = new VirtualNetwork();

    private LinkCheck.Result check(String address, LinkProfile profile) {
        CompletableFuture<LinkCheck.Result> result = LinkCheck.run(network, address, profile, Duration.ofSeconds(20));
        assertThat(network.runUntil(result::isDone, Duration.ofSeconds(21))).isTrue();
        return result.join();
    }

    @ParameterizedTest
    @MethodSource("org.sigcert.links.testing.Pairing#all")
    void passesAWorkingLinkAndClosesIt(Pairing pairing) {
        End far = End.open(network, pairing.far(7), pairing.farProfile());
        LinkCheck.Result result = check(pairing.near(7), pairing.nearProfile());
        assertThat(result.ok()).isTrue();
        assertThat(result.steps()).hasSizeGreaterThan(1).allMatch(Step::ok);
        network.runFor(Duration.ofMinutes(1));
        int heard = far.frames.size();
        network.runFor(Duration.ofMinutes(1));
        assertThat(far.frames.subList(heard, far.frames.size())).noneMatch(End.Frame::inbound);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            m3ua+ftp://h:1             | m3ua+tcp://h:1?            | address | unknown transport
            m3ua+tcp://h:2             | m3ua+tcp://h:1?            | tcp     | connection refused by h:2
            m3ua+tcp://h:2?listen=true | m3ua+tcp://h:1?            | tcp     | nothing has come
            m3ua+tcp://h:1?rc=1        | m3ua+tcp://h:1?rc=2        | m3ua    | invalid routing context
            m3ua+tcp://h:1?role=sgp    | m3ua+tcp://h:1?            | m3ua    | option role
            m3ua+tcp://h:1             | m3ua+tcp://h:1?role=asp    | m3ua    | option role
            m3ua+tcp://h:1             | m2pa+tcp://h:1?            | m3ua    | something that is not M3UA
            m3ua+tcp://h:1?dpc=3       | m3ua+tcp://h:1?opc=2       | route   | point code 3 cannot be reached
            m2pa+tcp://h:1             | m3ua+tcp://h:1?            | m2pa    | not M2PA
            m2pa+tcp://h:1             | m2pa+tcp://h:1?            | mtp3    | set the options opc and dpc
            m2pa+tcp://h:1?opc=1&dpc=3 | m2pa+tcp://h:1?opc=2&dpc=1 | mtp3    | calls for opc=1 dpc=2 ni=0 slc=0
            mtp2+udp://h:1?opc=1&dpc=2 | mtp2+udp://h:1?opc=2&dpc=1&ni=2 | mtp3 | calls for opc=1 dpc=2 ni=2
            mtp2+udp://h:1             | mtp2+udp://h:1?fcs=true    | mtp2    | option fcs
            mtp2+udp://h:2             | mtp2+udp://h:1?            | mtp2    | nothing has come back
            lapd+udp://h:2             | lapd+udp://h:1?            | tei     | no TEI was assigned
            lapd+udp://h:1             | lapd+udp://h:1?access=primary | tei  | far end uses TEI 0
            iua+tcp://h:1?interface=1  | iua+tcp://h:1?interface=2  | iua     | option interface
            iua+tcp://h:1              | iua+tcp://h:1?access=primary | iua   | option tei
            """)
    void saysWhereALinkStoppedAndWhy(String near, String far, String layer, String cause) {
        boolean isdn = near.startsWith("lapd") || near.startsWith("iua");
        End.open(network, far + "&listen=true", isdn ? End.NETWORK : End.ISUP);
        LinkCheck.Result result = check(near, isdn ? End.terminals(1) : End.ISUP);
        assertThat(result.ok()).isFalse();
        Step last = result.steps().get(result.steps().size() - 1);
        assertThat(result.steps()).filteredOn(step -> !step.ok()).containsExactly(last);
        assertThat(last.layer() + ": " + last.detail()).startsWith(layer + ": ").contains(cause);
    }
}
