package io.github.docrange.internal.container;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Gathers the entries of a file within the limits. A part that is there twice is kept once, if both are the same. */
final class EntryList {
    private final Input input;
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private long expanded;

    EntryList(Input input) {
        this.input = input;
    }

    void add(Entry entry) {
        input.checkExpandedSize(entry.size());
        expanded += entry.size();
        input.checkExpandedSize(expanded);
        Entry earlier = entries.putIfAbsent(entry.name().toLowerCase(Locale.ROOT), entry);
        if (earlier != null
                && (earlier.size() != entry.size()
                        || earlier.content().crc() != entry.content().crc())) {
            throw input.damagedPart(entry.name(), "the file holds it twice, with different content", null);
        }
        input.checkEntries(entries.size());
    }

    List<Entry> toList() {
        return new ArrayList<>(entries.values());
    }
}
