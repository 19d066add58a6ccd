package io.github.docrange.internal.revision;

import io.github.docrange.internal.edit.AnchorMoves;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Anchors;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.NoteType;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Gives bookmarks and comments back to the original rows when a tracked sort is rejected. The sort moved them to the
 * inserted copies. Word has no markup for a moved row, so a copy is recognised as a row that one author has inserted next
 * to a deleted row of theirs with the same content.
 */
final class SortedRows {
    private SortedRows() {}

    /** Call this before any content is decided, while the rows can still be compared. */
    static void returnAnchors(TextStory story, List<RevisionSite> rejectedRows) {
        Set<Node> seen = new HashSet<>();
        for (RevisionSite site : rejectedRows) {
            Node table = Blocks.enclosing(site.subject, "tbl");
            if (table != null && mayHaveAnchors(table) && !seen.contains(site.subject)) {
                List<Node> rows = changedRowsAround(site.subject, site.author());
                seen.addAll(rows);
                returnAnchors(story, rows, site.author());
            }
        }
    }

    private static void returnAnchors(TextStory story, List<Node> rows, String author) {
        List<Node> copies = rows.stream().filter(row -> has(row, "ins", author)).toList();
        List<Node> originals =
                rows.stream().filter(row -> !has(row, "ins", author)).toList();
        if (copies.isEmpty() || originals.isEmpty()) {
            return;
        }
        // A sort keeps equal rows in their order, so they are paired in order.
        Map<String, Deque<Node>> unpaired = new LinkedHashMap<>();
        originals.forEach(row -> unpaired.computeIfAbsent(AnchorMoves.spell(row), key -> new ArrayDeque<>())
                .add(row));
        Map<Node, Node> found = new HashMap<>();
        for (Node copy : copies) {
            Deque<Node> equal = unpaired.get(AnchorMoves.spell(copy));
            if (equal != null && !equal.isEmpty()) {
                found.put(copy, equal.remove());
            }
        }
        List<Node> left = new ArrayList<>();
        unpaired.values().forEach(left::addAll);
        Map<Node, Node> counterparts = new LinkedHashMap<>();
        for (Node copy : copies) {
            Node original = found.get(copy);
            original =
                    original == null && !found.isEmpty() && mayHaveAnchors(copy) ? takeMostAlike(copy, left) : original;
            if (original != null) {
                counterparts.put(copy, original);
            }
        }
        Set<Node> targets = new HashSet<>(counterparts.values());
        AnchorMoves.toCounterparts(
                story,
                counterparts,
                originals.stream().filter(targets::contains).toList());
    }

    /** A copy may have been edited since the sort. Its original is then the row that has the most cells in common with it. */
    private static @Nullable Node takeMostAlike(Node copy, List<Node> candidates) {
        List<String> cells = spellCells(copy);
        Node best = candidates.isEmpty() ? null : candidates.get(0);
        long most = 0;
        for (Node candidate : candidates) {
            List<String> others = spellCells(candidate);
            long equal = IntStream.range(0, Math.min(cells.size(), others.size()))
                    .filter(i -> cells.get(i).equals(others.get(i)))
                    .count();
            if (equal > most) {
                best = candidate;
                most = equal;
            }
        }
        if (best != null) {
            candidates.remove(best);
        }
        return best;
    }

    private static List<String> spellCells(Node row) {
        return Blocks.parts(row, "tc").stream().map(AnchorMoves::spell).toList();
    }

    /** Lists, in order, the unbroken series of rows around one that an author has inserted or deleted. */
    private static List<Node> changedRowsAround(Node row, String author) {
        Node first = row;
        for (Node before = row;
                before != null && isChanged(before, author);
                before = Blocks.partBeside(before, false)) {
            first = before;
        }
        List<Node> rows = new ArrayList<>();
        for (Node at = first; at != null && isChanged(at, author); at = Blocks.partBeside(at, true)) {
            rows.add(at);
        }
        return rows;
    }

    private static boolean isChanged(Node row, String author) {
        return has(row, "ins", author) || has(row, "del", author);
    }

    private static boolean has(Node row, String revision, String author) {
        return RevisionMarkup.isBy(row.at("trPr", revision), author);
    }

    private static boolean mayHaveAnchors(Node node) {
        return Anchors.mayHold(node) || NoteType.mayHoldReference(node);
    }
}
