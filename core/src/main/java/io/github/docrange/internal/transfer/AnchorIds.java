package io.github.docrange.internal.transfer;

import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.wml.AnchorKind;
import io.github.docrange.internal.xml.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives the anchors of copied content ids of their own, the same to both ends of a pair. Comments are left alone. */
public final class AnchorIds {
    private static final String[] ANCHORS = AnchorKind.names(kind -> kind != AnchorKind.COMMENT);

    /** A file may use an id in each of its parts, and even twice in one. The second start then belongs to the second end. */
    private record Pair(@Nullable Part part, AnchorKind kind, String id, int occurrence) {}

    private record End(@Nullable Part part, String element, String id) {}

    private final Document target;
    private final Map<End, Integer> seen = new HashMap<>();
    private final Map<Pair, Integer> ids = new HashMap<>();
    private final Map<String, String> moveNames = new HashMap<>();

    public AnchorIds(Document target) {
        this.target = target;
    }

    /** Renumbers the anchors below a copy of content of a part. The two halves of a tracked move also get a name of their own. */
    public void give(Node copy, Part from) {
        give(copy.descendants(ANCHORS), from);
    }

    /** Renumbers some anchors of one part, given in order, among which are both ends of each pair. */
    public static void renumber(Document target, List<Node> anchors) {
        if (!anchors.isEmpty()) {
            new AnchorIds(target).give(anchors, null);
        }
    }

    private void give(List<Node> anchors, @Nullable Part from) {
        for (Node anchor : anchors) {
            AnchorKind kind = AnchorKind.of(anchor);
            if (kind != null) {
                String old = anchor.attr("id", "");
                Pair pair = new Pair(from, kind, old, seen.merge(new End(from, anchor.name(), old), 1, Integer::sum));
                int id = ids.computeIfAbsent(pair, absent -> target.ids().annotation());
                anchor.set("id", id);
                if (kind.revision != null && anchor.attr("name") != null) {
                    anchor.set("name", moveNames.computeIfAbsent(anchor.attr("name", ""), name -> "movedIn" + id));
                }
            }
        }
    }
}
