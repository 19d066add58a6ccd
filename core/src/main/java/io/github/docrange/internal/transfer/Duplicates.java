package io.github.docrange.internal.transfer;

import io.github.docrange.internal.edit.EditParticipant;
import io.github.docrange.internal.edit.FreshIds;
import io.github.docrange.internal.edit.Participants;
import io.github.docrange.internal.model.note.NoteMark;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.story.Author;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.AnchorKind;
import io.github.docrange.internal.wml.Anchors;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.NoteType;
import io.github.docrange.internal.wml.RevisionElement;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Alternates;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.internal.xml.NodeSearch;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Makes any number of copies of an {@link Excerpt} for its own story. They read as if all tracked changes were accepted, and
 * have ids, notes and comments of their own. They have the excerpt's bookmarks, which the caller must rename.
 */
public final class Duplicates {

    /** What a {@link Transfer} has to fit, besides relationships and the ids of paragraphs and rows. */
    private static final long TO_FIT = Node.bitsFor(
            "footnoteReference",
            "endnoteReference",
            "commentReference",
            "permStart",
            "drawing",
            "sdt",
            "mc:AlternateContent");

    private static final String[] ANCHORS = AnchorKind.names(kind -> true);

    private final TextStory story;
    private final Fragment model;
    private final boolean needsFitting;

    /** The references to headers and footers of each section break. They are kept apart, so that the copies share those parts. */
    private final List<List<Node>> headers = new ArrayList<>();

    private final boolean lacksChanges;

    /** Prepares the copies. {@code change} is shown the holder of the model, once, and may change what all of them are like. */
    public Duplicates(Excerpt excerpt, Consumer<Node> change) {
        story = excerpt.story();
        Fragment exact = excerpt.copy();
        lacksChanges = hasChanges(exact.holder());
        Node holder = exact.holder();
        change.accept(holder);
        tidy(holder, excerpt::owns);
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

    /** Tells whether the original has tracked changes that the copies lack. Those of the present author do not count. */
    public boolean lacksChanges() {
        return lacksChanges;
    }

    /** Makes a copy. {@code onNote} is shown each of its notes, just before that is added to its part. */
    public Fragment next(Consumer<Node> onNote) {
        Node copy = model.holder().copy();
        if (needsFitting) {
            new Fitting(onNote).apply(copy, story.part());
        }

        // A single section inherits the headers of the one before it, which is the original or another copy.
        if (headers.size() > 1) {
            Iterator<List<Node>> each = headers.iterator();
            copy.descendants("sectPr")
                    .forEach(section -> each.next().forEach(reference -> section.add(reference.copy())));
        }
        return new Fragment(copy, model.endsInline());
    }

    /** Accepts the changes in an exact copy, and leaves it only the bookmarks, comments and permissions that are whole and its own. */
    private static void tidy(Node copy, Predicate<Node> own) {
        Copier.dropAnchors(
                copy,
                anchor -> own.test(anchor)
                        && AnchorKind.of(anchor) != AnchorKind.MOVED_FROM
                        && AnchorKind.of(anchor) != AnchorKind.MOVED_TO
                        && !Anchors.isLastEditBookmark(anchor));
        List<Node> anchors = AcceptedCopy.of(copy).descendants(ANCHORS);
        Set<String> complete = Anchors.completeAmong(anchors);
        anchors.stream()
                .filter(anchor -> !complete.contains(Anchors.key(anchor)))
                .forEach(Node::remove);
    }

    /** Fits a copy as {@link Transfer#copied} does, but lets its notes keep their anchors. */
    private final class Fitting implements EditParticipant.Fitter {
        private final Consumer<Node> onNote;

        Fitting(Consumer<Node> onNote) {
            this.onNote = onNote;
        }

        void apply(Node copy, Part part) {
            Document document = story.document();
            new Transfer(document, part, document, part).renew(copy);
            Participants.of(document).copied(copy, document, this);
            Participants.of(document).duplicated(copy);
            if (copy.mayHold("permStart")) {
                AnchorIds.renumber(document, copy.descendants("permStart", "permEnd"));
            }
            Alternates.mirrorAll(copy);
        }

        @Override
        public void fit(Node copy, Part from, Part to) {
            tidy(copy, anchor -> true);
            apply(copy, to);
            if (!copy.is("comment")) {
                onNote.accept(copy);
            }
        }

        @Override
        public boolean takesAnchors() {
            return true;
        }
    }

    private boolean hasChanges(Node original) {
        Author author = story.document().author();
        List<Node> holders = new ArrayList<>(List.of(original));
        for (Node reference : NoteType.referencesIn(original)) {
            Node note = NoteMark.noteOf(story.document(), reference);
            if (note != null) {
                holders.add(note);
            }
        }
        return holders.stream()
                .anyMatch(holder -> author == null
                        ? !holder.peek(RevisionElement.namesAnd()).isEmpty()
                        : RevisionMarkup.holdsChangeByOther(holder, author.name()));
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
