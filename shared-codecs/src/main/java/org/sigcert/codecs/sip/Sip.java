package org.sigcert.codecs.sip;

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

    /** The link and its user each read every message. */
    private final Readings<Octets, Decoded> latest = new Readings<>();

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
        return latest.of(octets).orElseGet(() -> {
            Findings findings = new Findings(false);
            return latest.keep(octets, new Decoded(new MessageReader(octets, findings).read(), findings.faults()));
        });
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
