package org.sigcert.forms;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** Decodes a text file in whichever encoding an editor saved it. */
public final class SavedText {
    private static final Charset WESTERN = Charset.forName("windows-1252");

    private SavedText() {}

    public static String decode(byte[] file) {
        Charset charset = unicodeForm(HexFormat.of().formatHex(file, 0, Math.min(file.length, 4)));
        try {
            String text = charset.newDecoder().decode(ByteBuffer.wrap(file)).toString();
            return text.replaceFirst("^\\x{FEFF}+", "");
        } catch (CharacterCodingException e) {
            boolean marked = file[0] == (byte) 0xEF;
            if (charset.equals(StandardCharsets.UTF_8) && !marked) {
                return new String(file, WESTERN);
            }
            throw new BadInput("The file starts as " + charset + " text, but is damaged or cut short.", e);
        }
    }

    /** Without a byte-order mark, the zero octets around a first ASCII character tell the form. */
    private static Charset unicodeForm(String start) {
        if (start.matches("fffe0000|..000000")) {
            return Charset.forName("UTF-32LE");
        }
        if (start.matches("0000feff|000000..")) {
            return Charset.forName("UTF-32BE");
        }
        if (start.matches("(fffe|..00).*")) {
            return StandardCharsets.UTF_16LE;
        }
        return start.matches("(feff|00..).*") ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
    }
}
