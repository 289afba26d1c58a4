package org.sigcert.simulator.exchange;

import org.sigcert.codecs.message.Message;

/** What layer 3 of the access asks of layer 2. */
interface DataLinks {
    /** An access into which no terminal is plugged. */
    DataLinks UNPLUGGED = new DataLinks() {
        @Override
        public void send(CallReference reference, Message message) {}

        @Override
        public void establish(int tei) {}
    };

    void send(CallReference reference, Message message);

    void establish(int tei);
}
