package org.sigcert.codecs.sip;

import static org.assertj.core.api.Assertions.*;
import static org.sigcert.codecs.sip.SdpElement.*;
import static org.sigcert.codecs.sip.SdpFields.*;
import static org.sigcert.codecs.sip.SipElement.*;
import static org.sigcert.codecs.sip.SipFields.*;
import static org.sigcert.codecs.sip.SipSamples.withBody;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sigcert.codecs.message.Composite;
import org.sigcert.codecs.message.Decoded;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.ElementType;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.message.Value;
import org.sigcert.codecs.pcap.Direction;
import org.sigcert.codecs.pcap.Packet;
import org.sigcert.codecs.pcap.PcapngWriter;
import org.sigcert.codecs.testing.Laws;
import org.sigcert.codecs.testing.Tshark;

class SipTest {
    private final Message invite = read(SipSamples.INVITE);

    @Test
    void compactAndFoldedHeadersAreRead() {
        assertThat(invite.type()).isEqualTo(SipMethod.INVITE);
        assertThat(texts(invite, CALL_ID, CSEQ, CSEQ_METHOD, MAX_FORWARDS))
                .containsExactly("a84b@host", "9", "INVITE", "70");
        assertThat(texts(at(invite, VIA), TRANSPORT, HOST, PORT, BRANCH, PARAMETERS))
                .containsExactly("udp", "2001:db8::9", "5060", "z9hG4bK1", ";rport");
        assertThat(texts(at(invite, VIA), FURTHER_VIAS).get(0)).contains("b.example", "c.example");
        assertThat(texts(at(invite, FROM), DISPLAY_NAME, TAG)).containsExactly("A, \"B\"", "88");
        assertThat(texts(at(invite, RECORD_ROUTE), REVERSED))
                .containsExactly("<sip:p3.example;lr>, <sip:p2.example;lr>, <sip:p1.example;lr>");
        assertThat(each(invite, SUPPORTED, TOKEN)).containsExactly("100rel", "precondition");
        assertThat(each(invite, header("P-Early-Media"), TEXT)).containsExactly("supported");
    }

    @Test
    void numbersLoseTheirSeparatorsButGoBackAsTheyCame() {
        Element target = at(invite, REQUEST_URI);
        assertThat(texts(target, NUMBER, SUBADDRESS, USER_TYPE, CAUSE))
                .containsExactly("+441632960001", "12", "phone", "486");
        assertThat(text(target)).isEqualTo("sip:+44-1632-960001;isub=12;npdi@gw.example:5070;user=phone;cause=486");
        assertThat(text(at(invite, TO))).isEqualTo("<tel:+44(1632)960001>");
        assertThat(text(target.with(NUMBER, Value.of("12#")))).startsWith("sip:12%23;");
    }

    @Test
    void identityReasonAndHistoryAreRead() {
        List<Element> identities = invite.all(P_ASSERTED_IDENTITY);
        assertThat(texts(at(identities.get(0), URI), SCHEME, NUMBER, PHONE_CONTEXT, CPC))
                .containsExactly("tel", "960002", "+441632", "payphone");
        assertThat(texts(at(identities.get(1), URI), NUMBER, USER_TYPE)).containsExactly("+441632960002", "phone");
        assertThat(each(invite, PRIVACY, TOKEN)).containsExactly("id", "header");
        assertThat(each(invite, REASON, PROTOCOL)).containsExactly("SIP", "Q.850");
        assertThat(texts(at(invite, REASON), CAUSE, TEXT)).containsExactly("200", "Done, elsewhere");
        assertThat(each(invite, HISTORY_INFO, INDEX)).containsExactly("1", "1.1");
        assertThat(texts(at(invite, HISTORY_INFO, URI, REASON), CAUSE)).containsExactly("302");
        assertThat(texts(at(invite, HISTORY_INFO, URI, PRIVACY), TOKEN)).containsExactly("history");
    }

    @Test
    void mediaInheritFromTheSession() {
        Element sdp = at(invite, SDP);
        assertThat(sdp.number(SESSION_VERSION)).hasValue(3890844527123456789L);
        assertThat(each(sdp, MEDIA, ADDRESS)).containsExactly("192.0.2.1", "2001:db8::1");
        assertThat(sdp.all(MEDIA))
                .extracting(it -> it.number(DIRECTION).orElseThrow())
                .containsExactly((long) SENDONLY, (long) INACTIVE);
        assertThat(each(at(sdp, MEDIA), FORMAT, ENCODING)).containsExactly("PCMA/8000", "CLEARMODE/8000");
        assertThat(texts(at(sdp, MEDIA, ATTRIBUTE), NAME, VALUE)).containsExactly("curr", "qos local none");
        assertThat(at(sdp, MEDIA, BANDWIDTH).number(KILOBITS)).hasValue(64);
    }

    @ParameterizedTest
    @ValueSource(strings = {"video 9/2 UDP/TLS/RTP/SAVPF 96", "application 9 TCP/BFCP *", "image 9 udptl t38"})
    void otherMediaAreRead(String media) {
        Message message =
                read(withBody(SipSamples.RESPONSE_HEAD + "c: application/sdp\n", SipSamples.SDP + "m=" + media));
        assertThat(texts(at(message, SDP).all(MEDIA).get(2), MEDIA_PROTOCOL)).containsExactly(media.split(" ", -1)[2]);
    }

    @Test
    void aBinaryPartKeepsEveryOctet() {
        for (Message message : List.of(
                read(SipSamples.MULTIPART), read(read(SipSamples.MULTIPART).encode()))) {
            assertThat(at(message, SDP)).isEqualTo(at(invite, SDP));
            assertThat(at(message, BODY).value(DATA)).contains(SipSamples.octets(SipSamples.ISUP_PART));
            assertThat(texts(at(message, BODY), CONTENT_TYPE, PARAMETERS))
                    .containsExactly("application/isup", ";version=itu-t92+");
            assertThat(each(at(message, BODY), header("content-disposition"), TEXT))
                    .containsExactly("signal; handling=optional");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "P-Asserted-Identity: <sip:a@b",
                "P-Asserted-Identity: <tel:+>",
                "Contact: <sip:a@b> c",
                "Contact: <sip:a@b:99999>",
                "Reason: Q.850;cause=x",
                "Reason: Q.850;cause=",
                "Privacy:",
                "Require: a b",
                "RSeq: 4294967296",
                "RAck: 1 INVITE",
                "Max-Forwards: 256",
                "History-Info: <sip:a@b?Reason=%3B>",
                "Record-Route: nowhere",
                "Content-Type: sdp",
                "To: <sip:c@d>",
                "CSeq: 2 INVITE",
                "Via: SIP/2.0/UDP"
            })
    void aMalformedHeaderIsAFaultThatNamesIt(String header) {
        Decoded decoded = Sip.CODEC.decode(withBody(SipSamples.RESPONSE_HEAD + header + "\n", ""));
        assertThat(decoded.message()).isPresent();
        assertThat(decoded.faults())
                .singleElement()
                .extracting(Decoded.Fault::cause)
                .asString()
                .startsWith(header.substring(0, header.indexOf(':')));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "i: a84b@host|X: y|Call-ID is missing", "0009|9 BYE|CSeq: it must hold",
                        "INVITE sip|BYE sip|method in CSeq", "t=0 0|t=00|Content-Length is",
                        "c: App|x: App|no Content-Type",
                "t=0 0|i=0 0|t= is missing", "49170|4917x|m= line", "AS:64|AS:6x|b= line", "v=0|v=1|begin with v=0",
                        "c=IN IP4|i=IN IP4|c= is missing",
                "Max-Forwards:|Max Forwards:|not a header", "cause=486 SIP/2.0|cause=486 SIP/3.0|first line"
            })
    void otherDamageIsAFault(String good, String bad, String cause) {
        String text = Text.latin1(SipSamples.INVITE).replace(good, bad);
        assertThat(Sip.CODEC.decode(SipSamples.octets(text)).faults().toString())
                .contains(cause);
    }

    /** The self-test relies on this: a spoilt message must not read as the one that it was made from. */
    @Test
    void aChangeToAnyFieldShowsOrIsRefused() {
        Message plain = read(invite.encode());
        List<Message> changed = new ArrayList<>();
        changeEach(plain, it -> changed.add((Message) it));
        assertThat(changed).hasSizeGreaterThan(80).allSatisfy(message -> {
            try {
                assertThat(Sip.CODEC.decode(message.encode()).wellFormed()).isNotEqualTo(Optional.of(plain));
            } catch (IllegalArgumentException refused) {
                assertThat(refused).hasMessageContaining(": ");
            }
        });
    }

    private static void changeEach(Composite subject, Consumer<Composite> changed) {
        BiConsumer<Map<Field, Value>, List<Element>> rebuilt = (values, elements) -> changed.accept(
                subject instanceof Element element
                        ? new Element(element.type(), values, elements)
                        : new Message(((Message) subject).type(), values, elements));
        subject.values().forEach((field, value) -> {
            Map<Field, Value> values = new LinkedHashMap<>(subject.values());
            values.put(
                    field, value instanceof Value.Whole whole ? Value.of(whole.number() ^ 1) : Value.of(value + "1"));
            if (!field.equals(REVERSED)) {
                rebuilt.accept(values, subject.elements());
            }
        });
        IntStream.range(0, subject.elements().size())
                .forEach(index -> changeEach(subject.elements().get(index), inner -> {
                    List<Element> elements = new ArrayList<>(subject.elements());
                    elements.set(index, (Element) inner);
                    rebuilt.accept(subject.values(), elements);
                }));
    }

    @Test
    void hugeHeadersAreReadWithoutOverflow() {
        for (String filler : List.of("\\\"", "a.", ";x", "<", "%41", "1-", ",", "&a=b")) {
            for (String header : List.of(
                    "m: \"%s\" <sip:a>", "m: <sip:%s@a?a=b>", "m: <tel:%s>", "v: SIP/2.0/UDP %s", "Reason: %s")) {
                Octets octets = withBody(SipSamples.RESPONSE_HEAD + header.formatted(filler.repeat(4000)) + "\n", "");
                assertThat(Laws.ofDecoding(Sip.CODEC, octets).message()).isPresent();
            }
        }
    }

    @Test
    void aValueCannotAddAHeader() {
        assertThatThrownBy(() -> invite.with(CALL_ID, Value.of("a\r\nRoute: <sip:elsewhere>"))
                        .encode())
                .hasMessageContaining("line break");
        assertThatThrownBy(() -> invite.with(TAG, Value.of("1")).encode())
                .hasMessageContaining("no place for the field 'tag'");
    }

    @Test
    void anInviteSharesItsDefaultBranchOnlyWithCancelAndAck() {
        assertThat(List.of(branch(SipMethod.CANCEL, 1), branch(SipMethod.ACK, 1)))
                .containsOnly(branch(SipMethod.INVITE, 1));
        assertThat(List.of(branch(SipMethod.BYE, 1), branch(SipMethod.INVITE, 2)))
                .doesNotContain(branch(SipMethod.INVITE, 1));
    }

    @Test
    void aStreamIsCutByContentLength() {
        Octets first = SipSamples.MULTIPART;
        assertThat(SipFraming.length(first.concat(SipSamples.PRACK))).hasValue(first.length());
        IntStream.range(0, first.length())
                .forEach(cut ->
                        assertThat(SipFraming.length(first.slice(0, cut))).isEmpty());
        assertThat(SipFraming.length(SipSamples.octets("\r\n\r\nBYE"))).hasValue(4);
        assertThatThrownBy(() -> SipFraming.length(SipSamples.octets("BYE sip:a SIP/2.0\r\n\r\n")))
                .hasMessageContaining("Content-Length");
    }

    @Test
    void tsharkReadsWhatWeWrite(@TempDir Path directory) throws IOException {
        Path file = directory.resolve("sip.pcapng");
        // Wireshark takes a visual separator near the country code for a fault.
        Message plain = read(SipSamples.octets(Text.latin1(SipSamples.INVITE).replace("+44-1632-", "+441632")));
        Octets anm = Octets.hex("0900");
        Element isup = Element.of(BODY)
                .with(CONTENT_TYPE, Value.of("application/isup"))
                .with(DATA, anm);
        try (PcapngWriter writer = new PcapngWriter(Files.newOutputStream(file))) {
            for (Message message : List.of(plain.plus(isup), read(SipSamples.PRACK))) {
                writer.write(new Packet("sip", Instant.EPOCH, Direction.OUTBOUND, message.encode(), ""));
            }
        }
        assertThat(Tshark.fields(
                        file,
                        "sip.Method",
                        "sip.from.tag",
                        "sip.Privacy",
                        "sip.reason_cause_sip",
                        "sdp.media.port",
                        "sdp.mime.type",
                        "isup.message_type",
                        "sip.RAck.RSeq.seq",
                        "_ws.malformed"))
                .extracting(it -> String.join("|", it.values()))
                .containsExactly("INVITE|88|id;header|200|49170,5004|PCMA,CLEARMODE|9||", "PRACK|1||||||7|");
    }

    private String branch(SipMethod method, int sequence) {
        Element via = Element.of(VIA).with(HOST, Value.of("a"));
        Message request = new Message(
                method,
                Map.of(CALL_ID, Value.of("c"), CSEQ, Value.of(sequence)),
                List.of(at(invite, REQUEST_URI), via, at(invite, FROM), at(invite, TO)));
        return texts(at(read(request.encode()), VIA), BRANCH).get(0);
    }

    private static Message read(Octets octets) {
        Decoded decoded = Sip.CODEC.decode(octets);
        assertThat(decoded.faults()).isEmpty();
        return decoded.message().orElseThrow();
    }

    private static Element at(Composite parent, ElementType... path) {
        Composite found = parent;
        for (ElementType type : path) {
            found = found.first(type).orElseThrow();
        }
        return (Element) found;
    }

    private static List<String> texts(Composite subject, Field... fields) {
        return Stream.of(fields)
                .map(it -> subject.value(it).map(Value::toString).orElse(""))
                .toList();
    }

    private static List<String> each(Composite parent, ElementType type, Field field) {
        return parent.all(type).stream().map(it -> texts(it, field).get(0)).toList();
    }

    private static String text(Element element) {
        return HeaderWriter.value(element);
    }
}
