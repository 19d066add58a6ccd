package io.github.docrange.internal.format;

import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.opc.PartKind;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.style.StyleSheet;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the {@code w:lvl} that a paragraph's numbering leads to. */
final class ListLevels {
    private static final int MOST_LINKS = 8;

    private final Document document;
    private final Map<Integer, Node> lists = new HashMap<>();
    private final Map<Integer, Node> definitions = new HashMap<>();
    private @Nullable Part indexed;
    private long journalVersion = -1;
    private long version;

    ListLevels(Document document) {
        this.document = document;
    }

    /** Gives a list's level; where no level is stated, the one tied to a style, or else the first. */
    @Nullable
    Node level(int listId, int level, String styleId) {
        refresh();
        Node list = listId == 0 ? null : lists.get(listId);
        for (int links = 0; list != null && links < MOST_LINKS; links++) {
            Node definition = definitions.get(number(list.child("abstractNumId"), -1));
            List<Node> levels = new ArrayList<>();
            list.children("lvlOverride").forEach(override -> levels.addAll(override.children("lvl")));
            levels.addAll(definition == null ? List.of() : definition.children("lvl"));
            Node found = levels.stream()
                    .filter(lvl -> level < 0 && styleId.equals(lvl.val("pStyle")))
                    .findFirst()
                    .or(() -> levels.stream()
                            .filter(lvl -> lvl.intAttr("ilvl", 0) == Math.max(0, level))
                            .findFirst())
                    .orElse(null);
            String link = definition == null ? null : definition.val("numStyleLink");
            Node style = link == null ? null : StyleSheet.of(document).byId(link);
            if (found != null || style == null) {
                return found;
            }
            list = lists.get(number(style.at("pPr", "numPr", "numId"), 0));
        }
        return null;
    }

    static int number(@Nullable Node node, int fallback) {
        return node == null ? fallback : node.intAttr("val", fallback);
    }

    private void refresh() {
        if (journalVersion == document.journal().version()) {
            return;
        }
        journalVersion = document.journal().version();
        Part part = document.parts().find(PartKind.NUMBERING);
        if (part == indexed && (part == null || part.tree().version() == version)) {
            return;
        }
        indexed = part;
        lists.clear();
        definitions.clear();
        if (part != null) {
            version = part.tree().version();
            part.root().children("num").forEach(list -> lists.putIfAbsent(list.intAttr("numId", 0), list));
            part.root()
                    .children("abstractNum")
                    .forEach(each -> definitions.putIfAbsent(each.intAttr("abstractNumId", -2), each));
        }
    }
}
