package org.sigcert.codecs.table;

import java.util.List;
import java.util.stream.Stream;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Value;

/** An odd/even bit, indicators, and then digits two to an octet, the first in the low half. */
final class BcdNumber extends Layout {
    private static final String DIGITS = "0123456789ABCDEF";

    private final Field digits;
    private final int headLength;
    private final Packing indicators;

    BcdNumber(Field digits, List<Field> indicators) {
        super(Stream.concat(indicators.stream(), Stream.of(digits, Layouts.FILLER))
                .toList());
        this.digits = digits;
        this.headLength = (1 + indicators.stream().mapToInt(Field::bits).sum()) / 8;
        this.indicators = new Packing(8 * headLength - 1, indicators, false, false);
    }

    @Override
    public int minimumLength() {
        return headLength;
    }

    @Override
    void read(Reading in, Parts parts) throws Unreadable {
        in.need(headLength, fields().get(0));
        int start = in.position();
        boolean odd = in.peek() >= 0x80;
        long word = in.next();
        in.line("odd/even indicator", odd ? "1 (odd)" : "0 (even)", start);
        for (int i = 1; i < headLength; i++) {
            word = (word << 8) | in.next();
        }
        indicators.unpack(word, start, in, parts);
        if (odd && in.remaining() == 0) {
            in.need(1, "odd number of " + digits);
        }
        int from = in.position();
        StringBuilder text = new StringBuilder(2 * in.remaining());
        int octet = 0;
        while (in.remaining() > 0) {
            octet = in.next();
            text.append(DIGITS.charAt(octet & 0xf)).append(DIGITS.charAt(octet >> 4));
        }
        in.put(parts.values(), digits, Value.of(text.substring(0, text.length() - (odd ? 1 : 0))), from);
        if (odd) {
            in.put(parts.values(), Layouts.FILLER, Value.of(octet >> 4), in.position() - 1);
        }
    }

    @Override
    void write(Writing out) {
        String text = out.textOf(digits);
        int filler = (int) out.numberOf(Layouts.FILLER);
        long word = indicators.pack(out) | ((long) (text.length() % 2) << (8 * headLength - 1));
        for (int i = headLength - 1; i >= 0; i--) {
            out.octet((int) (word >>> (8 * i)));
        }
        for (int i = 0; i < text.length(); i += 2) {
            int high = i + 1 < text.length() ? digit(text, i + 1, out) : filler;
            out.octet((high << 4) | digit(text, i, out));
        }
    }

    private int digit(String text, int index, Writing out) {
        int digit = DIGITS.indexOf(Character.toUpperCase(text.charAt(index)));
        if (digit < 0) {
            throw out.refusal(digits + " '" + text + "' may hold only 0-9 and A-F");
        }
        return digit;
    }
}
