package org.sigcert.codecs.sip;

import static org.sigcert.codecs.sip.SdpFields.*;

import gov.nist.javax.sdp.fields.BandwidthField;
import gov.nist.javax.sdp.fields.MediaField;
import gov.nist.javax.sdp.parser.BandwidthFieldParser;
import gov.nist.javax.sdp.parser.ConnectionFieldParser;
import gov.nist.javax.sdp.parser.MediaFieldParser;
import java.text.ParseException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.FieldValues;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.message.Value;

/**
 * Reads a session description. Lines that bear on no call, such as e= and p=, show only in the decoded tree. The
 * library's parsers print to standard error when they fail, so each line's outline is checked first.
 */
final class SdpReader {
    /** The static payload types of RFC 3551 that a gateway may use. */
    private static final Map<String, String> STATIC_ENCODINGS = Map.of(
            "0",
            "PCMU/8000",
            "3",
            "GSM/8000",
            "4",
            "G723/8000",
            "8",
            "PCMA/8000",
            "9",
            "G722/8000",
            "13",
            "CN/8000",
            "15",
            "G728/8000",
            "18",
            "G729/8000",
            "31",
            "H261/90000",
            "34",
            "H263/90000");

    private static final Pattern CONNECTION_LINE = Pattern.compile("c=IN +IP[46] +[\\w.:-]+(/\\d{1,3}){0,2}");
    private static final Pattern BANDWIDTH_LINE = Pattern.compile("b=[\\w-]+:\\d{1,9}");
    private static final Pattern MEDIA_LINE =
            Pattern.compile("m=[\\w-]+ +\\d{1,5}(/[1-9]\\d?)? +[\\w.-]+(/[\\w.-]+){0,4} +[\\w.*+ -]+");
    private static final Pattern RTPMAP = Pattern.compile("\\d+ +[\\w.+-]+/\\d+(/\\d+)?");
    private static final Pattern ONE_CHANNEL = Pattern.compile("(/\\d+)/1$");
    private static final Pattern SPACES = Pattern.compile(" +");
    private static final Alphabet VISIBLE = new Alphabet("[!-~]");
    private static final Set<String> PRECONDITIONS = Set.of("curr", "des", "conf");

    /** The session, or one of its media descriptions. */
    private record Level(Map<Field, Value> values, List<Element> elements) {
        Level() {
            this(new FieldValues(4), new ArrayList<>());
        }
    }

    private final Level session = new Level();
    private final List<Level> media = new ArrayList<>();
    private final Set<Character> seen = new HashSet<>();
    private Level current = session;

    private SdpReader() {}

    static Element read(Octets octets, int from, int to, Findings findings) {
        SdpReader reader = new SdpReader();
        int faultsBefore = findings.faults().size();
        int at = from;
        for (String raw : Text.latin1(octets.slice(from, to)).split("\n", -1)) {
            String line = Text.of(octets, at, at + raw.length()).trim();
            if (!line.isEmpty()) {
                findings.line(
                        line.substring(0, 1),
                        line.substring(Math.min(2, line.length())),
                        at,
                        at + raw.length(),
                        List.of());
                try {
                    reader.line(line);
                } catch (Malformed e) {
                    findings.fault(at, "SDP: " + e.reason);
                }
            }
            at += raw.length() + 1;
        }
        reader.missing().forEach(it -> findings.fault(from, "SDP: the line " + it + "= is missing"));
        findings.gather("SDP", "", from, to);
        return findings.faults().size() == faultsBefore
                ? reader.description()
                : Element.of(SdpElement.SDP).with(Element.CONTENTS, octets.slice(from, to));
    }

    private void line(String line) throws Malformed {
        char kind = line.charAt(0);
        if (!line.startsWith("=", 1) || "vosiuepcbtrzkam".indexOf(kind) < 0 || hasControl(line)) {
            throw new Malformed("a line is of no known kind");
        }
        if (seen.isEmpty() != line.equals("v=0") || (!seen.add(kind) && "vos".indexOf(kind) >= 0)) {
            seen.add('v');
            throw new Malformed("it must begin with v=0, and have v=, o= and s= once");
        }
        switch (kind) {
            case 'o' -> origin(SPACES.split(line.substring(2), -1));
            case 'c' -> current.values().put(ADDRESS, Malformed.unless("a valid c= line", () -> connection(line)));
            case 'b' -> current.elements().add(Malformed.unless("a valid b= line", () -> bandwidth(line)));
            case 'm' -> {
                current = new Level();
                media.add(current);
                Malformed.unless("a valid m= line", () -> media(line));
            }
            case 'a' -> attribute(line.substring(2).split(":", 2));
            default -> {}
        }
    }

    private static boolean hasControl(String line) {
        for (int i = 0; i < line.length(); i++) {
            if (line.charAt(i) < ' ' && line.charAt(i) != '\t') {
                return true;
            }
        }
        return false;
    }

    /** Not by the library, which cuts long numbers short. */
    private void origin(String[] words) throws Malformed {
        if (words.length != 6 || !Text.isDigits(words[1]) || !Text.isDigits(words[2])) {
            throw new Malformed("it is not a valid o= line");
        }
        session.values().put(SESSION_ID, Value.of(words[1]));
        session.values().put(SESSION_VERSION, Text.number(words[2], SESSION_VERSION));
    }

    private static Value connection(String line) throws ParseException, Malformed {
        if (!CONNECTION_LINE.matcher(line).matches()) {
            throw new Malformed("it is not a valid c= line");
        }
        // The library reads an IPv6 address as a host with a port.
        return Value.of(
                line.contains(":")
                        ? line.replaceAll(".* |/.*", "")
                        : new ConnectionFieldParser(line + "\n")
                                .connectionField()
                                .getConnectionAddress()
                                .getAddress()
                                .getAddress());
    }

    private static Element bandwidth(String line) throws ParseException, Malformed {
        if (!BANDWIDTH_LINE.matcher(line).matches()) {
            throw new Malformed("it is not a valid b= line");
        }
        BandwidthField field = new BandwidthFieldParser(line + "\n").bandwidthField();
        return Element.of(SdpElement.BANDWIDTH)
                .with(BANDWIDTH_TYPE, Value.of(field.getBwtype().toUpperCase(Locale.ROOT)))
                .with(KILOBITS, field.getBandwidth());
    }

    private Level media(String line) throws ParseException, Malformed {
        if (!MEDIA_LINE.matcher(line).matches()) {
            throw new Malformed("it is not a valid m= line");
        }
        MediaField field = new MediaFieldParser(line + "\n").mediaField();
        current.values().put(MEDIA_TYPE, Value.of(Text.lower(field.getMedia())));
        current.values().put(MEDIA_PORT, Text.number(Integer.toString(field.getPort()), MEDIA_PORT));
        current.values()
                .put(MEDIA_PROTOCOL, Value.of(field.getProto().equalsIgnoreCase("udptl") ? "udptl" : field.getProto()));
        for (Object payload : field.getFormats()) {
            Element format = Element.of(SdpElement.FORMAT).with(PAYLOAD, Value.of(payload.toString()));
            String encoding = field.getProto().startsWith("RTP/") ? STATIC_ENCODINGS.get(payload.toString()) : null;
            current.elements().add(encoding == null ? format : format.with(ENCODING, Value.of(encoding)));
        }
        return current;
    }

    private void attribute(String[] sides) throws Malformed {
        String name = sides[0];
        String value = sides.length > 1 ? sides[1].trim() : "";
        if (!VISIBLE.spells(name)) {
            throw new Malformed("an attribute has no valid name");
        }
        if (DIRECTIONS.contains(name)) {
            current.values().put(DIRECTION, Value.of(DIRECTIONS.indexOf(name)));
        } else if (!name.equals("rtpmap") || !mapped(value)) {
            Element attribute = Element.of(SdpElement.ATTRIBUTE).with(NAME, Value.of(name));
            String plain = PRECONDITIONS.contains(name) ? Text.lower(value).replaceAll("\\s+", " ") : value;
            current.elements().add(value.isEmpty() ? attribute : attribute.with(VALUE, Value.of(plain)));
        }
    }

    /** False if the media line does not list this payload. */
    private boolean mapped(String rtpmap) throws Malformed {
        if (!RTPMAP.matcher(rtpmap).matches()) {
            throw new Malformed("it is not a valid rtpmap");
        }
        String[] words = SPACES.split(rtpmap, 2);
        Value encoding =
                Value.of(ONE_CHANNEL.matcher(words[1].toUpperCase(Locale.ROOT)).replaceFirst("$1"));
        Predicate<Element> named = it -> it.value(PAYLOAD).equals(Optional.of(Value.of(words[0])));
        current.elements().replaceAll(it -> named.test(it) ? it.with(ENCODING, encoding) : it);
        return current.elements().stream().anyMatch(named);
    }

    private List<Character> missing() {
        boolean unaddressed = !session.values().containsKey(ADDRESS)
                && media.stream()
                        .anyMatch(it -> !it.values().containsKey(ADDRESS)
                                && !Value.of(0).equals(it.values().get(MEDIA_PORT)));
        return Stream.of('v', 'o', 's', 't', 'c')
                .filter(it -> it == 'c' ? unaddressed : !seen.contains(it))
                .toList();
    }

    private Element description() {
        Value direction = Objects.requireNonNullElse(session.values().remove(DIRECTION), Value.of(SENDRECV));
        for (Level level : media) {
            level.values().putIfAbsent(DIRECTION, direction);
            Optional.ofNullable(session.values().get(ADDRESS))
                    .ifPresent(it -> level.values().putIfAbsent(ADDRESS, it));
            session.elements().add(new Element(SdpElement.MEDIA, level.values(), level.elements()));
        }
        return new Element(SdpElement.SDP, session.values(), session.elements());
    }
}
