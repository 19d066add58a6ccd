package io.github.docrange.internal.transfer;

import io.github.docrange.internal.edit.FreshIds;
import io.github.docrange.internal.model.note.NoteMark;
import io.github.docrange.internal.story.Author;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.AnchorKind;
import io.github.docrange.internal.wml.Anchors;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.NoteType;
import io.github.docrange.internal.wml.RevisionElement;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.internal.xml.NodeSearch;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/**
 * Makes any number of copies of an {@link Excerpt} for its own story. They read as if all tracked changes were accepted, and
 * have ids, notes and comments of their own. They have the excerpt's bookmarks, which the caller must rename.
 */
public final class Duplicates {

    /** What a {@link Transfer} has to fit, besides relationships and the ids of paragraphs and rows. */
    private static final long TO_FIT = Node.bitsFor(
            "footnoteReference", "endnoteReference", "commentReference", "drawing", "sdt", "mc:AlternateContent");

    private static final String[] ANCHORS = AnchorKind.names(kind -> true);

    private final TextStory story;
    private final Fragment model;
    private final boolean needsFitting;

    /** The references to headers and footers of each section break. They are kept apart, so that the copies share those parts. */
    private final List<List<Node>> headers = new ArrayList<>();

    private final Set<String> lacking = new TreeSet<>();

    /** Prepares the copies. {@code change} is shown the holder of the model, once, and may change what all of them are like. */
    public Duplicates(Excerpt excerpt, Consumer<Node> change) {
        story = excerpt.story();
        Fragment exact = excerpt.copy();
        noteWhatIsLost(exact.holder());
        Node holder = AcceptedCopy.of(Copier.withoutAnchors(
                exact.holder(),
                anchor -> excerpt.owns(anchor)
                        && Objects.requireNonNull(AnchorKind.of(anchor)).revision == null
                        && !Anchors.isLastEditBookmark(anchor)));
        change.accept(holder);
        List<Node> anchors = holder.descendants(ANCHORS);
        Set<String> complete = Anchors.completeAmong(anchors);
        anchors.stream()
                .filter(anchor -> !complete.contains(Anchors.key(anchor)))
                .forEach(Node::remove);
        for (Node section : holder.descendants("sectPr")) {
            headers.add(section.descendants("headerReference", "footerReference").stream()
                    .map(Node::remove)
                    .toList());
        }
        FreshIds.give(story.document(), holder);
        needsFitting = holder.mayHold(TO_FIT)
                || !NodeSearch.withRelationships(holder, true).isEmpty();
        model = new Fragment(holder, exact.endsInline());
        if (!needsFitting && !story.document().isTracking()) {
            foldParagraphs(holder);
        }
    }

    /** Gives what each copy is like. It is for reading only. */
    public Fragment model() {
        return model;
    }

    /** Names what the original has and the copies lack. */
    public Set<String> lacking() {
        return lacking;
    }

    /** Makes a copy. */
    public Fragment next() {
        Node copy = model.holder().copy();
        if (needsFitting) {
            Transfer.within(story).copied(copy);
        }
        if (copy.mayHold("permStart")) {
            Map<String, Integer> ids = new HashMap<>();
            for (Node anchor : copy.descendants("permStart", "permEnd")) {
                anchor.set(
                        "id",
                        ids.computeIfAbsent(
                                anchor.attr("id", ""),
                                old -> story.document().ids().annotation()));
            }
        }
        // A single section inherits the headers of the one before it, which is the original or another copy.
        if (headers.size() > 1) {
            Iterator<List<Node>> each = headers.iterator();
            copy.descendants("sectPr")
                    .forEach(section -> each.next().forEach(reference -> section.add(reference.copy())));
        }
        return new Fragment(copy, model.endsInline());
    }

    private void noteWhatIsLost(Node original) {
        Author author = story.document().author();
        List<Node> holders = new ArrayList<>(List.of(original));
        for (Node reference : NoteType.referencesIn(original)) {
            Node note = NoteMark.noteOf(story.document(), reference);
            if (note != null) {
                holders.add(note);
                if (!Anchors.below(note).isEmpty()) {
                    lacking.add("the bookmarks and comments in its notes");
                }
            }
        }
        if (holders.stream()
                .anyMatch(holder -> author == null
                        ? !holder.peek(RevisionElement.namesAnd()).isEmpty()
                        : RevisionMarkup.holdsChangeByOther(holder, author.name()))) {
            lacking.add("tracked changes (they read as if those were accepted)");
        }
    }

    /** A folded paragraph is copied in constant time, and all its copies share its bytes. */
    private void foldParagraphs(Node holder) {
        List<Node> paragraphs = new ArrayList<>();
        Blocks.eachParagraph(holder, paragraphs::add);
        for (Node paragraph : paragraphs.subList(0, paragraphs.size() - (model.endsInline() ? 1 : 0))) {
            if (!paragraph.isAsRead()) {
                paragraph.addBefore(story.part().tree().fold(paragraph.copy()));
                paragraph.remove();
            }
        }
    }
}
