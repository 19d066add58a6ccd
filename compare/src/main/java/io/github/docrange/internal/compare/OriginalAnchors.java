package io.github.docrange.internal.compare;

import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.internal.comment.CommentStore;
import io.github.docrange.internal.edit.Removal;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.opc.PartKind;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.LoneParagraph;
import io.github.docrange.internal.wml.AnchorKind;
import io.github.docrange.internal.wml.Anchors;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The comments and bookmarks that only the original has. They are carried into the redline, which has those of the revised
 * document already. Word tracks neither.
 */
final class OriginalAnchors {
    private static final String[] NAMES =
            AnchorKind.names(kind -> kind == AnchorKind.BOOKMARK || kind == AnchorKind.COMMENT);

    /** The anchors of one bookmark or comment. The ids of bookmarks need be unique only in their part. */
    private record Owner(@Nullable Part part, String id) {
        static Owner of(Node anchor, Part part) {
            return new Owner(AnchorKind.of(anchor) == AnchorKind.COMMENT ? null : part, anchor.attr("id", ""));
        }
    }

    /** The id that some carried anchors get, and the names of those that have been placed. */
    private record Carried(int id, Set<String> placed) {}

    private final Document original;
    private final Document redline;
    private final Map<Owner, Carried> carried = new HashMap<>();
    private final Map<Node, Node> sharedComments = new HashMap<>();
    private final Map<Node, Integer> ownComments = new LinkedHashMap<>();

    /** The ids of the comments that have a mark in the original's text. */
    private final Set<String> marked = new HashSet<>();

    /** The names of the bookmarks that users see and that only one version has. */
    final Set<String> oneSidedBookmarks = new TreeSet<>();

    OriginalAnchors(Document original, Document redline) {
        this.original = original;
        this.redline = redline;
        findComments();
        findBookmarks();
        for (Part part :
                carried.isEmpty() ? List.<Part>of() : original.stories().parts()) {
            for (Node anchor : part.root().descendants(NAMES)) {
                if (isCarried(anchor, part)) {
                    if (anchor.is("commentReference")) {
                        marked.add(anchor.attr("id", ""));
                    }
                    moveIntoParagraph(anchor, part.root());
                }
            }
        }
    }

    private void findComments() {
        Map<String, Deque<Node>> revised = new HashMap<>();
        comments(redline)
                .forEach(comment -> revised.computeIfAbsent(describe(comment), absent -> new ArrayDeque<>())
                        .add(comment));
        for (Node comment : comments(original)) {
            Deque<Node> same = revised.get(describe(comment));
            if (same != null && !same.isEmpty()) {
                sharedComments.put(comment, same.remove());
            } else {
                ownComments.put(comment, carry(new Owner(null, comment.attr("id", ""))));
            }
        }
    }

    private void findBookmarks() {
        Set<String> revised = new HashSet<>();
        Set<String> old = new HashSet<>();
        for (Part part : redline.stories().parts()) {
            part.root().peek("bookmarkStart").forEach(start -> revised.add(start.attr("name", "")));
        }
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        taken.addAll(revised);
        for (Part part : original.stories().parts()) {
            for (Node start : part.root().peek("bookmarkStart")) {
                String name = start.attr("name", "");
                old.add(name);
                if (!Anchors.isLastEditBookmark(start) && taken.add(name)) {
                    carry(Owner.of(start, part));
                    oneSidedBookmarks.add(name);
                }
            }
        }
        revised.removeAll(old);
        oneSidedBookmarks.addAll(revised);
        oneSidedBookmarks.removeIf(name -> name.startsWith("_"));
    }

    private int carry(Owner owner) {
        return carried.computeIfAbsent(
                        owner, absent -> new Carried(redline.ids().annotation(), new HashSet<>()))
                .id;
    }

    /** Only what is in paragraphs is merged, so an anchor between blocks, rows or cells goes into its neighbour. */
    private static void moveIntoParagraph(Node anchor, Node root) {
        if (Blocks.enclosing(anchor, "p") != null) {
            return;
        }
        Node story = anchor.up();
        while (story != root && !story.name().matches("txbxContent|footnote|endnote|comment")) {
            story = story.up();
        }
        Node before = Blocks.paragraphBefore(anchor, story);
        Node after = Blocks.paragraphAfter(anchor, story);
        anchor.set("displacedByCustomXml", null);
        if (before != null && (after == null || Anchors.isEnd(anchor))) {
            // The end of an empty pair must stay after its start, which has gone into the next paragraph.
            boolean follows = after != null
                    && Anchors.below(after).stream()
                            .anyMatch(start -> Objects.equals(Anchors.key(start), Anchors.key(anchor)));
            if (!follows) {
                before.append(anchor);
                return;
            }
        }
        if (after != null) {
            Node first = after.first();
            while (first != null && (first.is("pPr") || Anchors.isStart(first))) {
                first = first.next();
            }
            if (first == null) {
                after.append(anchor);
            } else {
                first.addBefore(anchor);
            }
        }
    }

    boolean isCarried(Node node, Part part) {
        AnchorKind kind = AnchorKind.of(node);
        return (kind == AnchorKind.BOOKMARK || kind == AnchorKind.COMMENT) && carried.containsKey(Owner.of(node, part));
    }

    /** Tells whether a block of the original holds an anchor that must be carried. */
    boolean areIn(Node block, Part part) {
        return !carried.isEmpty() && block.peek(NAMES).stream().anyMatch(anchor -> isCarried(anchor, part));
    }

    /** Tells whether a node is an anchor that is carried and has no place yet. A header can be compared several times. */
    boolean awaitsPlace(Node node, Part part) {
        Carried owner = isCarried(node, part) ? carried.get(Owner.of(node, part)) : null;
        return owner != null && !owner.placed.contains(node.name());
    }

    /** Gives the carried anchors in a copy their new ids, and removes the others. */
    void keepOwn(Node copy, Part from) {
        List<Node> all =
                AnchorKind.of(copy) != null ? List.of(copy) : Anchors.mayHold(copy) ? Anchors.below(copy) : List.of();
        for (Node anchor : all) {
            if (awaitsPlace(anchor, from)) {
                Carried owner = Objects.requireNonNull(carried.get(Owner.of(anchor, from)));
                owner.placed.add(anchor.name());
                anchor.set("id", owner.id);
            } else if (anchor.parent() != null) {
                Removal.anchor(anchor);
            }
        }
    }

    /** Copies the comments, and removes the anchors whose other end lay in something that was not compared. */
    void finish(OriginalContent content) {
        ownComments.keySet().removeIf(this::reportIfLeftOut);
        Map<Node, Node> copies = new LinkedHashMap<>();
        ownComments.forEach((comment, id) -> copies.put(
                comment,
                content.copy(
                                comment,
                                original.parts().ensure(PartKind.COMMENTS),
                                redline.parts().ensure(PartKind.COMMENTS))
                        .set("id", id)));
        if (!copies.isEmpty()) {
            CommentStore.of(redline).addCopies(CommentStore.of(original), copies, sharedComments);
        }
        Set<String> halves = new HashSet<>();
        carried.forEach((owner, anchors) -> {
            AnchorKind kind = owner.part == null ? AnchorKind.COMMENT : AnchorKind.BOOKMARK;
            if (anchors.placed.contains(kind.start) != anchors.placed.contains(kind.end)) {
                halves.add(kind.start + anchors.id);
            }
        });
        for (Part part : halves.isEmpty() ? List.<Part>of() : redline.stories().parts()) {
            part.root().descendants(NAMES).stream()
                    .filter(anchor -> !anchor.is("commentReference") && halves.contains(Anchors.key(anchor)))
                    .forEach(Removal::anchor);
        }
    }

    private boolean reportIfLeftOut(Node comment) {
        String id = comment.attr("id", "");
        boolean leftOut = marked.contains(id)
                && !Objects.requireNonNull(carried.get(new Owner(null, id)))
                        .placed
                        .contains("commentReference");
        if (leftOut) {
            redline.body()
                    .start()
                    .report(
                            DiagnosticKind.NOT_COPIED,
                            "A comment of the original by " + RevisionMarkup.authorOf(comment)
                                    + " is not in the redline, since it lies in something that was not compared.");
        }
        return leftOut;
    }

    private static List<Node> comments(Document document) {
        Part part = document.parts().find(PartKind.COMMENTS);
        return part == null ? List.of() : part.root().children("comment");
    }

    /** The date is left out, since programs rewrite it in their own time zone. */
    private static String describe(Node comment) {
        StringBuilder description = new StringBuilder(RevisionMarkup.authorOf(comment));
        Blocks.eachParagraph(
                comment,
                paragraph -> description
                        .append('\r')
                        .append(LoneParagraph.of(paragraph).text()));
        return description.toString();
    }
}
