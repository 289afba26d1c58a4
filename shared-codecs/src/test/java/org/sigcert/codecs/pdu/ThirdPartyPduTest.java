package org.sigcert.codecs.pdu;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sigcert.codecs.lapd.LapdFrame;
import org.sigcert.codecs.lapd.LapdFrame.FrameType;
import org.sigcert.codecs.lapd.TeiMessage;
import org.sigcert.codecs.m2pa.M2paMessage;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.mtp3.Mtp3Message;

/** Octets that other stacks sent: libpri 1.6.0, libss7 2.0.0, and an independent M2PA. */
class ThirdPartyPduTest {
    @ParameterizedTest
    @CsvSource({
        "feff030f000006ff, REMOVE, 0, 127",
        "feff030f12340281, ASSIGNED, 0x1234, 64",
        "feff030f56780283, ASSIGNED, 0x5678, 65"
    })
    void teiManagement(String hex, TeiMessage.Action action, int reference, int tei) {
        TeiMessage message = new TeiMessage(action, reference, tei);
        LapdFrame frame = new LapdFrame(63, true, 127, FrameType.UI, false, 0, 0, message.encode());
        assertThat(LapdFrame.decode(Octets.hex(hex)).value()).contains(frame);
        assertThat(TeiMessage.decode(Octets.hex(hex).from(3)).value()).contains(message);
        assertThat(frame.encode()).hasToString(hex);
    }

    @ParameterizedTest
    @CsvSource({
        "010180000011a032353634323836323838, 1, 11a032353634323836323838",
        "010180000021206162, 1, 21206162",
        "000180000017, 0, 17"
    })
    void mtp3Management(String hex, int si, String payload) {
        Mtp3Message message = new Mtp3Message(0, 0, si, 1, 2, 0, Octets.hex(payload));
        assertThat(Mtp3Message.decode(Octets.hex(hex)).value()).contains(message);
        assertThat(message.encode()).hasToString(hex);
    }

    @ParameterizedTest
    @CsvSource({
        "01000b020000001400ffffff00ffffff00000009, OUT_OF_SERVICE",
        "01000b020000001400ffffff00ffffff00000001, ALIGNMENT",
        "01000b020000001400ffffff00ffffff00000003, PROVING_EMERGENCY",
        "01000b020000001400ffffff00ffffff00000004, READY"
    })
    void m2paLinkStatus(String hex, M2paMessage.State state) {
        M2paMessage message = new M2paMessage.LinkStatus(0xffffff, 0xffffff, state);
        assertThat(M2paMessage.decode(Octets.hex(hex)).value()).contains(message);
        assertThat(message.encode()).hasToString(hex);
    }

    @ParameterizedTest
    @CsvSource({
        "01000b010000001c00ffffff00000000008102400000114000010203, 0xffffff, 0, 1, 1, 0",
        "01000b010000001c0000000000000000008101800000214000010203, 0, 0, 1, 2, 0",
        "01000b010000001700000001000000020080024000f017, 1, 2, 0, 1, 15",
        "01000b010000003700000002000000030085024000100100010000000a00020907039094032143650a07031094035634121d038090a300,"
                + " 2, 3, 5, 1, 1",
        "01000b010000001c0000000300000003008501800010010006000000, 3, 3, 5, 2, 1",
        "01000b010000001b000000030000000400850180001001002c0100, 3, 4, 5, 2, 1",
        "01000b010000001a000000030000000500850180001001000900, 3, 5, 5, 2, 1",
        "01000b010000001e000000050000000400850240001001000c0200028a90, 5, 4, 5, 1, 1",
        "01000b010000001a000000040000000600850180001001001000, 4, 6, 5, 2, 1"
    })
    void m2paUserData(String hex, int bsn, int fsn, int si, int opc, int sls) {
        Mtp3Message carried =
                new Mtp3Message(2, 0, si, 3 - opc, opc, sls, Octets.hex(hex).from(22));
        M2paMessage message = new M2paMessage.UserData(bsn, fsn, 0, carried.encode());
        assertThat(M2paMessage.decode(Octets.hex(hex)).value()).contains(message);
        assertThat(message.encode()).hasToString(hex);
    }

    @Test
    void m2paAcknowledgementWithoutData() {
        Octets octets = Octets.hex("01000b01000000100000000100000001");
        M2paMessage message = new M2paMessage.UserData(1, 1, 0, Octets.EMPTY);
        assertThat(M2paMessage.decode(octets).value()).contains(message);
        assertThat(message.encode()).isEqualTo(octets);
    }
}
