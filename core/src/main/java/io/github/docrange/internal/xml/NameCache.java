package io.github.docrange.internal.xml;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the key of a name without building a string for every tag. */
final class NameCache {
    /**
     * A name as the parser gave it, with its key, and the {@link ElementIndex} bits that it sets as an element and as
     * an attribute.
     */
    record Name(
            @Nullable String uri,
            @Nullable String prefix,
            String local,
            String key,
            long asElement,
            long asAttribute) {}

    private static final int SIZE = 512;
    private final @Nullable Name[] slots = new Name[SIZE];

    Name get(@Nullable String uri, @Nullable String prefix, String local) {
        int hash = local.hashCode();
        int slot = (hash ^ (hash >>> 9)) & (SIZE - 2);
        for (int i = slot; i < slot + 2; i++) {
            Name name = slots[i];
            if (name != null
                    && name.local.equals(local)
                    && Objects.equals(name.uri, uri)
                    && Objects.equals(name.prefix, prefix)) {
                return name;
            }
        }
        String key = Namespaces.key(Objects.requireNonNullElse(uri, ""), Objects.requireNonNullElse(prefix, ""), local);
        long asAttribute = ElementIndex.namesRelationship(key) ? ElementIndex.RELATIONSHIP : 0;
        Name name = new Name(uri, prefix, local, key, ElementIndex.of(key), asAttribute);
        slots[slot + 1] = slots[slot];
        slots[slot] = name;
        return name;
    }
}
