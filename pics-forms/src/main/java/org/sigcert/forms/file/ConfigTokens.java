package org.sigcert.forms.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sigcert.forms.BadInput;

/** Splits a TTCN-3 configuration file into tokens, and drops its comments. */
final class ConfigTokens {
    enum Kind {
        SECTION,
        ASSIGN,
        STRING,
        WORD,
        /** Any other single character. */
        MARK
    }

    record Token(Kind kind, String text, int line) {
        boolean is(String mark) {
            return kind == Kind.MARK && text.equals(mark);
        }
    }

    private static final Pattern NEXT = Pattern.compile(String.join(
            "|",
            "(?<skip>[\\h\\v\\p{Cf}]++|(?://|#)\\V*+|/\\*(?:[^*]++|\\*(?!/))*+\\*/)",
            "(?<open>/\\*)",
            "\\[\\h*+(?<section>[A-Za-z_]{4,40})\\h*+]",
            "(?<assign>[:&]?=)",
            "\"(?<string>(?:[^\"\\\\]++|\\\\.|\"\")*+)\"",
            "\u201C(?<curled>[^\u201C\u201D\\v]*+)\u201D",
            "(?<word>['\u2018\u2019][\\p{XDigit}\\h]*+['\u2019][A-Za-z]|(?:[^\\h\\v\\p{Cf};:=&\"\u201C{}\\[/#]++|/(?![/*])|:(?!=))++)",
            "(?s:.)"));
    private static final Pattern LINE_END = Pattern.compile("\\r\\n?|\\n");

    private ConfigTokens() {}

    static List<Token> of(String file) {
        List<Token> tokens = new ArrayList<>();
        int line = 1;
        Matcher next = NEXT.matcher(file);
        while (next.find()) {
            if (next.group("open") != null || next.group().equals("\"")) {
                String what = next.group("open") != null ? "comment" : "quotation mark";
                throw new BadInput("line " + line + ": A " + what + " is not closed.");
            }
            if (next.group("skip") == null) {
                tokens.add(token(next, line));
            }
            line += (int) LINE_END.matcher(next.group()).results().count();
        }
        return tokens;
    }

    private static Token token(Matcher match, int line) {
        if (match.group("curled") != null) {
            return new Token(Kind.STRING, match.group("curled"), line);
        }
        for (Kind kind : List.of(Kind.SECTION, Kind.ASSIGN, Kind.STRING, Kind.WORD)) {
            String text = match.group(kind.name().toLowerCase(Locale.ROOT));
            if (text != null) {
                return new Token(kind, text, line);
            }
        }
        return new Token(Kind.MARK, match.group(), line);
    }
}
