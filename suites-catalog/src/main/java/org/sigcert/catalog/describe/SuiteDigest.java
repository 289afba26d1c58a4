package org.sigcert.catalog.describe;

import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.codecs.message.ElementType;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.MessageType;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.message.Protocol;

/**
 * A hash over the whole value of a suite. Any change to a case, a rule or the proforma changes it, and so does a change
 * to the meaning of the notation.
 */
public final class SuiteDigest {
    /** Raise this when the engine would judge some evidence differently. */
    private static final int ENGINE_REVISION = 2;

    private static final HexFormat HEX = HexFormat.of();

    private record Known(Suite suite, String digest, Octets ofProforma, Octets ofConduct) {}

    private static final Map<String, Known> KNOWN = new ConcurrentHashMap<>();

    private static final Map<Class<?>, List<RecordComponent>> COMPONENTS = new ConcurrentHashMap<>();

    /** Cases share most of their trees, so each shared node is hashed once. */
    private final IdentityHashMap<Object, byte[]> hashes = new IdentityHashMap<>();

    private final MessageDigest sha256;

    private SuiteDigest() {
        try {
            sha256 = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    @SuppressWarnings("ReferenceEquality") // Comparing whole suites would cost as much as hashing them.
    public static String of(Suite suite) {
        Known known = KNOWN.get(suite.id());
        if (known == null || known.suite() != suite) {
            SuiteDigest hasher = new SuiteDigest();
            if (known != null) {
                // The self-test makes a suite of each single case, and all of them share these two.
                hasher.hashes.put(known.suite().proforma(), known.ofProforma().toByteArray());
                hasher.hashes.put(known.suite().conduct(), known.ofConduct().toByteArray());
            }
            String digest = "sha256:" + HEX.formatHex(hasher.hash(List.of(ENGINE_REVISION, suite)));
            known = new Known(
                    suite,
                    digest,
                    Octets.copyOf(hasher.hash(suite.proforma())),
                    Octets.copyOf(hasher.hash(suite.conduct())));
            KNOWN.put(suite.id(), known);
        }
        return known.digest();
    }

    private byte[] hash(Object node) {
        byte[] hash = hashes.get(node);
        if (hash == null) {
            hash = sha256.digest(spell(node).getBytes(StandardCharsets.UTF_8));
            // A list is seldom shared without its owner, and lists are half of a large suite's nodes.
            if (!(node instanceof List<?>)) {
                hashes.put(node, hash);
            }
        }
        return hash;
    }

    private String spell(String kind, List<?> parts) {
        StringBuilder text = new StringBuilder(kind.length() + 1 + 65 * parts.size()).append(kind);
        for (Object part : parts) {
            HEX.formatHex(text.append(' '), hash(part));
        }
        return parts.isEmpty() ? kind + " " : text.toString();
    }

    private String spell(Object node) {
        if (node instanceof Field field) {
            return "field " + field.name() + " " + field.kind() + " " + field.bits() + " " + field.fallback();
        } else if (node instanceof ElementType type) {
            return "element " + type.code() + " " + type.title();
        } else if (node instanceof MessageType type) {
            return "message " + type.protocol().id() + " " + type.code();
        } else if (node instanceof Protocol protocol) {
            return "protocol " + protocol.id();
        } else if (node instanceof Optional<?> optional) {
            return spell("optional", optional.stream().toList());
        } else if (node instanceof List<?> list) {
            return spell("list", list);
        } else if (node instanceof Record record) {
            List<Object> parts = new ArrayList<>();
            for (RecordComponent component :
                    COMPONENTS.computeIfAbsent(record.getClass(), it -> List.of(it.getRecordComponents()))) {
                parts.add(component(record, component));
            }
            return spell(record.getClass().getSimpleName(), parts);
        } else if (node instanceof Enum<?> constant) {
            return "constant " + constant.name();
        } else if (node instanceof String
                || node instanceof Number
                || node instanceof Boolean
                || node instanceof Duration
                || node instanceof Octets) {
            return node.getClass().getSimpleName() + " " + node;
        }
        throw new IllegalArgumentException(
                "A suite is a value, and cannot hold a " + node.getClass().getName());
    }

    private static Object component(Record record, RecordComponent component) {
        try {
            return Objects.requireNonNullElse(component.getAccessor().invoke(record), Optional.empty());
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException("Cannot read " + component, e);
        }
    }
}
