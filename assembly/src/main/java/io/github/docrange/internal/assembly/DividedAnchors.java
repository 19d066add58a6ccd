package io.github.docrange.internal.assembly;

import io.github.docrange.internal.bookmark.BookmarkNames;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.story.Atom;
import io.github.docrange.internal.story.Atoms;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.AnchorKind;
import io.github.docrange.internal.wml.Anchors;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.Controls;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.wml.Marks;
import io.github.docrange.internal.xml.Alternates;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.internal.xml.NodeSearch;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Knows where the bookmarks, comments, permissions and moves of the body lie. It completes those that a part has some text
 * of, and removes the anchors of those that only touch the part.
 */
final class DividedAnchors {
    private static final String[] NAMES = AnchorKind.names(kind -> true);
    private static final long BITS = Node.bitsFor(NAMES);
    private static final String REFERENCE = "commentReference";

    /** The anchors that share a kind and an id. Any of them can be missing in a file. */
    private static final class Marked {
        final AnchorKind kind;

        @Nullable
        Node start;

        @Nullable
        Node end;

        /** The mark of a comment. */
        @Nullable
        Node reference;

        int from = -1;
        int to = -1;

        Marked(AnchorKind kind) {
            this.kind = kind;
        }

        boolean isPair() {
            return start != null && end != null && from <= to;
        }

        Stretch stretch() {
            return new Stretch(from, to);
        }
    }

    private final Map<String, Marked> byKey = new LinkedHashMap<>();

    /** For each name of a move, the kinds of range that bear it: its source, its destination or both. */
    private final Map<String, Set<AnchorKind>> moves = new HashMap<>();

    private final StretchIndex<Marked> pairs;
    private final TextStory body;

    /** How far the reading of the body has come. */
    private int position;

    DividedAnchors(Document source) {
        body = source.body();
        if (body.root().mayHold(BITS)) {
            read(body.root());
        }
        pairs = new StretchIndex<>(
                byKey.values().stream().filter(Marked::isPair).toList(), Marked::stretch);
        source.stories().parts().forEach(part -> addMoves(part.root().peek(moveStarts()), moves));
    }

    private void read(Node holder) {
        for (Node child = holder.first(); child != null; child = child.next()) {
            Para para = child.is("p") ? body.paraOf(child) : null;
            if (para != null) {
                for (Atom atom : child.mayHold(BITS) ? Atoms.read(para, para).all() : List.<Atom>of()) {
                    if (atom.kind != Inline.Kind.MARK && atom.node.mayHold(BITS)) {
                        // An anchor in a text box lies on the box's one character.
                        NodeSearch.selfAndBelow(atom.node, NAMES)
                                .forEach(anchor -> add(anchor, Anchors.isStart(anchor) ? atom.start : atom.end()));
                    }
                }
                position += para.length();
            } else if (AnchorKind.of(child) != null) {
                add(child, position);
            } else if ((child.mayHold("p") || child.mayHold(BITS)) && !Alternates.isSpare(child)) {
                read(child);
            }
        }
    }

    private void add(Node anchor, int at) {
        AnchorKind kind = AnchorKind.of(anchor);
        if (kind == null) {
            return;
        }
        Marked marked = byKey.computeIfAbsent(key(anchor, kind), key -> new Marked(kind));
        if (anchor.is(REFERENCE)) {
            Node run = anchor.parent();
            marked.reference =
                    (run != null && run.is("r") ? BodySlice.shellOf(run) : Node.of("r")).append(anchor.shell());
        } else if (Anchors.isStart(anchor)) {
            marked.start = anchor.shell();
            marked.from = at;
        } else {
            marked.end = anchor.shell();
            marked.to = at;
        }
    }

    private static String key(Node anchor, AnchorKind kind) {
        return kind.start + anchor.attr("id");
    }

    void complete(SplitPart part) {
        Map<Marked, List<Node>> present = new LinkedHashMap<>();
        pairs.at(part.stretch.start()).forEach(marked -> present.put(marked, new ArrayList<>()));
        for (Node anchor : part.body.descendants(NAMES)) {
            AnchorKind kind = AnchorKind.of(anchor);
            Marked marked = kind == null ? null : byKey.get(key(anchor, kind));
            if (marked != null && marked.isPair()) {
                present.computeIfAbsent(marked, key -> new ArrayList<>()).add(anchor);
            }
        }
        present.forEach((marked, anchors) -> {
            boolean hasStart = anchors.stream().anyMatch(Anchors::isStart);
            if (marked.from == marked.to ? !hasStart : !textOf(marked).overlaps(part.stretch)) {
                anchors.forEach(SplitPart::removeLeaf);
            } else {
                complete(part, marked, anchors, hasStart);
            }
        });
    }

    /**
     * Gives the stretch that decides which parts have a pair. A heading's bookmark often starts before the paragraph mark or
     * page break above it, and the part that has only that must not claim its name.
     */
    private Stretch textOf(Marked marked) {
        int from = marked.from;
        int to = marked.to;
        while (from < to && isBreak(from)) {
            from++;
        }
        while (from < to && isBreak(to - 1)) {
            to--;
        }
        return from < to && marked.kind.revision == null ? new Stretch(from, to) : marked.stretch();
    }

    private boolean isBreak(int at) {
        return Marks.endsParagraph(body.charAt(at)) || body.charAt(at) == '\f';
    }

    private void complete(SplitPart part, Marked marked, List<Node> anchors, boolean hasStart) {
        Node start = Objects.requireNonNull(marked.start);
        if (!hasStart) {
            outsidePlainControl(part.firstParagraph()).addBefore(start.copy());
        }
        Node last = part.lastParagraph();
        if (anchors.stream().noneMatch(Anchors::isEnd)) {
            Node end = Objects.requireNonNull(marked.end).copy();
            boolean coversMark = part.slice.end == null || !part.slice.end.divides(part.slice.end.para.node());
            if (Controls.plainAround(last) != null
                    || (coversMark && marked.kind != AnchorKind.COMMENT && Blocks.enclosing(last, "tc") == null)) {
                outsidePlainControl(last).addAfter(end);
            } else {
                last.append(end);
            }
        }
        if (marked.reference != null && anchors.stream().noneMatch(anchor -> anchor.is(REFERENCE))) {
            Node mark = marked.reference.copy();
            (SplitPart.isClosed(last) ? part.body.add(Node.of("p")) : last).append(mark);
            part.repeatingIds.add(mark);
        }
        if (marked.kind == AnchorKind.BOOKMARK && !textOf(marked).liesIn(part.stretch.start(), part.stretch.end())) {
            part.dividedBookmarks.add(BookmarkNames.key(start.attr("name", "")));
        }
    }

    /** Removes the ranges of each move whose other end is in another part. Its text stays a tracked change. */
    void dropHalvesOfMoves(SplitPart part) {
        if (moves.isEmpty()) {
            return;
        }
        Map<String, Set<AnchorKind>> own = new HashMap<>();
        addMoves(part.peek(moveStarts()), own);
        for (Part holder : part.document.stories().parts()) {
            Set<String> dropped = new HashSet<>();
            for (Node anchor : holder.root().descendants(AnchorKind.names(DividedAnchors::isMove))) {
                String name = anchor.attr("name", "");
                if (Anchors.isStart(anchor) && !Objects.equals(own.get(name), moves.get(name))) {
                    dropped.add(Anchors.key(anchor));
                }
                if (dropped.contains(Anchors.key(anchor))) {
                    anchor.remove();
                }
            }
        }
    }

    private static void addMoves(List<Node> starts, Map<String, Set<AnchorKind>> byName) {
        for (Node start : starts) {
            byName.computeIfAbsent(start.attr("name", ""), name -> new HashSet<>())
                    .add(AnchorKind.of(start));
        }
    }

    private static String[] moveStarts() {
        return new String[] {AnchorKind.MOVED_FROM.start, AnchorKind.MOVED_TO.start};
    }

    private static boolean isMove(AnchorKind kind) {
        return kind == AnchorKind.MOVED_FROM || kind == AnchorKind.MOVED_TO;
    }

    private static Node outsidePlainControl(Node paragraph) {
        return Objects.requireNonNullElse(Controls.plainAround(paragraph), paragraph);
    }
}
