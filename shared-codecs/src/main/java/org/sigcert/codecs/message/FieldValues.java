package org.sigcert.codecs.message;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The values of a few fields, in the order in which they were put. Decoding makes one for every element, and a short
 * array costs far less than a hash table. A message or an element that is given one shares its array.
 */
public final class FieldValues extends AbstractMap<Field, Value> {
    /** Each field, followed by its value. */
    private Object[] pairs;

    private int end;
    private boolean sealed;
    private boolean shared;

    public FieldValues(int expected) {
        pairs = new Object[2 * expected];
    }

    private FieldValues(FieldValues original) {
        pairs = original.pairs;
        end = original.end;
        sealed = true;
        original.shared = true;
    }

    /** An unchangeable copy. */
    static FieldValues sealed(Map<Field, Value> values) {
        if (values instanceof FieldValues own) {
            return own.sealed ? own : new FieldValues(own);
        }
        FieldValues copy = new FieldValues(values.size());
        copy.putAll(values);
        copy.sealed = true;
        return copy;
    }

    /** An unchangeable copy in which one field has this value. */
    static Map<Field, Value> with(Map<Field, Value> values, Field field, Value value) {
        FieldValues own = sealed(values);
        FieldValues copy = new FieldValues(own.size() + 1);
        System.arraycopy(own.pairs, 0, copy.pairs, 0, own.end);
        copy.end = own.end;
        copy.put(field, value);
        copy.sealed = true;
        return copy;
    }

    @Override
    public @Nullable Value put(Field field, Value value) {
        prepareChange();
        int at = indexOf(field);
        Value before = at < end ? (Value) pairs[at + 1] : null;
        if (at == end) {
            if (end == pairs.length) {
                pairs = Arrays.copyOf(pairs, 2 * end + 4);
            }
            pairs[end] = field;
            end += 2;
        }
        pairs[at + 1] = value;
        return before;
    }

    @Override
    public @Nullable Value remove(@Nullable Object field) {
        prepareChange();
        int at = indexOf(field);
        if (at == end) {
            return null;
        }
        Value before = (Value) pairs[at + 1];
        end -= 2;
        System.arraycopy(pairs, at + 2, pairs, at, end - at);
        return before;
    }

    private void prepareChange() {
        if (sealed) {
            throw new UnsupportedOperationException("the values belong to a message or an element");
        }
        if (shared) {
            pairs = pairs.clone();
            shared = false;
        }
    }

    @Override
    public @Nullable Value get(@Nullable Object field) {
        int at = indexOf(field);
        return at < end ? (Value) pairs[at + 1] : null;
    }

    @Override
    public boolean containsKey(@Nullable Object field) {
        return indexOf(field) < end;
    }

    @Override
    public int size() {
        return end / 2;
    }

    private int indexOf(@Nullable Object field) {
        int at = 0;
        while (at < end && pairs[at] != field) {
            at += 2;
        }
        return at;
    }

    @Override
    public Set<Map.Entry<Field, Value>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public int size() {
                return FieldValues.this.size();
            }

            @Override
            public Iterator<Map.Entry<Field, Value>> iterator() {
                return new Iterator<>() {
                    private int at;

                    @Override
                    public boolean hasNext() {
                        return at < end;
                    }

                    @Override
                    public Map.Entry<Field, Value> next() {
                        if (!hasNext()) {
                            throw new NoSuchElementException();
                        }
                        at += 2;
                        return Map.entry((Field) pairs[at - 2], (Value) pairs[at - 1]);
                    }
                };
            }
        };
    }
}
