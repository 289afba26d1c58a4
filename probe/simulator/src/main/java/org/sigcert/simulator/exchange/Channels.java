package org.sigcert.simulator.exchange;

import java.util.HexFormat;
import java.util.Optional;
import java.util.OptionalLong;
import org.sigcert.codecs.dss1.Dss1Element;
import org.sigcert.codecs.dss1.Dss1Fields;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Octets;

/** The B channels of an access. A set of them is a number with a bit for each time slot. */
final class Channels {
    private static final int ANY = 3;
    private static final long BASIC = 0b110;
    private static final long PRIMARY = 0xfffe_fffeL;

    private final Exchange exchange;
    private final boolean primary;
    private long busy;

    Channels(Exchange exchange, boolean primary) {
        this.exchange = exchange;
        this.primary = primary;
    }

    /** A call's place on the access. It has no channel while it waits or is held. */
    final class Seat {
        private final int width;
        private long slots;

        private Seat(int width) {
            this.width = width;
        }

        boolean takeAny() {
            return take(lowest(free(), width));
        }

        /** Takes what a terminal's message asks for, or says why it cannot. */
        Optional<Cause> take(Message message) {
            OptionalLong wanted = named(message);
            boolean exclusive = wanted.isPresent()
                    && Elements.isSet(message, Dss1Element.CHANNEL_IDENTIFICATION, Dss1Fields.EXCLUSIVE);
            if ((wanted.isPresent() && take(wanted.getAsLong())) || (!exclusive && takeAny())) {
                return Optional.empty();
            }
            return Optional.of(exclusive ? Cause.CHANNEL_NOT_AVAILABLE : Cause.NO_CIRCUIT);
        }

        void vacate() {
            busy &= ~slots;
            slots = 0;
        }

        boolean isTaken() {
            return slots != 0;
        }

        long slots() {
            return slots;
        }

        Element identification() {
            return Channels.this.identification(slots);
        }

        private boolean take(long wanted) {
            if (Long.bitCount(wanted) != width || (wanted & ~free()) != 0) {
                return false;
            }
            slots = wanted;
            busy |= wanted;
            return true;
        }
    }

    Seat newSeat(int width) {
        return new Seat(width);
    }

    boolean carries(Bearer bearer) {
        return primary || bearer.width == 1;
    }

    /** The channels that a message names, unless it leaves the choice open. */
    OptionalLong named(Message message) {
        Element named = message.first(Dss1Element.CHANNEL_IDENTIFICATION)
                .orElse(Element.of(Dss1Element.CHANNEL_IDENTIFICATION));
        long selection = named.number(Dss1Fields.CHANNEL_SELECTION).orElse(ANY);
        if (selection == ANY) {
            return OptionalLong.empty();
        } else if (!primary) {
            return OptionalLong.of((1L << selection) & BASIC);
        }
        long slots = 0;
        if (named.value(Dss1Fields.SLOT_MAP).orElse(null) instanceof Octets map) {
            for (int i = 0; i < map.length(); i++) {
                slots = (slots << Byte.SIZE) | map.at(i);
            }
        } else if (named.number(Dss1Fields.CHANNEL_NUMBER).isPresent()) {
            slots = 1L << named.number(Dss1Fields.CHANNEL_NUMBER).getAsLong();
            if (named.value(Dss1Fields.FURTHER_CHANNELS).orElse(null) instanceof Octets further) {
                for (int i = 0; i < further.length(); i++) {
                    slots |= 1L << (further.at(i) & 0x7f);
                }
            }
        }
        return OptionalLong.of(slots & PRIMARY);
    }

    Element identification(long slots) {
        Element element =
                Element.of(Dss1Element.CHANNEL_IDENTIFICATION).with(Dss1Fields.INTERFACE_TYPE, primary ? 1 : 0);
        if (slots == 0) {
            return element;
        }
        element = element.with(Dss1Fields.EXCLUSIVE, 1)
                .with(Dss1Fields.CHANNEL_SELECTION, primary ? 1 : Long.numberOfTrailingZeros(slots));
        if (!primary) {
            return element;
        }
        return Long.bitCount(slots) == 1
                ? element.with(Dss1Fields.CHANNEL_NUMBER, Long.numberOfTrailingZeros(slots))
                : element.with(Dss1Fields.NUMBER_OR_MAP, 1)
                        .with(Dss1Fields.SLOT_MAP, Octets.hex(HexFormat.of().toHexDigits((int) slots)));
    }

    private long free() {
        long all = primary ? PRIMARY : BASIC;
        Arrangement data = exchange.data();
        return ~busy
                & (data.is(Setting.CHANNELS, "all") ? all : lowest(all, Integer.parseInt(data.get(Setting.CHANNELS))));
    }

    private static long lowest(long slots, int count) {
        long chosen = 0;
        for (int i = 0; i < count; i++) {
            chosen |= Long.lowestOneBit(slots & ~chosen);
        }
        return chosen;
    }
}
