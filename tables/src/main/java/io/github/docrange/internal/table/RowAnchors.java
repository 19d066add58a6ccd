package io.github.docrange.internal.table;

import io.github.docrange.internal.edit.ParagraphJoins;
import io.github.docrange.internal.wml.AnchorKind;
import io.github.docrange.internal.wml.Anchors;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Keeps the bookmarks, comments and permissions that reach over several rows or cells sound when those change places. */
final class RowAnchors {
    private static final String[] NAMES = AnchorKind.names(kind -> kind.revision == null);

    private RowAnchors() {}

    /** What reaches beyond its row belongs to the place, not to the row: its ends pass to the rows that take the places. */
    static void keepPlaces(List<Node> before, List<Node> after) {
        List<List<Node>> loose = before.stream().map(RowAnchors::loose).toList();
        for (int i = 0; i < before.size(); i++) {
            Node first = Blocks.firstParagraph(after.get(i));
            Node last = Blocks.lastParagraph(after.get(i));
            if (before.get(i) == after.get(i) || first == null || last == null) {
                continue;
            }
            List<Node> starts = new ArrayList<>();
            for (Node anchor : loose.get(i)) {
                if (Anchors.isStart(anchor)) {
                    starts.add(anchor);
                } else if (anchor.up().is("r")) {
                    Node rPr = anchor.up().child("rPr");
                    last.append(rPr == null ? Node.of("r", anchor) : Node.of("r", rPr.copy(), anchor));
                } else {
                    last.append(anchor);
                }
            }
            if (!starts.isEmpty()) {
                ParagraphJoins.prependContent(first, starts);
            }
        }
    }

    /** Lists the anchors of a row whose other end lies outside it. */
    private static List<Node> loose(Node row) {
        List<Node> anchors = new ArrayList<>(row.descendants(NAMES));
        Map<String, Integer> open = new HashMap<>();
        for (Node anchor : anchors) {
            open.merge(key(anchor), Anchors.isStart(anchor) ? 1 : Anchors.isEnd(anchor) ? -1 : 0, Integer::sum);
        }
        anchors.removeIf(anchor -> open.getOrDefault(key(anchor), 0) == 0);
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
