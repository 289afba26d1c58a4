package org.sigcert.links.sip;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** A map that forgets its oldest entries, so that no peer can make it grow without end. */
final class Recent<K, V> {
    /** Far more transactions than a campaign has within their lifetime. */
    private static final int CAPACITY = 4096;

    private final Map<K, V> entries = new LinkedHashMap<>();

    Optional<V> get(K key) {
        return Optional.ofNullable(entries.get(key));
    }

    void put(K key, V value) {
        entries.put(key, value);
        if (entries.size() > CAPACITY) {
            entries.remove(entries.keySet().iterator().next());
        }
    }
}
