package org.sigcert.links.vertx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.embedded.EmbeddedChannel;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SipFramerTest {
    private static final String FIRST = "INFO sip:a SIP/2.0\r\nl: 4\r\n\r\n\r\n\r\n";
    private static final String SECOND = "SIP/2.0 200 OK\r\nContent-Length:\r\n 0\r\n\r\n";

    @Test
    void messagesComeWholeWhereverTheStreamIsCut() {
        String stream = FIRST + "\r\n" + SECOND;
        for (int cut = 0; cut < stream.length(); cut++) {
            assertThat(framed(stream.substring(0, cut), stream.substring(cut))).containsExactly(FIRST, "\r\n", SECOND);
        }
    }

    @Test
    void aStreamWithNoEndOfHeadersIsRefused() {
        assertThatThrownBy(() -> framed("x".repeat(70_000))).hasMessageContaining("longer than 65535 octets");
    }

    private static List<String> framed(String... pieces) {
        EmbeddedChannel channel = new EmbeddedChannel(new SipFramer());
        Stream.of(pieces).forEach(it -> channel.writeInbound(Unpooled.copiedBuffer(it, StandardCharsets.US_ASCII)));
        return channel.inboundMessages().stream()
                .map(it -> ((ByteBuf) it).toString(StandardCharsets.US_ASCII))
                .toList();
    }
}
