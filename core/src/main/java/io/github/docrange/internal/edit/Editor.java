package io.github.docrange.internal.edit;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.EditProgress;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.Splices;
import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Marks;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.text.StoryKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The one edit path. A batch is stated against the present text, and is applied whole or not at all. While the document
 * has an author, it is applied as tracked changes, and a replacement of plain text marks only what differs.
 */
public final class Editor {

    private Editor() {}

    /** Applies one edit, and gives the span of its new content. */
    public static Span apply(TextStory story, Edit edit) {
        Stretch result = apply(story, List.of(edit)).get(0);
        int end = Math.min(result.end(), story.length());
        return story.span(Math.min(result.start(), end), end);
    }

    /** Applies edits that do not overlap, given in any order, and gives where the new content of each stands, in the same order. */
    public static List<Stretch> apply(TextStory story, List<Edit> edits) {
        if (edits.isEmpty()) {
            return List.of();
        }
        requireAlive(story);
        return story.document().atomic(() -> {
            List<PreparedEdit> changes = prepare(story, edits);
            List<PreparedEdit> ordered = new ArrayList<>(changes);
            ordered.sort(
                    Comparator.<PreparedEdit>comparingInt(change -> change.from).thenComparingInt(change -> change.to));
            requireApart(story, ordered);
            ordered.forEach(change -> PlainControls.prepare(story, change));
            MinimalRevisions narrowing = new MinimalRevisions(story);
            story.edit(() -> {
                run(story, narrowing.narrow(ordered));
                Splices splices = new Splices();
                ordered.forEach(change -> narrowing.declare(change, splices));
                return splices;
            });
            return changes.stream().map(narrowing::result).toList();
        });
    }

    /** Applies a batch to each story, the last story first, so that a note or text box is edited before its anchor goes. */
    public static void applyAll(Document document, Map<TextStory, List<Edit>> batches) {
        EditProgress.backwards(document, batches.entrySet()).forEach(batch -> apply(batch.getKey(), batch.getValue()));
    }

    /** Refuses a story that is no longer in its document. */
    public static void requireAlive(TextStory story) {
        if (!story.isAlive()) {
            throw new DocException("Cannot edit " + story.name() + ": it has been deleted.");
        }
    }

    /** Gives a story that has no text a paragraph to put some in. */
    public static void addFirstParagraph(TextStory story) {
        Node holder = story.kind() == StoryKind.BODY ? story.root().ensure("body") : story.root();
        Additions.markOf(story.document(), holder.add(Node.of("p")));
    }

    private static List<PreparedEdit> prepare(TextStory story, List<Edit> edits) {
        int length = story.length();
        if (length == 0 && edits.stream().anyMatch(edit -> !edit.content().isEmpty())) {

            addFirstParagraph(story);
        }
        List<PreparedEdit> changes = new ArrayList<>(edits.size());
        for (Edit edit : edits) {
            Objects.checkFromToIndex(edit.from(), edit.to(), length);
            changes.add(new PreparedEdit(story, afterNoteNumber(story, edit)));
        }
        return changes;
    }

    /**
     * Moves the start of an edit past the number at the start of a note, and past the space after that. The number must
     * survive the replacement of the note's text, and must stay in its first paragraph.
     */
    private static Edit afterNoteNumber(TextStory story, Edit edit) {
        if (edit.from() > 0
                || !(edit.to() > 1 || (edit.to() == 0 && edit.content().breaksParagraphs()))
                || !edit.moved().isEmpty()
                || endOfNoteNumber(story) == 0) {
            return edit;
        }
        int from = edit.to() != 2 ? endOfNoteNumber(story) : 1;
        return new Edit(from, Math.max(from, edit.to()), edit.content(), edit.side(), edit.moved());
    }

    /** Gives the position after the number at the start of a note and the space after that, or 0 if the story has no such number. */
    public static int endOfNoteNumber(TextStory story) {
        if ((story.kind() != StoryKind.FOOTNOTE && story.kind() != StoryKind.ENDNOTE)
                || story.length() == 0
                || story.charAt(0) != Marks.NOTE) {
            return 0;
        }
        return " \t\u00A0".indexOf(story.charAt(1)) >= 0 ? 2 : 1;
    }

    private static void requireApart(TextStory story, List<PreparedEdit> changes) {
        for (int i = 1; i < changes.size(); i++) {
            PreparedEdit next = changes.get(i);
            if (next.from < changes.get(i - 1).to + changes.get(i - 1).tail && next.from < story.length() - 1) {
                throw new DocException("Cannot edit ranges that overlap: " + story.place(next.from, next.to) + ".");
            }
        }
    }

    private static void run(TextStory story, List<PreparedEdit> changes) {
        Removal removal = new Removal(story);
        Tracker tracker = Tracker.of(story.document());
        changes.forEach(change -> change.edit.content().nodes().forEach(removal::expect));
        EditProgress progress = new EditProgress(story.document(), changes.size());
        for (int first = 0, end; first < changes.size() && story.length() > 0; first = end) {
            Para last = story.paraAt(changes.get(first).to);
            int limit = last.end();
            for (end = first + 1; end < changes.size() && changes.get(end).from < limit; end++) {
                if (changes.get(end).to >= limit) {
                    last = story.paraAt(changes.get(end).to);
                    limit = last.end();
                }
            }
            if (end == changes.size()) {
                last = withoutDeletedParagraphs(story, changes.get(end - 1), last);
            }
            if (end - first == changes.size()) {
                story.paraAt(changes.get(0).from).expectEdit(changes.get(0).from, changes.get(end - 1).to);
            }
            new EditCluster(story, changes.subList(first, end), last, removal, tracker).apply();
            progress.reached(end);
        }
        removal.finish();
    }

    /**
     * Gives the last paragraph that the last change of a batch needs. A deletion that ends with a paragraph mark needs
     * nothing of the tracked deletions after it, and reading them would make a backward loop of deletions quadratic.
     */
    private static Para withoutDeletedParagraphs(TextStory story, PreparedEdit change, Para last) {
        Para before = last.previous();
        if (before == null
                || before.length() > 0
                || change.from == change.to
                || change.to != last.start()
                || !change.edit.content().isEmpty()
                || !change.edit.moved().isEmpty()) {
            return last;
        }
        Para lastCovered = story.paraAt(change.to - 1);
        Para next = lastCovered.next();
        return lastCovered.mark() == 0 || next == null || next.startsInField() ? last : lastCovered;
    }
}
