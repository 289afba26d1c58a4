package org.sigcert.simulator.dss2;

import org.sigcert.codecs.dss2.Dss2Element;
import org.sigcert.codecs.message.Composite;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Message;
import org.sigcert.simulator.Read;

/** Short ways to read decoded messages. */
final class Fields {
    /** What {@link #number} gives for a field that is not there. */
    static final int ABSENT = -1;

    private Fields() {}

    static int number(Composite holder, Field field) {
        return (int) Read.number(holder, field);
    }

    static int number(Message message, Dss2Element type, Field field) {
        return (int) Read.number(message, type, field);
    }

    static boolean is(Composite holder, Field field, int value) {
        return number(holder, field) == value;
    }

    static boolean has(Message message, Dss2Element type) {
        return message.first(type).isPresent();
    }
}
