package org.sigcert.codecs.rose;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.bouncycastle.asn1.ASN1Encoding;
import org.bouncycastle.asn1.ASN1InputStream;
import org.bouncycastle.asn1.ASN1Primitive;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.message.Value;

/** One component to BER and back, through Bouncy Castle. */
final class Ber {
    /** A component, the octets that it took, and what was wrong with them. */
    record Read(Element component, int length, Optional<String> fault) {}

    /** The parser recurses, so a longer input could be nested deeply enough to overflow the stack. */
    private static final int LONGEST = 1024;

    private Ber() {}

    static Read read(Octets octets) {
        Octets start = octets.slice(0, Math.min(LONGEST, octets.length()));
        ByteArrayInputStream bytes = new ByteArrayInputStream(start.toByteArray());
        try (ASN1InputStream parser = new ASN1InputStream(bytes, start.length())) {
            ASN1Primitive tree = parser.readObject();
            return interpret(tree, octets.slice(0, start.length() - bytes.available()));
        } catch (IOException | RuntimeException e) {
            return new Read(other(octets), octets.length(), Optional.of("a component is not valid BER"));
        }
    }

    static Octets write(Element component) {
        if (component.value(Element.CONTENTS).orElse(null) instanceof Octets whole) {
            return whole;
        }
        // Fields that were changed after decoding outdate the octets as received.
        if (component.value(RoseFields.AS_RECEIVED).orElse(null) instanceof Octets received
                && read(received).component().equals(component)) {
            return received;
        }
        Map<Field, Value> left = new LinkedHashMap<>(component.values());
        left.remove(RoseFields.AS_RECEIVED);
        String title = component.type().title();
        ASN1Primitive tree = Syntax.of((Component) component.type(), component)
                .write(left)
                .orElseThrow(() -> new IllegalArgumentException(title + ": a mandatory field is missing"));
        if (!left.isEmpty()) {
            throw new IllegalArgumentException(
                    title + ": there is no place for " + left.keySet() + ", or a field that goes with them is missing");
        }
        return encoded(tree);
    }

    static Octets encoded(ASN1Primitive tree) {
        try {
            return Octets.copyOf(tree.getEncoded(ASN1Encoding.DL));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static ASN1Primitive parsed(Octets octets) {
        try {
            return ASN1Primitive.fromByteArray(octets.toByteArray());
        } catch (IOException e) {
            throw new IllegalArgumentException(octets + " is not valid BER", e);
        }
    }

    private static Read interpret(ASN1Primitive tree, Octets octets) {
        Optional<Component> type = Stream.of(Component.values())
                .filter(it -> it != Component.OTHER && it.code() == octets.at(0))
                .findFirst();
        if (type.isEmpty()) {
            return new Read(other(octets), octets.length(), Optional.empty());
        }
        // The first pass finds the operation, and the second subdivides its argument.
        Optional<Element> read = follow(Element.of(type.get()), tree)
                .map(plain -> follow(plain, tree).orElse(plain));
        return read.map(it -> write(it).equals(octets) ? it : it.with(RoseFields.AS_RECEIVED, octets))
                .map(it -> new Read(it, octets.length(), Optional.empty()))
                .orElseGet(() -> new Read(
                        other(octets),
                        octets.length(),
                        Optional.of("the " + type.get().title() + " component is mistyped")));
    }

    private static Optional<Element> follow(Element known, ASN1Primitive tree) {
        return Syntax.of((Component) known.type(), known)
                .read(tree)
                .map(it -> new Element(known.type(), it, List.of()));
    }

    private static Element other(Octets octets) {
        return Element.of(Component.OTHER).with(Element.CONTENTS, octets);
    }
}
