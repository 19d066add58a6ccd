package io.github.docrange.internal.table;

import io.github.docrange.internal.wml.AnchorKind;
import io.github.docrange.internal.wml.Anchors;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Keeps the bookmarks, comments and permissions that reach over several cells well formed when those cells are merged or sorted. */
final class RowAnchors {
    private static final String[] NAMES = AnchorKind.names(kind -> kind.revision == null);

    private RowAnchors() {}

    /**
     * Moves into a row the anchors just outside it whose other end it holds, so that they go where the row goes. Word
     * writes the start of a bookmark before the row if it marks something at the start of the first cell.
     */
    static void takeInOwn(Node row) {
        Node firstCell = row.children().stream()
                .filter(child -> !Inline.isProperty(child) && !child.is("tblPrEx") && !child.is("trPr"))
                .findFirst()
                .orElse(null);
        if (firstCell == null || !Anchors.mayHold(row)) {
            return;
        }
        Set<String> own = row.peek(NAMES).stream().map(RowAnchors::key).collect(Collectors.toSet());
        for (Node anchor : anchorsBeside(row, false)) {
            if (Anchors.isStart(anchor) && own.contains(key(anchor))) {
                firstCell = firstCell.addBefore(anchor);
            }
        }
        anchorsBeside(row, true).stream()
                .filter(anchor -> Anchors.isEnd(anchor) && own.contains(key(anchor)))
                .forEach(row::append);
    }

    private static List<Node> anchorsBeside(Node row, boolean after) {
        List<Node> anchors = new ArrayList<>();
        for (Node at = after ? row.next() : row.previous();
                at != null && AnchorKind.of(at) != null;
                at = after ? at.next() : at.previous()) {
            anchors.add(at);
        }
        return anchors;
    }

    /** Swaps the ends of what now ends before it starts. */
    static void putInOrder(List<Node> rearranged) {
        Map<String, Node> ends = new HashMap<>();
        Set<String> open = new HashSet<>();
        for (Node anchor : rearranged.stream()
                .flatMap(node -> node.descendants(NAMES).stream())
                .toList()) {
            String key = key(anchor);
            if (Anchors.isEnd(anchor)) {
                // Template tools repeat a row with its ids, so one id can stand for several pairs.
                if (!open.remove(key)) {
                    ends.put(key, anchor);
                }
            } else if (Anchors.isStart(anchor)) {
                Node end = ends.remove(key);
                if (end == null) {
                    open.add(key);
                } else {
                    RowEdits.swap(anchor, end);
                }
            }
        }
    }

    private static String key(Node anchor) {
        return String.valueOf(Anchors.key(anchor));
    }
}
