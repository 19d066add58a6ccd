package io.github.docrange.internal.table;

import io.github.docrange.internal.wml.AnchorKind;
import io.github.docrange.internal.wml.Anchors;
import io.github.docrange.internal.xml.Node;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Keeps the bookmarks, comments and permissions that reach over several cells well formed when those cells are merged. */
final class RowAnchors {
    private static final String[] NAMES = AnchorKind.names(kind -> kind.revision == null);

    private RowAnchors() {}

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
