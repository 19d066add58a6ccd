package io.github.docrange.internal.field;

import io.github.docrange.internal.bookmark.BookmarkIndex;
import io.github.docrange.internal.bookmark.BookmarkPair;
import io.github.docrange.internal.model.field.FieldScan;
import io.github.docrange.internal.model.field.FieldSite;
import io.github.docrange.internal.model.field.LiveField;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.xml.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Finds the fields whose results a new caption changes: the others of its sequence, and the references to those. */
final class Renumbering {
    private Renumbering() {}

    /** Gives those of some new fields that are still there, and the fields that they affect, in order. */
    static List<FieldSite> withAffected(Document document, List<LiveField> fields) {
        Set<Node> heads = LiveField.heads(fields);
        List<FieldSite> all = FieldScan.all(document);
        Set<String> names = all.stream()
                .filter(site -> heads.contains(site.head) && site.type().equals("SEQ"))
                .map(Renumbering::sequence)
                .collect(Collectors.toSet());
        Map<TextStory, SortedSet<Integer>> numbers = new HashMap<>();
        for (FieldSite site : names.isEmpty() ? List.<FieldSite>of() : all) {
            if (site.type().equals("SEQ") && names.contains(sequence(site))) {
                heads.add(site.head);
                numbers.computeIfAbsent(site.story, story -> new TreeSet<>()).add(site.start());
            }
        }
        return all.stream()
                .filter(site -> heads.contains(site.head) || (!numbers.isEmpty() && showsAny(site, numbers)))
                .toList();
    }

    private static String sequence(FieldSite site) {
        return Sequences.key(site.words().argument(0));
    }

    private static boolean showsAny(FieldSite site, Map<TextStory, SortedSet<Integer>> numbers) {
        BookmarkPair pair = site.type().equals("REF")
                ? BookmarkIndex.of(site.story.document()).find(site.words().argument(0))
                : null;
        SortedSet<Integer> starts = pair == null ? null : numbers.get(pair.story());
        if (pair == null || starts == null) {
            return false;
        }
        Span span = pair.span();
        return !starts.subSet(span.start(), span.end()).isEmpty();
    }
}
