package org.sigcert.forms;

/** Input that cannot be used. The message is for the person who gave it: it names the item and the cause. */
public class BadInput extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int LONGEST_QUOTE = 40;

    public BadInput(String message) {
        super(message);
    }

    public BadInput(String message, Throwable cause) {
        super(message, cause);
    }

    /** What someone gave, cut short and without control characters, as a message may repeat it. */
    public static String quote(String text) {
        if (text.isEmpty()) {
            return "nothing";
        }
        String shown = text.codePointCount(0, text.length()) > LONGEST_QUOTE
                ? text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "..."
                : text;
        return '"' + shown.replaceAll("\\p{Cc}", "?") + '"';
    }

    /** The same complaint, with the place (usually a file) in front of each line. */
    public BadInput in(Object place) {
        return new BadInput(place + ": " + String.valueOf(getMessage()).replace("\n", "\n" + place + ": "), this);
    }
}
