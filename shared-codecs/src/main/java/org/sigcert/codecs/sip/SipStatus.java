package org.sigcert.codecs.sip;

import static java.util.Map.entry;

import java.util.Map;
import org.sigcert.codecs.message.MessageType;
import org.sigcert.codecs.message.Protocol;

/** A kind of response: one status code or, for a pattern, a range of them. */
public record SipStatus(int lowest, int highest) implements MessageType {
    /** Leaves out 100 Trying, which says nothing about the call. */
    public static final SipStatus PROVISIONAL = new SipStatus(101, 199);

    public static final SipStatus SUCCESS = new SipStatus(200, 299);
    public static final SipStatus FAILURE = new SipStatus(300, 699);
    public static final SipStatus ANY = new SipStatus(100, 699);

    private static final Map<Integer, String> PHRASES = Map.ofEntries(
            entry(100, "Trying"),
            entry(180, "Ringing"),
            entry(181, "Call Is Being Forwarded"),
            entry(182, "Queued"),
            entry(183, "Session Progress"),
            entry(200, "OK"),
            entry(202, "Accepted"),
            entry(300, "Multiple Choices"),
            entry(301, "Moved Permanently"),
            entry(302, "Moved Temporarily"),
            entry(305, "Use Proxy"),
            entry(380, "Alternative Service"),
            entry(400, "Bad Request"),
            entry(401, "Unauthorized"),
            entry(402, "Payment Required"),
            entry(403, "Forbidden"),
            entry(404, "Not Found"),
            entry(405, "Method Not Allowed"),
            entry(406, "Not Acceptable"),
            entry(407, "Proxy Authentication Required"),
            entry(408, "Request Timeout"),
            entry(410, "Gone"),
            entry(413, "Request Entity Too Large"),
            entry(414, "Request-URI Too Long"),
            entry(415, "Unsupported Media Type"),
            entry(416, "Unsupported URI Scheme"),
            entry(420, "Bad Extension"),
            entry(421, "Extension Required"),
            entry(423, "Interval Too Brief"),
            entry(433, "Anonymity Disallowed"),
            entry(480, "Temporarily Unavailable"),
            entry(481, "Call/Transaction Does Not Exist"),
            entry(482, "Loop Detected"),
            entry(483, "Too Many Hops"),
            entry(484, "Address Incomplete"),
            entry(485, "Ambiguous"),
            entry(486, "Busy Here"),
            entry(487, "Request Terminated"),
            entry(488, "Not Acceptable Here"),
            entry(491, "Request Pending"),
            entry(493, "Undecipherable"),
            entry(500, "Server Internal Error"),
            entry(501, "Not Implemented"),
            entry(502, "Bad Gateway"),
            entry(503, "Service Unavailable"),
            entry(504, "Server Time-out"),
            entry(505, "Version Not Supported"),
            entry(513, "Message Too Large"),
            entry(580, "Precondition Failure"),
            entry(600, "Busy Everywhere"),
            entry(603, "Decline"),
            entry(604, "Does Not Exist Anywhere"),
            entry(606, "Not Acceptable"));

    public static SipStatus of(int code) {
        return new SipStatus(code, code);
    }

    static String phrase(int code) {
        return PHRASES.getOrDefault(code, "Response");
    }

    @Override
    public Protocol protocol() {
        return Sip.CODEC;
    }

    /** The status code. A range gives the digits of both its ends. */
    @Override
    public int code() {
        return lowest == highest ? lowest : lowest * 1000 + highest;
    }

    @Override
    public String title() {
        return lowest == highest ? lowest + " " + phrase(lowest) : "response " + lowest + "-" + highest;
    }

    @Override
    public boolean covers(MessageType other) {
        return other instanceof SipStatus status && lowest <= status.lowest && status.highest <= highest;
    }

    @Override
    public String toString() {
        return title();
    }
}
