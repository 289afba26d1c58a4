package org.sigcert.forms.file;

import java.util.Locale;

/** A value as a file holds it, before its item's type is known. */
record Cell(Kind kind, String text) {
    static final Cell BLANK = new Cell(Kind.BLANK, "");

    enum Kind {
        /** No answer, which is not the same as an empty one. */
        BLANK,
        TEXT,
        /** A spreadsheet took it for a number, so it may have lost zeros. */
        NUMBER,
        /** The text is the cause. */
        UNUSABLE
    }

    /** What was typed into a table, with any space around it and any guard against formulas. */
    static Cell typed(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isSpace(text.charAt(from))) {
            from++;
        }
        while (from < to && isSpace(text.charAt(to - 1))) {
            to--;
        }
        return from == to ? BLANK : new Cell(Kind.TEXT, Spelling.read(text.substring(from, to)));
    }

    static Cell unusable(String cause) {
        return new Cell(Kind.UNUSABLE, cause);
    }

    boolean isBlank() {
        return kind == Kind.BLANK;
    }

    /** In lower case, and without the marks that people put around a heading. */
    String heading() {
        return text.length() > 40
                ? ""
                : text.toLowerCase(Locale.ROOT)
                        .replaceAll("[\\h\\v_#:*-]+", " ")
                        .strip();
    }

    private static boolean isSpace(char character) {
        return Character.isWhitespace(character)
                || Character.isSpaceChar(character)
                || Character.getType(character) == Character.FORMAT;
    }
}
