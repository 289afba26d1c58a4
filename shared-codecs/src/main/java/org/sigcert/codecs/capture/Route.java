package org.sigcert.codecs.capture;

/** What the layers below a message say about where it went. */
public sealed interface Route {
    record PointCodes(long opc, long dpc) implements Route {}

    record DataLink(int sapi, int tei) implements Route {}

    /** Each as {@code HOST:PORT}. */
    record Addresses(String source, String destination) implements Route {}

    record Unknown() implements Route {}
}
