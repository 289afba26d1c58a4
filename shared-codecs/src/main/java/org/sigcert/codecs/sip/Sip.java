package org.sigcert.codecs.sip;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.sigcert.codecs.message.Decoded;
import org.sigcert.codecs.message.Dissection;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.message.Protocol;

/**
 * SIP (RFC 3261) with its bodies. A message has many spellings, so one that is decoded and encoded again keeps its
 * meaning but not its octets.
 */
public final class Sip implements Protocol {
    public static final Sip CODEC = new Sip();

    private record Reading(Octets octets, Decoded decoded) {}

    /** The link and its user each read every message, so the latest readings are kept, each in the slot of its hash. */
    private final AtomicReferenceArray<Reading> latest = new AtomicReferenceArray<>(128);

    private Sip() {}

    @Override
    public String id() {
        return "sip";
    }

    @Override
    public String dissector() {
        return "sip";
    }

    @Override
    public Decoded decode(Octets octets) {
        int slot = Math.floorMod(octets.hashCode(), latest.length());
        Reading reading = latest.get(slot);
        if (reading == null || !reading.octets().equals(octets)) {
            Findings findings = new Findings(false);
            reading = new Reading(octets, new Decoded(new MessageReader(octets, findings).read(), findings.faults()));
            latest.set(slot, reading);
        }
        return reading.decoded();
    }

    @Override
    public Dissection dissect(Octets octets) {
        Findings findings = new Findings(true);
        String title = new MessageReader(octets, findings)
                .read()
                .map(it -> it.type().title())
                .orElse("unreadable");
        return new Dissection("SIP", title, 0, octets.length(), findings.tree());
    }

    @Override
    public Octets encode(Message message) {
        return MessageWriter.write(message);
    }

    @Override
    public String toString() {
        return id();
    }
}
