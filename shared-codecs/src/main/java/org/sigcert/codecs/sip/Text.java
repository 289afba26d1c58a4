package org.sigcert.codecs.sip;

import java.math.BigInteger;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.message.Value;

/** The small rules of SIP's text. */
final class Text {
    static final String CRLF = "\r\n";
    static final String TOKEN = "[A-Za-z0-9.!%*_+`'~-]+";

    private static final Alphabet TOKEN_CHARACTERS = new Alphabet(TOKEN);
    private static final Alphabet DIGITS = new Alphabet("\\d");
    private static final Pattern QUOTED_PAIR = Pattern.compile("\\\\(.)", Pattern.DOTALL);

    private Text() {}

    static Octets octets(String text) {
        return Octets.copyOf(text.getBytes(StandardCharsets.UTF_8));
    }

    static String of(Octets octets) {
        return of(octets, 0, octets.length());
    }

    static String of(Octets octets, int from, int to) {
        return octets.text(from, to, StandardCharsets.UTF_8);
    }

    /** One character for each octet, so that offsets carry over. */
    static String latin1(Octets octets) {
        return octets.text(0, octets.length(), StandardCharsets.ISO_8859_1);
    }

    static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    static boolean isToken(String text) {
        return TOKEN_CHARACTERS.spells(text);
    }

    static boolean isDigits(String text) {
        return DIGITS.spells(text);
    }

    static Value number(String digits, Field field) throws Malformed {
        if (!isDigits(digits) || digits.length() > 100 || new BigInteger(digits).bitLength() > field.bits()) {
            throw new Malformed("the " + field + " is not a number of at most " + field.bits() + " bits");
        }
        return Value.of(Long.parseLong(digits));
    }

    /** The values of a list. A comma within quotes or angle brackets parts nothing. */
    static List<String> values(String list) {
        List<String> values = new ArrayList<>();
        int start = 0;
        char closer = 0;
        for (int i = 0; i < list.length(); i++) {
            char next = list.charAt(i);
            if (closer == '"' && next == '\\') {
                i++;
            } else if (closer != 0) {
                closer = next == closer ? 0 : closer;
            } else if (next == '"' || next == '<') {
                closer = next == '<' ? '>' : next;
            } else if (next == ',') {
                values.add(list.substring(start, i).trim());
                start = i + 1;
            }
        }
        values.add(list.substring(start).trim());
        return values;
    }

    static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    static String withoutBackslashes(String text) {
        return QUOTED_PAIR.matcher(text).replaceAll("$1");
    }

    static String escaped(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
    }

    static String unescaped(String text) {
        return text.indexOf('%') < 0 ? text : URLDecoder.decode(text.replace("+", "%2B"), StandardCharsets.UTF_8);
    }

    static String bracketed(String host) {
        return host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host;
    }

    static String unbracketed(String host) {
        return host.startsWith("[") && host.endsWith("]") ? host.substring(1, host.length() - 1) : host;
    }
}
