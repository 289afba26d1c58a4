package org.sigcert.codecs.sip;

import java.nio.charset.StandardCharsets;
import org.sigcert.codecs.message.Octets;

/** Messages in the spellings that RFC 3261 allows. */
final class SipSamples {
    static final String ISUP_PART = "\u0001\u0000\r\n\r\n\u00ff\u0080--";

    static final String SDP = """
            v=0
            o=gw 2890844526 3890844527123456789 IN IP4 192.0.2.1
            s=
            c=IN IP4 192.0.2.1
            t=0 0
            a=sendonly
            m=audio 49170 RTP/AVP 8 97
            b=AS:64
            a=rtpmap:97 clearmode/8000/1
            a=curr:QoS  local none
            m=image 5004 udptl t38
            c=IN IP6 2001:db8::1
            a=inactive
            """;

    static final Octets INVITE = withBody("""
            INVITE sip:+44-1632-960001;isub=12;npdi@gw.example:5070;user=phone;cause=486 SIP/2.0
            v: SIP / 2.0 / UDP [2001:db8::9]:5060 ; branch=z9hG4bK1 ;rport
            VIA: SIP/2.0/TCP b.example;branch=z9hG4bK2;received=192.0.2.7 ,
             SIP/2.0/UDP c.example;branch=z9hG4bK3
            Record-Route: <sip:p1.example;lr>, <sip:p2.example;lr>
            Record-Route: <sip:p3.example;lr>
            f: "A, \\"B\\"" <sip:anonymous@anonymous.invalid> ; tag = 88
            t :
            \ttel:+44(1632)960001
            i: a84b@host
            CSeq: 0009
              INVITE
            Max-Forwards: 70
            m: Gate Way <sip:gw@192.0.2.1;transport=TCP>;expires=60;+sip.instance="<urn:x:1>"
            P-Asserted-Identity: <tel:960002;phone-context=+441632;cpc=Payphone>, sip:+441632960002@a.example;user=phone
            Privacy: ID; header
            k: 100rel,precondition
            Allow:
            Reason: SIP ;cause=200 ;text="Done, elsewhere", q.850;cause=16
            History-Info: <sip:+441632960003@a.example?Reason=SIP%3Bcause%3D302&Privacy=history>;index=1,
             <sip:+441632960001@a.example;cause=302>;index=1.1;mp=1
            p-early-MEDIA: supported
            c: Application/SDP
            """, SDP.replace("\n", "\r\n"));

    static final String RESPONSE_HEAD = """
            SIP/2.0 183 Session Progress
            Via: SIP/2.0/UDP a.example;branch=z9hG4bK1
            From: sip:a@a.example;tag=1
            To: <sips:b@b.example>;tag=2
            Call-ID: c
            CSeq: 1 INVITE
            """;

    static final Octets MULTIPART = withBody(
            RESPONSE_HEAD + "RSeq: 4000000000\nRequire: 100rel\nContent-Type: multipart/mixed; boundary=\"b 1\"\n",
            ("preamble\n--b 1\nContent-Type: application/sdp\n\n" + SDP + "\n--b 1 \n"
                                    + "Content-Type: application/ISUP; version=itu-t92+\nContent-Disposition: signal; handling=optional\n\n")
                            .replace("\n", "\r\n")
                    + ISUP_PART + "\r\n--b 1--\r\n");

    static final Octets PRACK = withBody("""
            PRACK sip:192.0.2.1 SIP/2.0
            Via: SIP/2.0/UDP a.example;branch=z9hG4bK4
            From: <sip:a@a.example>;tag=1
            To: <urn:service:sos>;tag=2
            Call-ID: c
            CSeq: 2 PRACK
            RAck: 7 1 INVITE
            """, "");

    private SipSamples() {}

    static Octets withBody(String head, String body) {
        return octets(head.replace("\n", "\r\n") + "l: " + body.length() + "\r\n\r\n" + body);
    }

    static Octets octets(String text) {
        return Octets.copyOf(text.getBytes(StandardCharsets.ISO_8859_1));
    }
}
