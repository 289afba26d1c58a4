package org.sigcert.portal.reports;

import java.security.SecureRandom;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Locale;

/** The numbers of issued documents: 60 random bits each, so that one says nothing about any other. */
final class DocumentNumbers {
    /** No I, L, O or U: a number is read aloud and typed from paper. */
    private static final String LETTERS = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";

    private static final int LENGTH = 12;
    private static final SecureRandom RANDOM = new SecureRandom();

    private DocumentNumbers() {}

    static String next(Instant at) {
        StringBuilder number =
                new StringBuilder("SC" + at.atOffset(ZoneOffset.UTC).getYear());
        RANDOM.ints(LENGTH, 0, LETTERS.length()).forEach(it -> number.append(LETTERS.charAt(it)));
        return asPrinted(number.toString());
    }

    /** Whatever the letter case and the separators, and with O, I and L read as the digits that they resemble. */
    static String asPrinted(String typed) {
        return typed.toUpperCase(Locale.ROOT)
                .replaceAll("[^A-Z0-9]", "")
                .replace('O', '0')
                .replaceAll("[IL]", "1")
                .replaceFirst("^SC(.{4})(.{4})(.{4})(.{4})$", "SC-$1-$2-$3-$4");
    }
}
