package org.sigcert.simulator.exchange;

import org.sigcert.codecs.message.Message;

/** What layer 3 of the access asks of layer 2. */
interface DataLinks {
    void send(CallReference reference, Message message);

    void establish(int tei);
}
