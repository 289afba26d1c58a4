package org.sigcert.codecs.rose;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.bouncycastle.asn1.ASN1Boolean;
import org.bouncycastle.asn1.ASN1EncodableVector;
import org.bouncycastle.asn1.ASN1Enumerated;
import org.bouncycastle.asn1.ASN1Integer;
import org.bouncycastle.asn1.ASN1Null;
import org.bouncycastle.asn1.ASN1NumericString;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.ASN1OctetString;
import org.bouncycastle.asn1.ASN1Primitive;
import org.bouncycastle.asn1.ASN1Sequence;
import org.bouncycastle.asn1.ASN1TaggedObject;
import org.bouncycastle.asn1.BERTags;
import org.bouncycastle.asn1.DERNull;
import org.bouncycastle.asn1.DERNumericString;
import org.bouncycastle.asn1.DEROctetString;
import org.bouncycastle.asn1.DLSequence;
import org.bouncycastle.asn1.DLTaggedObject;
import org.jspecify.annotations.Nullable;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.message.Value;

/**
 * An ASN.1 type whose leaves are fields.
 *
 * @param universal the tag that an implicit tag hides
 */
record Shape(int universal, boolean omissible, List<Field> fields, Reader reader, Writer writer) {
    interface Reader {
        /** Empty if the value is not of this type. */
        Optional<Map<Field, Value>> read(ASN1Primitive value);
    }

    interface Writer {
        /** Takes the fields that it writes out of the map. Empty if one that it needs is not there. */
        Optional<ASN1Primitive> write(Map<Field, Value> left);
    }

    private static final int NO_TAG = 0;

    Optional<Map<Field, Value>> read(ASN1Primitive value) {
        return reader.read(value);
    }

    Optional<ASN1Primitive> write(Map<Field, Value> left) {
        Map<Field, Value> trial = new LinkedHashMap<>(left);
        Optional<ASN1Primitive> written = writer.write(trial);
        written.ifPresent(it -> left.keySet().retainAll(trial.keySet()));
        return written;
    }

    Shape optional() {
        return new Shape(universal, true, fields, reader, writer);
    }

    /** An alternative that is only ever written. */
    Shape unread() {
        return new Shape(universal, omissible, fields, value -> Optional.empty(), writer);
    }

    /** With an implicit context-specific tag. */
    Shape tagged(int tag) {
        return new Shape(
                NO_TAG,
                omissible,
                fields,
                value -> value instanceof ASN1TaggedObject tagged && tagged.hasContextTag(tag)
                        ? untagged(tagged).flatMap(this::read)
                        : Optional.empty(),
                left -> write(left).map(it -> new DLTaggedObject(false, tag, it)));
    }

    static Shape integer(Field field) {
        return whole(
                BERTags.INTEGER,
                field,
                it -> it instanceof ASN1Integer number ? number.getValue() : null,
                ASN1Integer::new);
    }

    /** A 16-bit INTEGER that may be negative. */
    static Shape signed(Field field) {
        return whole(
                BERTags.INTEGER,
                field,
                it -> it instanceof ASN1Integer number && number.getValue().bitLength() < Short.SIZE
                        ? BigInteger.valueOf(number.intValueExact() & 0xffff)
                        : null,
                it -> new ASN1Integer((short) it));
    }

    static Shape enumerated(Field field) {
        return whole(
                BERTags.ENUMERATED,
                field,
                it -> it instanceof ASN1Enumerated number ? number.getValue() : null,
                it -> new ASN1Enumerated((int) it));
    }

    static Shape bool(Field field) {
        return whole(
                BERTags.BOOLEAN,
                field,
                it -> it instanceof ASN1Boolean truth ? BigInteger.valueOf(truth.isTrue() ? 1 : 0) : null,
                it -> ASN1Boolean.getInstance(it == 1));
    }

    static Shape numeric(Field field) {
        return leaf(
                BERTags.NUMERIC_STRING,
                field,
                Value.Text.class,
                it -> it instanceof ASN1NumericString string && ASN1NumericString.isNumericString(string.getString())
                        ? Value.of(string.getString())
                        : null,
                it -> new DERNumericString(it.text(), true));
    }

    static Shape string(Field field) {
        return leaf(
                BERTags.OCTET_STRING,
                field,
                Octets.class,
                it -> it instanceof ASN1OctetString string ? Octets.copyOf(string.getOctets()) : null,
                it -> new DEROctetString(it.toByteArray()));
    }

    static Shape objectIdentifier(Field field) {
        return leaf(
                BERTags.OBJECT_IDENTIFIER,
                field,
                Octets.class,
                it -> it instanceof ASN1ObjectIdentifier ? Ber.encoded(it) : null,
                Ber::parsed);
    }

    static Shape any(Field field) {
        return leaf(NO_TAG, field, Octets.class, Ber::encoded, Ber::parsed);
    }

    static Shape nothing() {
        return new Shape(
                BERTags.NULL,
                false,
                List.of(),
                value -> value instanceof ASN1Null ? Optional.of(Map.of()) : Optional.empty(),
                left -> Optional.of(DERNull.INSTANCE));
    }

    static Shape choice(Shape... alternatives) {
        return new Shape(
                NO_TAG,
                false,
                fieldsOf(alternatives),
                value -> first(alternatives, it -> it.read(value)),
                left -> first(alternatives, it -> it.write(left)));
    }

    static Shape sequence(Shape... members) {
        return new Shape(
                BERTags.SEQUENCE,
                false,
                fieldsOf(members),
                value -> value instanceof ASN1Sequence sequence ? readAll(members, sequence) : Optional.empty(),
                left -> writeAll(members, left));
    }

    private Optional<ASN1Primitive> untagged(ASN1TaggedObject tagged) {
        try {
            return Optional.of(tagged.getBaseUniversal(false, universal));
        } catch (IllegalArgumentException | IllegalStateException e) {
            return Optional.empty();
        }
    }

    private static Optional<Map<Field, Value>> readAll(Shape[] members, ASN1Sequence sequence) {
        Map<Field, Value> values = new LinkedHashMap<>();
        int next = 0;
        for (Shape member : members) {
            Optional<Map<Field, Value>> read = next < sequence.size()
                    ? member.read(sequence.getObjectAt(next).toASN1Primitive())
                    : Optional.empty();
            if (read.isPresent()) {
                values.putAll(read.get());
                next++;
            } else if (!member.omissible) {
                return Optional.empty();
            }
        }
        return next == sequence.size() ? Optional.of(values) : Optional.empty();
    }

    private static Optional<ASN1Primitive> writeAll(Shape[] members, Map<Field, Value> left) {
        ASN1EncodableVector all = new ASN1EncodableVector();
        for (Shape member : members) {
            Optional<ASN1Primitive> written = member.write(left);
            if (written.isEmpty() && !member.omissible) {
                return Optional.empty();
            }
            written.ifPresent(all::add);
        }
        return Optional.of(new DLSequence(all));
    }

    private static <T> Optional<T> first(Shape[] alternatives, Function<Shape, Optional<T>> attempt) {
        for (Shape alternative : alternatives) {
            Optional<T> result = attempt.apply(alternative);
            if (result.isPresent()) {
                return result;
            }
        }
        return Optional.empty();
    }

    private static Shape whole(
            int tag,
            Field field,
            Function<ASN1Primitive, @Nullable BigInteger> read,
            LongFunction<ASN1Primitive> write) {
        return leaf(
                tag,
                field,
                Value.Whole.class,
                value -> {
                    BigInteger number = read.apply(value);
                    return number != null && number.signum() >= 0 && number.bitLength() <= field.bits()
                            ? Value.of(number.longValue())
                            : null;
                },
                whole -> {
                    if (whole.number() >>> field.bits() != 0) {
                        throw new IllegalArgumentException(
                                field + " " + whole + " does not fit in " + field.bits() + " bits");
                    }
                    return write.apply(whole.number());
                });
    }

    private static <T extends Value> Shape leaf(
            int tag,
            Field field,
            Class<T> kind,
            Function<ASN1Primitive, @Nullable Value> read,
            Function<T, ASN1Primitive> write) {
        return new Shape(
                tag,
                false,
                List.of(field),
                value -> Optional.ofNullable(read.apply(value)).map(it -> Map.of(field, it)),
                left -> Optional.ofNullable(left.remove(field)).map(value -> {
                    if (!kind.isInstance(value)) {
                        throw new IllegalArgumentException(
                                field + " is of the kind " + field.kind() + " and cannot hold '" + value + "'");
                    }
                    return write.apply(kind.cast(value));
                }));
    }

    private static List<Field> fieldsOf(Shape[] shapes) {
        return Stream.of(shapes).flatMap(it -> it.fields.stream()).distinct().toList();
    }
}
