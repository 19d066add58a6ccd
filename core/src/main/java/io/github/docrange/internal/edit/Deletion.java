package io.github.docrange.internal.edit;

import io.github.docrange.internal.story.Atom;
import io.github.docrange.internal.story.Inline;
import io.github.docrange.internal.story.Inline.Kind;
import io.github.docrange.internal.story.Layout;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Removes an edit's atoms, or marks them as deleted. Paragraph marks and tables are left to {@link Joins}. */
final class Deletion {
    private final Layout layout;
    private final Splitting splitting;
    private final Removal removal;
    private final @Nullable Tracker tracker;

    Deletion(Layout layout, Splitting splitting, Removal removal, @Nullable Tracker tracker) {
        this.layout = layout;
        this.splitting = splitting;
        this.removal = removal;
        this.tracker = tracker;
    }

    void apply(Change change) {
        List<Atom> covered = change.covered;
        List<Node> wrappers = new ArrayList<>(0);
        for (int i = 0; i < covered.size(); i++) {
            Atom atom = covered.get(i);
            if (atom.kind == Kind.MARK) {
                continue;
            }
            if (tracker == null || atom.kind == Kind.ANCHOR || tracker.isOwnInsertion(atom.node)) {
                remove(atom.node, change, wrappers);
            } else if (atom.kind != Kind.DELETED) {
                while (atom.run() != null
                        && i + 1 < covered.size()
                        && covered.get(i + 1).node == covered.get(i).node.next()) {
                    i++;
                }
                tracker.delete(atom.run() == null ? atom.node : splitting.isolate(atom.node, covered.get(i).node));
            }
        }
        for (Node wrapper : wrappers) {
            if (wrapper.parent() != null && holdsOnlyAnchors(wrapper)) {
                Removal.unwrap(wrapper);
            }
        }
    }

    private void remove(Node leaf, Change change, List<Node> wrappers) {
        Node parent = leaf.up();
        removal.discard(leaf);
        while (!parent.is("p") && !isControlAround(parent, change) && !Splitting.hasContent(parent.first(), true)) {
            Node empty = parent;
            parent = empty.up();
            empty.remove();
        }
        for (; !parent.is("p"); parent = parent.up()) {
            boolean named = parent.is("hyperlink") || parent.is("fldSimple") || parent.is("sdt");
            int[] extent = named && !isControlAround(parent, change) ? layout.extent(parent) : null;
            if (extent != null
                    && change.from <= extent[0]
                    && extent[1] <= change.to
                    && (wrappers.isEmpty() || wrappers.get(wrappers.size() - 1) != parent)) {
                wrappers.add(parent);
            }
        }
    }

    /** A control outlives its text if the edit does not reach beyond it. */
    private boolean isControlAround(Node node, Change change) {
        int[] extent = node.name().startsWith("sdt") ? layout.extent(node) : null;
        return extent != null && extent[0] <= change.from && change.to <= extent[1];
    }

    private static boolean holdsOnlyAnchors(Node wrapper) {
        boolean[] only = {true};
        Inline.walk(wrapper, (node, kind, text) -> only[0] &= kind == Kind.ANCHOR && !Placement.isPoint(node));
        return only[0];
    }
}
