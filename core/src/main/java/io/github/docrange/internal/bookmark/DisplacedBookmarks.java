package io.github.docrange.internal.bookmark;

import io.github.docrange.internal.model.note.NoteIndex;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.story.Atoms;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.ShownParagraphs;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.wml.Marks;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.text.StoryKind;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The bookmarks whose paragraph has been deleted. Their anchors survive in a neighbouring paragraph, which a reference must
 * not take for its target.
 */
public final class DisplacedBookmarks {
    /** Anchors are known by their id, since a paragraph that is folded again gets new nodes. */
    private record Key(Part part, String id) {
        Key(Part part, Node anchor) {
            this(part, anchor.attr("id", ""));
        }
    }

    private final Document document;
    private final Set<Key> keys = new HashSet<>();

    /** The names of bookmarks that were deleted, by themselves or with a note or text box. */
    private final Set<String> deletedNames = new HashSet<>();

    private DisplacedBookmarks(Document document) {
        this.document = document;
    }

    public static DisplacedBookmarks of(Document document) {
        return document.service(DisplacedBookmarks.class, DisplacedBookmarks::new);
    }

    /** Tells whether a bookmark's paragraph is deleted, for good or as a tracked change, and none of its text is left, or its whole story is. */
    public boolean contains(BookmarkPair pair) {
        return isPendingDeletion(pair.story())
                || ((keys.contains(new Key(pair.part(), pair.open()))
                                || (liesInTrackedDeletion(pair) && !EmptyValues.isPendingIn(pair)))
                        && marksNothing(pair));
    }

    /** Tells whether a story is a note or text box whose deletion is pending, or a comment on text in one. */
    private boolean isPendingDeletion(TextStory story) {
        if (story.kind() == StoryKind.COMMENT) {
            return goesWithItsStory(story.root().attr("id", ""));
        }
        return (story.kind() == StoryKind.FOOTNOTE || story.kind() == StoryKind.ENDNOTE)
                ? RevisionMarkup.mayHoldDeletion(story.root())
                        && NoteIndex.of(document).markOf(story.root()) == null
                : RevisionMarkup.isDeleted(story.root());
    }

    /** Lists those whose paragraph has gone for good since the last call. */
    public List<BookmarkPair> take() {
        if (keys.isEmpty()) {
            return List.of();
        }
        Set<Key> taken = Set.copyOf(keys);
        keys.clear();
        document.onRollback(() -> keys.addAll(taken));
        return BookmarkIndex.of(document).all().stream()
                .filter(pair -> taken.contains(new Key(pair.part(), pair.open())) && marksNothing(pair))
                .toList();
    }

    /** Lists the names that have been deleted since the last call and that no bookmark has now. */
    public List<String> takeDeletedNames() {
        List<String> taken = List.copyOf(deletedNames);
        deletedNames.clear();
        if (!taken.isEmpty()) {
            document.onRollback(() -> deletedNames.addAll(taken));
        }
        return taken.stream()
                .filter(name -> BookmarkIndex.of(document).find(name) == null)
                .toList();
    }

    /** Records that a bookmark's start is being removed from the document. */
    void addDeleted(Node start) {
        String name = start.attr("name", "");
        if (!name.isEmpty() && deletedNames.add(name)) {
            document.onRollback(() -> deletedNames.remove(name));
        }
    }

    /** Records that one of a bookmark's anchors lay in a paragraph that is deleted. */
    void add(Part part, Node anchor) {
        Key key = new Key(part, anchor);
        if (keys.add(key)) {
            document.onRollback(() -> keys.remove(key));
        }
    }

    /** Records that a bookmark has been filled on purpose, so that references mean its present place. */
    void remove(BookmarkPair pair) {
        Key key = new Key(pair.part(), pair.open());
        if (keys.remove(key)) {
            document.onRollback(() -> keys.add(key));
        }
    }

    /** A bookmark that runs from a paragraph before a table to one after it still marks that table, even if the cells are empty. */
    private static boolean marksNothing(BookmarkPair pair) {
        Node close = pair.close();
        return pair.hasNoText()
                && !(close != null
                        && pair.open().up().is("p")
                        && close.up().is("p")
                        && Blocks.enclosing(pair.open(), "tc") == Blocks.enclosing(close, "tc")
                        && pair.span().text().indexOf(Marks.CELL) >= 0);
    }

    private static boolean liesInTrackedDeletion(BookmarkPair pair) {
        TextStory story = pair.story();
        Node close = pair.close();
        Node paragraph = Blocks.enclosing(pair.open(), "p");
        return isTrackedDeletion(
                        story, paragraph != null ? paragraph : Blocks.paragraphAfter(pair.open(), story.root()))
                || (close != null && isTrackedDeletion(story, close))
                || isDeletedWithItsMark(pair);
    }

    /** Tells whether a tracked deletion runs from inside a bookmark through the paragraph mark after it or before it. */
    private static boolean isDeletedWithItsMark(BookmarkPair pair) {
        Para para = pair.story().paraOf(pair.open());
        int at = pair.span().start();
        Para before = para == null || at > para.start() ? null : para.previous();
        if (para == null || !((para.mark() == 0 && at == para.end()) || (before != null && before.mark() == 0))) {
            return false;
        }
        return Atoms.open(para, para).all().stream()
                .dropWhile(atom -> atom.node != pair.open())
                .takeWhile(atom -> atom.node != pair.close())
                .anyMatch(atom -> atom.kind == Inline.Kind.DELETED);
    }

    /** Tells whether a node's paragraph has lost all its text, and a mark that parts it from other text. */
    private static boolean isTrackedDeletion(TextStory story, @Nullable Node node) {
        Para para = node == null ? null : story.paraOf(node);
        if (para == null || !para.content().isEmpty() || !RevisionMarkup.mayHoldDeletion(para.node())) {
            return false;
        }
        return (para.mark() == 0 || ShownParagraphs.start(para) < para.start())
                && Atoms.read(para, para).all().stream().anyMatch(atom -> atom.kind == Inline.Kind.DELETED);
    }

    private boolean goesWithItsStory(String commentId) {
        for (Part part : document.stories().parts()) {
            for (Node mark : RevisionMarkup.mayHoldDeletion(part.root())
                    ? part.root().descendants("commentReference")
                    : List.<Node>of()) {
                if (commentId.equals(mark.attr("id"))) {
                    TextStory story = document.stories().of(part, mark);
                    return story.kind() != StoryKind.COMMENT && isPendingDeletion(story);
                }
            }
        }
        return false;
    }
}
