package org.sigcert.links.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sigcert.links.LinkProfile;
import org.sigcert.links.Network;
import org.sigcert.links.address.HostPort;
import org.sigcert.links.address.LinkAddress;
import org.sigcert.links.testing.End;
import org.sigcert.links.virtual.VirtualNetwork;

class AddressTest {
    private final Network network = new VirtualNetwork();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            127.0.0.1:2905                     | isup | not of the form LAYER+TRANSPORT
            m4ua+tcp://h:1                     | isup | unknown layer 'm4ua'
            m3ua+quic://h:1                    | isup | unknown transport 'quic'
            m3ua+udp://h:1                     | isup | does not run over udp; use sctp or tcp
            lapd+udp://h:1                     | isup | lapd cannot carry isup; use one of m3ua
            m3ua+tcp://h                       | isup | 'h' is not HOST:PORT
            m3ua+tcp://h:65536                 | isup | port 65536
            m3ua+tcp://h:0                     | isup | only be used with listen=true
            m3ua+tcp://h:1?rcc=1               | isup | unknown option 'rcc'; this link takes asp-id
            m3ua+tcp://h:1?homes=a             | isup | unknown option 'homes'
            m3ua+sctp://h:1?homes=a            | isup | give that with local
            m3ua+tcp://h:1?rc=1&rc=2           | isup | given twice
            m3ua+tcp://h:1?listen              | isup | NAME=VALUE
            m3ua+tcp://h:1?listen=yes          | isup | one of false, true
            m3ua+tcp://h:1?listen=true&local=h:2 | isup | leave out local
            m3ua+tcp://h:1?dpc=16384           | isup | from 0 to 16383
            m3ua+tcp://h:1?exchange=double     | isup | needs role=ipsp
            lapd+udp://h:1?t200=0              | dss1 | seconds above 0
            lapd+udp://h:1?access=primary      | dss1 | has one terminal, but 2 are needed
            lapd+udp://h:1?tei=3,3             | dss1 | 2 different TEIs
            """)
    void namesTheAddressAndTheCause(String address, String payload, String cause) {
        LinkProfile profile = new LinkProfile(payload, LinkProfile.Side.USER, 2, Map.of());
        assertThatThrownBy(() -> network.open(address, profile, new End()))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll(address, cause);
    }

    @Test
    void theAddressOverridesTheProfileWhoseOtherDefaultsAreIgnored() {
        LinkAddress address =
                LinkAddress.parse(" m3ua+tcp://[::1]:2905/?dpc=2-3-4 ", Map.of("dpc", "1", "opc", "5", "x", "y"));
        assertThat(address.at()).isEqualTo(new HostPort("::1", 2905));
        assertThat(address.options().pointCode("dpc")).contains(2 * 2048 + 3 * 8 + 4);
        assertThat(address.options().pointCode("opc")).contains(5);
        address.options().refuseUnknown();
    }
}
