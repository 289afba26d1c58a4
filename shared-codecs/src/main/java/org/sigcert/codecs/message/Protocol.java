package org.sigcert.codecs.message;

/** The codec of one protocol. */
public interface Protocol {
    /** The short lower-case name, such as {@code isup}. */
    String id();

    /** The Wireshark dissector that reads what {@link #encode} writes. */
    String dissector();

    /** Never throws, whatever the octets. */
    Decoded decode(Octets octets);

    /** The decoded tree, faults included. Never throws. */
    Dissection dissect(Octets octets);

    /**
     * Fields that the message leaves out take their defaults, and lengths and pointers are worked out.
     *
     * @throws IllegalArgumentException if a value does not fit its field, or a field does not belong where it stands
     */
    Octets encode(Message message);
}
