package org.sigcert.forms.file;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sigcert.forms.BadInput;
import org.sigcert.forms.file.ConfigTokens.Kind;
import org.sigcert.forms.file.ConfigTokens.Token;

/** Reads the {@code [MODULE_PARAMETERS]} of a TTCN-3 configuration file. Nothing in it is evaluated. */
final class ModuleParameters {
    private static final String SECTION = "MODULE_PARAMETERS";
    private static final Pattern SIGN =
            Pattern.compile("(?im)^\\h*+(?:\\[\\h*+" + SECTION + "\\h*+]|[\\w.*]++\\h*+:=)");
    private static final Pattern SUITE =
            Pattern.compile("(?im)^\\h*+(?://|#)\\h*+suite\\h*+:?=?\\h*+([\\w.-]++)\\h*+$");
    private static final Pattern EXPONENT = Pattern.compile("\\d{1,18}(\\.\\d{1,18})?[eE][+-]?\\d{1,2}");
    private static final Pattern ESCAPE = Pattern.compile("\\\\.|\"\"");

    private final List<Token> tokens;
    private int at;

    private ModuleParameters(List<Token> tokens) {
        this.tokens = tokens;
    }

    static boolean areIn(String file) {
        return SIGN.matcher(file).find();
    }

    static Optional<String> suiteOf(String file) {
        return SUITE.matcher(file).results().map(match -> match.group(1)).findFirst();
    }

    static List<Given> read(String file) {
        return new ModuleParameters(ConfigTokens.of(file)).assignments();
    }

    private List<Given> assignments() {
        List<Given> given = new ArrayList<>();
        boolean inSection = false;
        boolean anySection = false;
        while (at < tokens.size()) {
            Token token = tokens.get(at);
            if (token.kind() == Kind.SECTION) {
                if (token.text().toUpperCase(Locale.ROOT).endsWith("INCLUDE")) {
                    throw new BadInput("line " + token.line()
                            + ": Included files are not read. Copy their parameters into this one.");
                }
                inSection = token.text().equalsIgnoreCase(SECTION);
                anySection = true;
                at++;
            } else if ((inSection || !anySection) && startsAssignment(at)) {
                given.add(assignment());
            } else if (inSection && !token.is(";")) {
                throw new BadInput("line " + token.line() + ": Expected NAME := VALUE, but got "
                        + BadInput.quote(token.text()) + ".");
            } else {
                at++;
            }
        }
        if (given.isEmpty()
                && tokens.stream()
                        .noneMatch(it -> it.kind() == Kind.SECTION && it.text().equalsIgnoreCase(SECTION))) {
            throw new BadInput("The file has no [" + SECTION + "] section.");
        }
        return given;
    }

    private boolean startsAssignment(int index) {
        return tokens.get(index).kind() == Kind.WORD
                && index + 1 < tokens.size()
                && tokens.get(index + 1).kind() == Kind.ASSIGN;
    }

    /** A value ends at a semicolon, or where its line does. It may begin on the next line, and go on after an {@code &}. */
    private Given assignment() {
        Token name = tokens.get(at++);
        boolean appends = tokens.get(at++).text().startsWith("&");
        int from = at;
        int braces = 0;
        while (at < tokens.size() && (braces > 0 || continuesValue(from))) {
            braces += tokens.get(at).is("{") ? 1 : tokens.get(at).is("}") ? -1 : 0;
            at++;
        }
        return new Given(
                "line " + name.line(),
                name.text().substring(name.text().indexOf('.') + 1),
                appends
                        ? Cell.unusable("Give the whole value with :=, since &= is not evaluated.")
                        : value(tokens.subList(from, at)));
    }

    private boolean continuesValue(int from) {
        Token token = tokens.get(at);
        if (token.is(";") || token.kind() == Kind.SECTION || startsAssignment(at)) {
            return false;
        }
        Token before = tokens.get(at - 1);
        return at == from || token.line() == before.line() || token.is("&") || before.is("&");
    }

    private static Cell value(List<Token> value) {
        if (value.isEmpty()
                || (value.size() == 1
                        && value.get(0).kind() == Kind.WORD
                        && value.get(0).text().equalsIgnoreCase("omit"))) {
            return Cell.BLANK;
        }
        if (value.stream().allMatch(token -> token.kind() == Kind.WORD)) {
            return words(value.stream().map(Token::text).collect(Collectors.joining(" ")));
        }
        boolean strings = value.size() % 2 == 1
                && IntStream.range(0, value.size())
                        .allMatch(i -> i % 2 == 0
                                ? value.get(i).kind() == Kind.STRING
                                : value.get(i).is("&"));
        return strings
                ? string(value.stream()
                        .filter(token -> token.kind() == Kind.STRING)
                        .map(Token::text)
                        .toList())
                : Cell.unusable("Expected one plain value. Records, lists, expressions and macros are not evaluated.");
    }

    private static Cell words(String text) {
        if (text.contains("$")) {
            return Cell.unusable("Macros are not evaluated. Write the value itself.");
        }
        // Without a point or a sign, 10E2 may be octets.
        boolean exponent = EXPONENT.matcher(text).matches() && text.matches(".*[.+-].*");
        return new Cell(
                Cell.Kind.TEXT,
                exponent ? new BigDecimal(text).stripTrailingZeros().toPlainString() : text);
    }

    private static Cell string(List<String> parts) {
        StringBuilder text = new StringBuilder();
        for (String part : parts) {
            Matcher escape = ESCAPE.matcher(part);
            while (escape.find()) {
                String meant = escape.group().substring(1);
                if (!"\"'\\?".contains(meant)) {
                    return Cell.unusable("The escape " + BadInput.quote(escape.group())
                            + " is not read. Write \\\\ for a backslash.");
                }
                escape.appendReplacement(text, Matcher.quoteReplacement(meant));
            }
            escape.appendTail(text);
        }
        return new Cell(Cell.Kind.TEXT, text.toString());
    }
}
