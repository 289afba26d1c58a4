package org.sigcert.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.sigcert.codecs.capture.CapturedMessage;
import org.sigcert.codecs.capture.Route;
import org.sigcert.codecs.capture.Summary;
import org.sigcert.codecs.pcap.Direction;

/** Prints each message of a capture on one line, as {@code key=value} words or as a JSON object. */
final class MessageLines {
    private static final int BATCH = 1 << 15;
    private static final int NANOS_PER_SECOND = 1_000_000_000;

    private final PrintWriter out;
    private final boolean json;
    private final StringBuilder text = new StringBuilder(2 * BATCH);
    private long second = Long.MIN_VALUE;
    private String secondText = "";

    MessageLines(PrintWriter out, boolean json) {
        this.out = out;
        this.json = json;
    }

    void print(CapturedMessage message) {
        Summary summary = Summary.of(message);
        text.append(json ? "{\"frame\":" : "").append(message.frame()).append(json ? ",\"time\":\"" : " ");
        time(message.time());
        text.append(json ? "\",\"protocol\":\"" : " ").append(summary.protocol());
        text.append(json ? "\",\"message\":\"" : " ");
        escaped(summary.message());
        text.append(json ? "\"" : "");
        number(Key.CIC, summary.cic());
        number(Key.CALL_REFERENCE, summary.callReference());
        string(Key.CALLED, summary.called());
        string(Key.CALLING, summary.calling());
        number(Key.CAUSE, summary.cause());
        route(message.route());
        if (message.direction() != Direction.UNKNOWN) {
            string(Key.DIRECTION, message.direction() == Direction.INBOUND ? "in" : "out");
        }
        if (!summary.faults().isEmpty()) {
            string(Key.FAULT, summary.faults().get(0).toString());
        }
        text.append(json ? "}\n" : "\n");
        if (text.length() >= BATCH) {
            flush();
        }
    }

    /** @throws UncheckedIOException if the disk is full or nobody reads any more, so that decoding stops */
    void flush() {
        out.append(text);
        text.setLength(0);
        if (out.checkError()) {
            throw new UncheckedIOException("The output cannot be written.", new IOException());
        }
    }

    private void route(Route route) {
        if (route instanceof Route.PointCodes codes) {
            key(Key.OPC).append(codes.opc());
            key(Key.DPC).append(codes.dpc());
        } else if (route instanceof Route.DataLink link) {
            key(Key.TEI).append(link.tei());
        } else if (route instanceof Route.Addresses addresses) {
            string(Key.SOURCE, addresses.source());
            string(Key.DESTINATION, addresses.destination());
        }
    }

    /** Formatting a date costs more than decoding a message, so it is done once for each second. */
    private void time(Instant time) {
        if (time.getEpochSecond() != second) {
            second = time.getEpochSecond();
            secondText = Instant.ofEpochSecond(second).toString().replace("Z", "");
        }
        int point = text.append(secondText).length();
        // The leading 1 keeps the fraction's zeros, and makes way for the point.
        text.append(NANOS_PER_SECOND + time.getNano()).append('Z').setCharAt(point, '.');
    }

    private void number(Key key, @Nullable Long value) {
        if (value != null) {
            key(key).append(value.longValue());
        }
    }

    private void string(Key key, @Nullable String value) {
        if (value != null) {
            String quote = json || value.contains(" ") ? "\"" : "";
            key(key).append(quote);
            escaped(value);
            text.append(quote);
        }
    }

    private StringBuilder key(Key key) {
        return text.append(json ? key.json : key.plain);
    }

    /** In plain lines too, so that what equipment sent can neither break the line nor steer a terminal. */
    private void escaped(String value) {
        for (int i = 0; i < value.length(); i++) {
            char character = value.charAt(i);
            if (character < ' ' || character > '~' || character == '"' || character == '\\') {
                value.chars().forEach(this::escaped);
                return;
            }
        }
        text.append(value);
    }

    private void escaped(int character) {
        if (Character.isISOControl(character)) {
            text.append("\\u").append(HexFormat.of().toHexDigits((short) character));
        } else {
            text.append(character == '"' || character == '\\' ? "\\" : "").append((char) character);
        }
    }

    private enum Key {
        CIC("cic"),
        CALL_REFERENCE("callReference"),
        CALLED("called"),
        CALLING("calling"),
        CAUSE("cause"),
        OPC("opc"),
        DPC("dpc"),
        TEI("tei"),
        SOURCE("source"),
        DESTINATION("destination"),
        DIRECTION("direction"),
        FAULT("fault");

        final String json;
        final String plain;

        Key(String name) {
            json = ",\"" + name + "\":";
            plain = " " + name + "=";
        }
    }
}
