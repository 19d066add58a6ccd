package io.github.docrange.internal.bookmark;

import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the bookmarks that have an anchor in one paragraph, and how they lie to its text. */
final class ParagraphBookmarks {
    /** What the paragraph shows of one bookmark. */
    static final class Entry {
        final String id;

        @Nullable
        Node start;

        @Nullable
        Node end;

        /** Whether the paragraph has text, and a pending deletion, inside it. */
        boolean holdsText;

        boolean holdsDeletion;

        /** Whether no text stands before its first anchor, and none after its last. Pending insertions do not count. */
        boolean leads;

        boolean trails;

        private Counts atStart = new Counts(0, 0, 0);
        private @Nullable Counts atEnd;

        private Entry(String id) {
            this.id = id;
        }

        Node anchor() {
            return Objects.requireNonNull(start != null ? start : end);
        }
    }

    /** How many leaves of each sort stand before a place. */
    private record Counts(int texts, int oldTexts, int deletions) {}

    private ParagraphBookmarks() {}

    static List<Entry> of(Node paragraph) {
        Map<String, Entry> entries = new LinkedHashMap<>();
        int[] seen = new int[3];
        Inline.walk(paragraph, (leaf, kind, text) -> {
            if (leaf.is("bookmarkStart")) {
                Entry entry = entries.computeIfAbsent(leaf.attr("id", ""), Entry::new);
                entry.start = leaf;
                entry.atStart = new Counts(seen[0], seen[1], seen[2]);
            } else if (leaf.is("bookmarkEnd")) {
                Entry entry = entries.computeIfAbsent(leaf.attr("id", ""), Entry::new);
                entry.end = leaf;
                entry.atEnd = new Counts(seen[0], seen[1], seen[2]);
            } else if (!text.isEmpty()) {
                seen[0]++;
                seen[1] += RevisionMarkup.insertionAround(leaf) == null ? 1 : 0;
            } else if (kind == Inline.Kind.DELETED) {
                seen[2]++;
            }
        });
        Counts total = new Counts(seen[0], seen[1], seen[2]);
        for (Entry entry : entries.values()) {
            Counts atEnd = Objects.requireNonNullElse(entry.atEnd, total);
            entry.holdsText = atEnd.texts > entry.atStart.texts;
            entry.holdsDeletion = atEnd.deletions > entry.atStart.deletions;
            entry.leads = entry.atStart.oldTexts == 0;
            entry.trails = atEnd.oldTexts == total.oldTexts;
        }
        return List.copyOf(entries.values());
    }
}
