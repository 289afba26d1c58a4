package org.sigcert.codecs.pcap;

/** The numbers of the pcapng container. */
final class Pcapng {
    static final int SECTION_BLOCK = 0x0a0d0d0a;
    static final int INTERFACE_BLOCK = 1;
    static final int OBSOLETE_PACKET_BLOCK = 2;
    static final int SIMPLE_PACKET_BLOCK = 3;
    static final int PACKET_BLOCK = 6;
    static final int JOURNAL_BLOCK = 9;
    static final int CUSTOM_BLOCK = 0xbad;
    static final int UNCOPIED_CUSTOM_BLOCK = 0x40000bad;
    static final int BYTE_ORDER_MAGIC = 0x1a2b3c4d;
    /** The type, and the length at both ends. */
    static final int BLOCK_OVERHEAD = 12;

    static final int END_OF_OPTIONS = 0;
    static final int COMMENT_OPTION = 1;
    static final int FLAGS_OPTION = 2;
    static final int RESOLUTION_OPTION = 9;
    static final int TIME_OFFSET_OPTION = 14;

    private Pcapng() {}

    static int padded(int length) {
        return (length + 3) & ~3;
    }
}
