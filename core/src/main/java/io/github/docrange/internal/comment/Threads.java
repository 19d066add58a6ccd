package io.github.docrange.internal.comment;

import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Knows which comments are replies and which are resolved. The file records both under the id of a comment's last
 * paragraph, here called its key. An edit of the comment's text may remove that paragraph, so the keys are read once,
 * kept for each comment, and written back on saving.
 */
final class Threads {
    private final Document document;
    private final Companions companions;
    private final Map<Node, String> keys = new HashMap<>();
    private final Map<String, Node> byKey = new HashMap<>();
    private final Map<Node, List<Node>> replies = new HashMap<>();
    private final Set<String> taken = new HashSet<>();
    private int lastKey = 0x2C00_0000;
    private boolean scanned;

    Threads(Document document, Companions companions, List<Node> comments) {
        this.document = document;
        this.companions = companions;
        for (Node comment : comments) {
            List<Node> paragraphs = comment.peek("p");
            Collections.reverse(paragraphs);
            List<String> ids = paragraphs.stream()
                    .map(p -> p.attr("w14:paraId", ""))
                    .filter(id -> !id.isEmpty())
                    .toList();
            String key = ids.stream()
                    .filter(id -> companions.state(id) != null)
                    .findFirst()
                    .orElse(ids.isEmpty() ? null : ids.get(0));
            if (key != null && byKey.putIfAbsent(key, comment) == null) {
                keys.put(comment, key);
            }
        }
        for (Node comment : comments) {
            Node parent = parentOf(comment);
            if (parent != null) {
                replies.computeIfAbsent(parent, first -> new ArrayList<>()).add(comment);
            }
        }
    }

    /** Gives the first comment of the thread that a reply lies in, or null for a comment that is no reply. */
    @Nullable
    Node parentOf(Node comment) {
        Set<Node> seen = new HashSet<>();
        Node first = comment;
        for (Node above = directParentOf(first); above != null; above = directParentOf(first)) {
            if (!seen.add(above)) {
                return null;
            }
            first = above;
        }
        return first == comment ? null : first;
    }

    List<Node> repliesTo(Node comment) {
        return replies.getOrDefault(comment, List.of()).stream()
                .filter(reply -> reply.parent() != null)
                .toList();
    }

    boolean isResolved(Node comment) {
        Node state = stateOf(comment);
        return state != null && Node.isTrue(state.attr("w15:done", "0"));
    }

    void setResolved(Node comment, boolean resolved) {
        if (isResolved(comment) != resolved) {
            companions.ensureState(ensureKey(comment)).set("w15:done", resolved ? "1" : "0");
        }
    }

    /** Gives the instant of a comment as the companion parts spell it, or "" if they have none. */
    String dateUtc(Node comment) {
        String key = keys.get(comment);
        return key == null ? "" : companions.dateUtc(key);
    }

    /** Records the instant of a new comment. */
    void setDateUtc(Node comment, String utc) {
        companions.addDateUtc(ensureKey(comment), utc);
    }

    void addReply(Node parent, Node reply) {
        link(parent, reply);
        setResolved(reply, isResolved(parent));
    }

    /** Makes a comment a reply, and leaves its state as it is. */
    void link(Node parent, Node reply) {
        String parentKey = ensureKey(parent);
        companions.ensureState(parentKey);
        companions.ensureState(ensureKey(reply)).set("w15:paraIdParent", parentKey);
        replies.computeIfAbsent(parent, first -> new ArrayList<>()).add(reply);
    }

    /** Gives the copy of another document's comment the state, durable id and date of its original. */
    void copyEntries(Threads source, Node original, Node copy) {
        String key = source.keys.get(original);
        if (key != null) {
            companions.copyEntries(source.companions, key, ensureKey(copy));
        }
    }

    /** Removes what the companion parts keep for a comment. */
    void removeEntries(Node comment) {
        String key = keys.get(comment);
        if (key != null) {
            companions.removeEntries(key);
        }
    }

    /** Gives a changed comment's last paragraph the id that the companion parts know the comment by. */
    void restoreKey(Node comment) {
        String key = keys.get(comment);
        Node last = key == null || comment.isAsRead() ? null : Blocks.lastParagraph(comment);
        if (last != null && !Objects.equals(key, last.attr("w14:paraId"))) {
            comment.descendants("p").stream()
                    .filter(paragraph -> Objects.equals(key, paragraph.attr("w14:paraId")))
                    .forEach(paragraph -> paragraph.set("w14:paraId", null).set("w14:textId", null));
            last.set("w14:paraId", key);
        }
    }

    private @Nullable Node directParentOf(Node comment) {
        Node state = stateOf(comment);
        Node parent = state == null ? null : byKey.get(state.attr("w15:paraIdParent", ""));
        return parent == null || parent.parent() == null ? null : parent;
    }

    private @Nullable Node stateOf(Node comment) {
        String key = keys.get(comment);
        return key == null ? null : companions.state(key);
    }

    private String ensureKey(Node comment) {
        String known = keys.get(comment);
        if (known != null) {
            return known;
        }
        if (!scanned) {
            scanned = true;
            document.stories().parts().forEach(part -> collectIds(part.root()));
        }
        String key;
        do {
            key = HexFormat.of().withUpperCase().toHexDigits(++lastKey);
        } while (taken.contains(key) || companions.state(key) != null);
        Node last = Blocks.lastParagraph(comment);
        (last != null ? last : comment.add(Node.of("p"))).set("w14:paraId", key);
        keys.put(comment, key);
        byKey.put(key, comment);
        document.onRollback(() -> byKey.remove(keys.remove(comment)));
        return key;
    }

    private void collectIds(Node node) {
        if (node.mayHold("p")) {
            Node open = node.view();
            taken.add(open.attr("w14:paraId", "").toUpperCase(Locale.ROOT));
            open.children().forEach(this::collectIds);
        }
    }
}
