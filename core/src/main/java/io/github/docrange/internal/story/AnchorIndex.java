package io.github.docrange.internal.story;

import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.wml.AnchorKind;
import io.github.docrange.internal.xml.Alternates;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.internal.xml.NodeSearch;
import io.github.docrange.internal.xml.Watcher;
import io.github.docrange.internal.xml.XmlTree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the anchors of one kind, such as those of bookmarks, by their id or by their place. It observes the XML of each part
 * that it is asked about, so after an edit or a rollback it reads only what was added or moved.
 */
public final class AnchorIndex {
    /** An index stops observing once it has this many more changes to catch up with than it has anchors. */
    private static final int MOST_UNREAD = 1024;

    private final Document document;
    private final String idAttribute;
    private final String[] names;
    private final long bits;
    private final Map<XmlTree, InPart> byTree = new HashMap<>();

    public AnchorIndex(Document document, AnchorKind kind) {
        this(document, "id", AnchorKind.names(other -> other == kind));
    }

    /** Makes an index that treats the elements of some names as anchors, with their id in some attribute. */
    public AnchorIndex(Document document, String idAttribute, String... names) {
        this.document = document;
        this.idAttribute = idAttribute;
        this.names = names.clone();
        bits = Node.bitsFor(names);
    }

    /** Tells whether a part has an anchor with an id. */
    public boolean has(Part part, String id) {
        return in(part).byId.containsKey(id);
    }

    /** Lists a part's anchors that have an id, in document order. */
    public List<Node> withId(Part part, String id) {
        return List.copyOf(in(part).byId.getOrDefault(id, List.of()));
    }

    /**
     * Lists the ids whose anchors lie in or around the paragraphs that a span touches. The caller must check the exact
     * positions, since some of them may lie just outside the span.
     */
    public List<String> idsNear(Span span) {
        InPart index = in(span.story().part());
        index.place();
        IntervalTree tree = index.trees.get(span.story());
        return tree == null ? List.of() : tree.near(Stretch.of(span));
    }

    private InPart in(Part part) {
        document.takeInMirror();
        InPart index = byTree.computeIfAbsent(part.tree(), tree -> new InPart(part, tree));
        index.catchUp();
        return index;
    }

    /** The anchors of one part. */
    private final class InPart implements Watcher {
        private final Part part;
        private final XmlTree tree;
        private final Map<Node, String> ids = new HashMap<>();
        private final Map<String, List<Node>> byId = new HashMap<>();

        /** The elements that were added or changed since the last question, and that may hold anchors. */
        private final List<Node> unread = new ArrayList<>();

        private final Map<TextStory, IntervalTree> trees = new HashMap<>();
        private final Map<String, List<IntervalTree.Interval>> intervals = new HashMap<>();

        /** The ids that have anchors and no intervals yet. */
        private Set<String> unplaced = new LinkedHashSet<>();

        InPart(Part part, XmlTree tree) {
            this.part = part;
            this.tree = tree;
            tree.root().descendants(names).forEach(this::add);
            tree.observe(this);
        }

        @Override
        public void changing(Node target, @Nullable Node added, @Nullable Node removed) {
            Node changed = added != null ? added : removed != null ? removed : target;
            if (!changed.mayHold(bits)) {
                return;
            }
            if (added == null) {
                NodeSearch.eachUnfolded(changed, bits, this::forget);
            }
            if (removed == null) {
                unread.add(changed);
            }
            if (unread.size() > ids.size() + MOST_UNREAD) {
                tree.stopObserving(this);
                byTree.remove(tree);
            }
        }

        private void catchUp() {
            if (unread.isEmpty()) {
                return;
            }
            Set<List<Node>> grown = Collections.newSetFromMap(new IdentityHashMap<>());
            for (Node changed : unread) {
                for (Node anchor : isInPart(changed) ? NodeSearch.selfAndBelow(changed, names) : List.<Node>of()) {
                    if (!ids.containsKey(anchor)) {
                        grown.add(add(anchor));
                    }
                }
            }
            unread.clear();
            grown.forEach(anchors -> anchors.sort(this::compare));
        }

        /** The spare copy of what is stored twice does not count, as it does not for {@link Node#descendants}. */
        private boolean isInPart(Node node) {
            Node at = node;
            while (at != null && at != tree.root() && !Alternates.isSpare(at)) {
                at = at.parent();
            }
            return at == tree.root();
        }

        private List<Node> add(Node anchor) {
            String id = anchor.attr(idAttribute, "");
            ids.put(anchor, id);
            unplace(id);
            List<Node> anchors = byId.computeIfAbsent(id, key -> new ArrayList<>(3));
            anchors.add(anchor);
            return anchors;
        }

        private void forget(Node node) {
            String id = ids.remove(node);
            if (id != null) {
                unplace(id);
                List<Node> anchors = Objects.requireNonNull(byId.get(id));
                anchors.remove(node);
                if (anchors.isEmpty()) {
                    byId.remove(id);
                    unplaced.remove(id);
                }
            }
        }

        private void unplace(String id) {
            Objects.requireNonNullElse(intervals.remove(id), List.<IntervalTree.Interval>of())
                    .forEach(IntervalTree.Interval::remove);
            unplaced.add(id);
        }

        /** Gives each id an interval in each story that has one of its anchors. */
        private void place() {
            if (unplaced.isEmpty()) {
                return;
            }
            for (String id : unplaced) {
                List<Node> anchors = Objects.requireNonNull(byId.get(id));
                Set<TextStory> done = new HashSet<>();
                List<IntervalTree.Interval> own = new ArrayList<>(1);
                for (Node first : anchors) {
                    TextStory story = storyOf(first);
                    if (story != null && done.add(story)) {
                        Node last = first;
                        for (Node anchor : anchors) {
                            last = anchor.isIn(story.root()) ? anchor : last;
                        }
                        own.add(trees.computeIfAbsent(story, IntervalTree::new).add(id, first, last));
                    }
                }
                intervals.put(id, own);
            }
            // Clearing a set costs by the largest size that it ever had.
            unplaced = new LinkedHashSet<>();
        }

        private int compare(Node one, Node other) {
            TextStory story = storyOf(one);
            return story != null && other.isIn(story.root())
                    ? DocumentOrder.in(story).compare(one, other)
                    : DocumentOrder.inTree(one, other);
        }

        private @Nullable TextStory storyOf(Node node) {
            return document.stories().find(part, node);
        }
    }
}
