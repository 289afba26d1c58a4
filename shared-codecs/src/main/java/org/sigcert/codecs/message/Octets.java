package org.sigcert.codecs.message;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Objects;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** An immutable string of octets. */
public final class Octets implements Value {
    public static final Octets EMPTY = new Octets(new byte[0]);

    private final byte[] bytes;

    private Octets(byte[] bytes) {
        this.bytes = bytes;
    }

    public static Octets copyOf(byte[] bytes) {
        return new Octets(bytes.clone());
    }

    public static Octets copyOf(byte[] bytes, int from, int to) {
        Objects.checkFromToIndex(from, to, bytes.length);
        return new Octets(Arrays.copyOfRange(bytes, from, to));
    }

    public static Octets of(int... octets) {
        byte[] bytes = new byte[octets.length];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) octets[i];
        }
        return new Octets(bytes);
    }

    /** Reads pairs of hexadecimal digits. Spaces are skipped. */
    public static Octets hex(String hex) {
        return new Octets(HexFormat.of().parseHex(hex.replace(" ", "")));
    }

    public int length() {
        return bytes.length;
    }

    /** The octet at an index, from 0 to 255. */
    public int at(int index) {
        return bytes[index] & 0xff;
    }

    public Octets slice(int from, int to) {
        return copyOf(bytes, from, to);
    }

    public Octets from(int from) {
        return slice(from, bytes.length);
    }

    public Octets concat(Octets tail) {
        byte[] joined = Arrays.copyOf(bytes, bytes.length + tail.bytes.length);
        System.arraycopy(tail.bytes, 0, joined, bytes.length, tail.bytes.length);
        return new Octets(joined);
    }

    /** CRC-32C: a hash that, unlike {@link #hashCode}, tells similar messages apart. */
    public int checksum() {
        CRC32C crc = new CRC32C();
        crc.update(bytes, 0, bytes.length);
        return (int) crc.getValue();
    }

    /** The text between two offsets. */
    public String text(int from, int to, Charset charset) {
        return new String(bytes, from, to - from, charset);
    }

    public byte[] toByteArray() {
        return bytes.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Octets that && Arrays.equals(bytes, that.bytes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bytes);
    }

    /** Lower-case hexadecimal, without separators. */
    @Override
    public String toString() {
        return HexFormat.of().formatHex(bytes);
    }
}
