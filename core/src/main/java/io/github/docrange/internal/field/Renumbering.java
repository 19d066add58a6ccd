package io.github.docrange.internal.field;

import io.github.docrange.internal.bookmark.BookmarkIndex;
import io.github.docrange.internal.bookmark.BookmarkPair;
import io.github.docrange.internal.model.field.FieldScan;
import io.github.docrange.internal.model.field.FieldSite;
import io.github.docrange.internal.model.field.LiveField;
import io.github.docrange.internal.story.Atom;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.text.StoryKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Finds the fields whose results a new caption changes: the others of its sequence, and the references to those. */
final class Renumbering {
    private Renumbering() {}

    /** Computes some new fields, and the fields that they affect. A caption that is the last of its label affects none. */
    static void update(Document document, List<LiveField> fields) {
        List<FieldSite> sites = new ArrayList<>(LiveField.present(fields));
        sites.sort(Comparator.<FieldSite, Boolean>comparing(site -> site.story.kind() == StoryKind.TEXT_BOX)
                .thenComparingInt(FieldSite::start)
                .thenComparingInt(site -> site.first));
        new Updater(document).warningOfUnknowns().run(sites);
        // Fields are mostly added in order, so the newest of each sequence is the one to ask about.
        Map<String, FieldSite> last = new HashMap<>();
        boolean affects = false;
        for (FieldSite site : LiveField.present(fields)) {
            if (site.type().equals("SEQ")) {
                affects |= site.story.part() != document.body().part() || liesInBookmark(site);
                last.put(sequence(site), site);
            }
        }
        if (affects || !last.values().stream().allMatch(Renumbering::endsItsSequence)) {
            new Updater(document).run(withAffected(document, fields));
        }
    }

    private static boolean endsItsSequence(FieldSite site) {
        Document document = site.story.document();
        return Sequences.of(document)
                .isShownAndEndsAt(sequence(site), new BodyOutline(document).inBody(site.story, site.start()));
    }

    /** Tells whether a bookmark that starts in a field's paragraph is still open at the field, so that a REF may show it. */
    private static boolean liesInBookmark(FieldSite site) {
        Set<String> open = new HashSet<>();
        for (Atom atom : site.atoms.subList(0, site.first)) {
            if (atom.node.is("bookmarkStart")) {
                open.add(atom.node.attr("id", ""));
            } else if (atom.node.is("bookmarkEnd")) {
                open.remove(atom.node.attr("id", ""));
            }
        }
        return !open.isEmpty();
    }

    /** Gives those of some new fields that are still there, and the fields that they affect, in order. */
    private static List<FieldSite> withAffected(Document document, List<LiveField> fields) {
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
