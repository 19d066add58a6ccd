package io.github.docrange.internal.story;

import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Intervals of one story, each from one node to another, in a balanced tree (a treap) that is ordered by their first nodes.
 * It holds no positions, so an edit of the text leaves it right. An interval must be removed when one of its nodes moves or
 * goes, before the next one is added or looked for.
 */
final class IntervalTree {
    /** One interval, and its place in the tree. */
    final class Interval {
        private final String key;
        private final Node first;
        private final Node last;
        private final int priority = random.nextInt();
        private @Nullable Interval up;
        private @Nullable Interval left;
        private @Nullable Interval right;

        /** The last node of this interval or of any below it. It is null until it is needed, and after a change below. */
        private @Nullable Node furthest;

        private Interval(String key, Node first, Node last) {
            this.key = key;
            this.first = first;
            this.last = last;
        }

        /** Takes the interval out. This compares no nodes, so it may be called in the middle of an edit. */
        void remove() {
            while (left != null && right != null) {
                raise(left.priority > right.priority ? left : right, this);
            }
            forgetFurthest(up);
            replace(this, left != null ? left : right);
        }
    }

    private final TextStory story;
    private final Comparator<Node> order;
    private final SplittableRandom random = new SplittableRandom(1);
    private @Nullable Interval root;

    IntervalTree(TextStory story) {
        this.story = story;
        order = DocumentOrder.in(story);
    }

    Interval add(String key, Node first, Node last) {
        Interval added = new Interval(key, first, last);
        boolean isLeft = false;
        for (Interval at = root; at != null; at = isLeft ? at.left : at.right) {
            added.up = at;
            at.furthest = null;
            isLeft = order.compare(first, at.first) < 0;
        }
        if (added.up == null) {
            root = added;
        } else if (isLeft) {
            added.up.left = added;
        } else {
            added.up.right = added;
        }
        while (added.up != null && added.up.priority < added.priority) {
            raise(added, added.up);
        }
        return added;
    }

    /** Lists the keys of the intervals whose paragraphs touch a stretch, in the order of their first nodes. */
    List<String> near(Stretch stretch) {
        List<String> keys = new ArrayList<>();
        collect(root, stretch, keys);
        return keys;
    }

    private void collect(@Nullable Interval at, Stretch stretch, List<String> keys) {
        if (at == null || DocumentOrder.paragraphEnd(story, furthest(at)) < stretch.start()) {
            return;
        }
        collect(at.left, stretch, keys);
        if (DocumentOrder.paragraphStart(story, at.first) <= stretch.end()) {
            if (DocumentOrder.paragraphEnd(story, at.last) >= stretch.start()) {
                keys.add(at.key);
            }
            collect(at.right, stretch, keys);
        }
    }

    private Node furthest(Interval at) {
        if (at.furthest == null) {
            at.furthest = later(later(at.last, at.left), at.right);
        }
        return at.furthest;
    }

    private Node later(Node node, @Nullable Interval subtree) {
        return subtree == null || order.compare(node, furthest(subtree)) >= 0 ? node : furthest(subtree);
    }

    private static void forgetFurthest(@Nullable Interval from) {
        for (Interval at = from; at != null; at = at.up) {
            at.furthest = null;
        }
    }

    private void raise(Interval child, Interval parent) {
        replace(parent, child);
        Interval moved = parent.left == child ? child.right : child.left;
        if (parent.left == child) {
            parent.left = moved;
            child.right = parent;
        } else {
            parent.right = moved;
            child.left = parent;
        }
        if (moved != null) {
            moved.up = parent;
        }
        parent.up = child;
        parent.furthest = null;
        child.furthest = null;
    }

    private void replace(Interval old, @Nullable Interval with) {
        Interval up = old.up;
        if (with != null) {
            with.up = up;
        }
        if (up == null) {
            root = with;
        } else if (up.left == old) {
            up.left = with;
        } else {
            up.right = with;
        }
    }
}
