package org.sigcert.codecs.sip;

import java.util.regex.Pattern;

/** A set of ASCII characters, which checks a text far faster than the regular expression that defines it. */
final class Alphabet {
    private final boolean[] members = new boolean[128];

    Alphabet(String characterClass) {
        Pattern pattern = Pattern.compile(characterClass);
        for (char next = 0; next < members.length; next++) {
            members[next] = pattern.matcher(String.valueOf(next)).matches();
        }
    }

    /** Whether the text has some characters, and only these. */
    boolean spells(String text) {
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (next >= members.length || !members[next]) {
                return false;
            }
        }
        return !text.isEmpty();
    }
}
