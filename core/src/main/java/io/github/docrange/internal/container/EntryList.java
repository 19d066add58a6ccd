package io.github.docrange.internal.container;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Gathers the entries of a file within the limits. A part that is there twice is kept once, if both are the same. */
final class EntryList {
    private final Input source;
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private long expanded;

    EntryList(Input source) {
        this.source = source;
    }

    void add(Entry entry) {
        source.checkExpandedSize(entry.size());
        expanded += entry.size();
        source.checkExpandedSize(expanded);
        Entry twin = entries.putIfAbsent(entry.name().toLowerCase(Locale.ROOT), entry);
        if (twin != null
                && (twin.size() != entry.size()
                        || twin.content().crc() != entry.content().crc())) {
            throw source.damagedPart(entry.name(), "the file holds it twice, with different content", null);
        }
        source.checkEntries(entries.size());
    }

    List<Entry> toList() {
        return new ArrayList<>(entries.values());
    }
}
