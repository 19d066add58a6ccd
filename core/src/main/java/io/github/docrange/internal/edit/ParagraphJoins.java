package io.github.docrange.internal.edit;

import io.github.docrange.internal.model.section.BodySection;
import io.github.docrange.internal.story.Atom;
import io.github.docrange.internal.story.EditProgress;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.TextLength;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Anchors;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.wml.Inline.Kind;
import io.github.docrange.internal.wml.Marks;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Removes the tables and paragraph marks that an edit covers, or marks them as deleted. */
public final class ParagraphJoins {
    private final TextStory story;
    private final Removal removal;
    private final @Nullable Tracker tracker;

    /** The paragraph last marked as deleted with nothing left to show, and the first after it that shows something. */
    private @Nullable Node vanished;

    private @Nullable Node afterVanished;

    ParagraphJoins(TextStory story, Removal removal, @Nullable Tracker tracker) {
        this.story = story;
        this.removal = removal;
        this.tracker = tracker;
    }

    void removeTables(PreparedEdit change) {
        change.covered.removeIf(atom -> atom.kind != Kind.MARK || change.isInRemovedTable(atom));
        for (Node table : change.tables) {
            if (tracker == null || tracker.ownsTable(table)) {
                removal.block(table);
            } else {
                tracker.delete(table);
            }
        }
    }

    /** Works from right to left, so that content moves straight to the paragraph that survives. */
    void removeMarks(PreparedEdit change) {
        EditProgress progress = new EditProgress(story.document(), change.covered.size());
        for (int i = change.covered.size() - 1; i >= 0; i--) {
            Atom mark = change.covered.get(i);
            Node paragraph = mark.node;
            Node next = shownNeighbour(paragraph, story.root(), true);
            Node shown = next == null ? null : firstShown(next);
            if (next == null
                    || shown == null
                    || mark.para.mark() == Marks.CELL
                    || mustStayBeforeTable(paragraph, shown)) {
                if (mark.isVisible()) {
                    change.keepMark(mark.start);
                }
            } else if (tracker != null && !(tracker.isOwnMark(paragraph) && isBeside(paragraph, next))) {
                bequeathFormat(change, i, paragraph);
                tracker.markParagraph(paragraph, "del");
                if (TextLength.inline(paragraph.children()) == 0) {
                    vanished = paragraph;
                    afterVanished = shown;
                }
            } else {
                bequeathFormat(change, i, paragraph);
                bequeathSection(paragraph, change.lastMark);
                join(story, paragraph, next);
            }
            progress.reached(change.covered.size() - i);
        }
    }

    /** Removes a paragraph's mark: its content goes to the start of the next paragraph, whose properties then hold. */
    public static void join(TextStory story, Node paragraph, Node next) {
        Participants.of(story.document()).joining(story, paragraph, next);
        Node section = paragraph.at("pPr", "sectPr");
        if (section != null) {
            passOnHeaders(story, section, paragraph);
        }
        List<Node> content = new ArrayList<>(paragraph.children());
        content.addAll(anchorsBetween(paragraph, next));
        prependContent(next, content);
        Node holder = paragraph.up();
        paragraph.remove();
        Removal.pruneWrappers(holder);
    }

    /** Lists the anchors that stand between two paragraphs. Left there, they would come before the first one's content. */
    private static List<Node> anchorsBetween(Node paragraph, Node next) {
        List<Node> anchors = new ArrayList<>(0);
        Node at = paragraph;
        while (true) {
            if (at != paragraph && at.first() != null && next.isIn(at)) {
                at = Objects.requireNonNull(at.first());
            } else {
                while (at.next() == null && !next.isIn(at.up())) {
                    at = at.up();
                }
                at = at.next();
            }
            if (at == null || at == next) {
                return anchors;
            } else if (Anchors.key(at) != null && !next.isIn(at)) {
                anchors.add(at);
            } else if (!next.isIn(at) && Anchors.mayHold(at)) {
                // A table that is tracked as deleted is passed over, and may hold the end of what the paragraph starts.
                Set<String> started = new HashSet<>();
                Anchors.below(paragraph).forEach(anchor -> started.add(Anchors.key(anchor)));
                Anchors.below(at).stream()
                        .filter(anchor -> Anchors.isEnd(anchor) && started.contains(Anchors.key(anchor)))
                        .forEach(anchors::add);
            }
        }
    }

    /** Moves nodes, but for properties, to the start of a paragraph or wrapper. */
    public static void prependContent(Node paragraph, List<Node> nodes) {
        Node first = paragraph.first();
        while (first != null && Inline.isProperty(first)) {
            first = first.next();
        }
        for (Node node : nodes) {
            if (Inline.isProperty(node)) {
                continue;
            }
            if (first == null) {
                paragraph.append(node);
            } else {
                first.addBefore(node);
            }
        }
    }

    /** Tells whether a table ends just before a paragraph. Two tables with nothing between them are one to Word. */
    static boolean followsTable(Node paragraph) {
        Node cell = Blocks.enclosing(paragraph, "tc");
        Node before = shownNeighbour(paragraph, cell != null ? cell : storyRoot(paragraph), false);
        return before != null && Blocks.enclosing(before, "tc") != cell;
    }

    /** Passes over paragraphs that are wholly tracked deletions, short of the last of a cell or story. */
    private Node firstShown(Node from) {
        Node at = from;
        while (at != vanished && RevisionMarkup.mayHoldDeletion(at)) {
            Node view = at.view();
            Node next = RevisionMarkup.isMarkDeleted(view) && TextLength.inline(view.children()) == 0
                    ? shownNeighbour(at, story.root(), true)
                    : null;
            Node cell = Blocks.enclosing(at, "tc");
            if (next == null || (cell != null && !next.isIn(cell))) {
                return at;
            }
            at = lastHidden(next);
        }
        return at == vanished && afterVanished != null ? afterVanished : at;
    }

    /** Leaps to the last of a row of paragraphs that showed nothing before this batch. */
    private Node lastHidden(Node paragraph) {
        Para para = story.paraOf(paragraph);
        Para last = para == null || para.length() > 0
                ? null
                : story.paraAt(para.start()).previous();
        return last == null || last.node().parent() != paragraph.parent() ? paragraph : last.node();
    }

    /** Tells whether a join would move nothing past a deleted table, or into a table. */
    private boolean isBeside(Node paragraph, Node next) {
        return !TextLength.hasContent(paragraph.children())
                || (Blocks.paragraphAfter(paragraph, story.root()) == next
                        && Blocks.enclosing(next, "tc") == Blocks.enclosing(paragraph, "tc"));
    }

    private boolean mustStayBeforeTable(Node paragraph, Node next) {
        if (Blocks.enclosing(next, "tc") == Blocks.enclosing(paragraph, "tc")) {
            return false;
        }
        Node before = paragraph.previous();
        return keepsContent(paragraph)
                || (before != null && before.is("p") && RevisionMarkup.isMarkDeleted(before.view()))
                || followsTable(paragraph);
    }

    /** Tells whether a paragraph holds content, not counting what this author has deleted. */
    private boolean keepsContent(Node paragraph) {
        List<Node> leaves = new ArrayList<>();
        Inline.walk(paragraph, (leaf, kind, text) -> {
            if (tracker == null || kind != Kind.DELETED || !tracker.isOwn(Blocks.enclosing(leaf, "del"))) {
                leaves.add(leaf);
            }
        });
        return TextLength.hasContent(leaves);
    }

    private static @Nullable Node shownNeighbour(Node paragraph, Node within, boolean forward) {
        Node at = paragraph;
        do {
            at = forward ? Blocks.paragraphAfter(at, within) : Blocks.paragraphBefore(at, within);
        } while (at != null && RevisionMarkup.isDeletedInStory(at));
        return at;
    }

    private static Node storyRoot(Node node) {
        Node root = node;
        while (!(root.watcher() instanceof TextStory) && root.parent() != null) {
            root = root.up();
        }
        return root;
    }

    /** Where several marks are replaced by one, it is the last that stays, but as new text it is formatted as the first. */
    private void bequeathFormat(PreparedEdit change, int index, Node paragraph) {
        Node heir = change.lastMark;
        if (index == 0
                && heir != null
                && change.tail > 0
                && change.keptMarks.isEmpty()
                && change.pieces.stream().noneMatch(piece -> piece instanceof Content.Mark)) {
            PropertyEdits.adopt(story.document(), heir, PropertyCopies.of(paragraph, "pPr"));
        }
    }

    /** Where marks are replaced by a mark, a section break among them lives on in it. */
    private static void bequeathSection(Node paragraph, @Nullable Node heir) {
        Node section = paragraph.at("pPr", "sectPr");
        if (section != null && heir != null && heir.at("pPr", "sectPr") == null) {
            heir.ensure("pPr").put(section);
        }
    }

    /** The next section may have been showing the headers and footers of the one that goes. */
    private static void passOnHeaders(TextStory story, Node section, Node paragraph) {
        Node heir = BodySection.storedBreakAfter(paragraph, story);
        Node body = paragraph.ancestor("body");
        heir = heir != null || body == null ? heir : body.ensure("sectPr");
        for (Node reference : section.children()) {
            String type = reference.attr("type", "default");
            if (heir != null
                    && reference.name().endsWith("Reference")
                    && heir.children(reference.name()).stream()
                            .noneMatch(own -> own.attr("type", "default").equals(type))) {
                heir.add(reference);
            }
        }
    }
}
