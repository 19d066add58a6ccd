package io.github.docrange.internal.arrangement;

import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.error.DocException;
import io.github.docrange.internal.edit.Additions;
import io.github.docrange.internal.edit.Edit;
import io.github.docrange.internal.edit.EditedControls;
import io.github.docrange.internal.edit.Editor;
import io.github.docrange.internal.edit.LastParagraphs;
import io.github.docrange.internal.edit.SectionBreaks;
import io.github.docrange.internal.field.BookmarkRenaming;
import io.github.docrange.internal.model.table.LiveRow;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.EditProgress;
import io.github.docrange.internal.story.NodePositions;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.ShownParagraphs;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.Splices;
import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.transfer.Duplicates;
import io.github.docrange.internal.transfer.Excerpt;
import io.github.docrange.internal.transfer.Fragment;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.Controls;
import io.github.docrange.internal.wml.Marks;
import io.github.docrange.internal.wml.NoteType;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Repeats a stretch of text. The pattern stays where it is as the first copy, so all that leads to it from outside still does,
 * and under tracking only the further copies are insertions.
 */
public final class Repetition {

    private Repetition() {}

    /**
     * Makes a copy of a pattern for each item, and then shows each with its item to the user's code, all in one transaction.
     *
     * @return the span of all copies
     */
    public static <T extends @Nullable Object> Span forEach(
            Span pattern, Iterable<? extends T> items, BiConsumer<Span, T> filler) {
        TextStory story = pattern.story();
        Span[] all = {pattern};
        Repetition.<Span, T>fill(story.document(), items, filler, count -> {
            List<Span> copies = copies(pattern, count);
            all[0] = count == 0
                    ? pattern
                    : story.span(copies.get(0).start(), copies.get(count - 1).end());
            return copies;
        });
        return all[0];
    }

    /** Makes a pattern stand a number of times, and gives the span of each copy. For 0, the pattern is deleted. */
    public static List<Span> copies(Span pattern, int count) {
        TextStory story = pattern.story();
        Editor.requireAlive(story);
        Stretch text = Stretch.of(pattern);
        List<LiveRow> rows = RowRepetition.rowsOf(pattern);
        if (!rows.isEmpty()) {
            return RowRepetition.copies(rows.get(0), rows.get(rows.size() - 1), count).stream()
                    .map(copy -> story.span(
                            copy.get(0).span().start(),
                            copy.get(copy.size() - 1).span().end()))
                    .toList();
        }
        return story.document().atomic(() -> {
            if (count == 0) {
                delete(story, text);
                return List.of();
            }
            return textCopies(story, Places.movable(story, text), count);
        });
    }

    /** Makes as many copies as there are items, shows each with its item to the user's code, and gives them. */
    static <C, T extends @Nullable Object> List<C> fill(
            Document document, Iterable<? extends T> items, BiConsumer<C, T> filler, IntFunction<List<C>> copier) {
        List<T> all = new ArrayList<>();
        items.forEach(all::add);
        List<C> copies = new ArrayList<>();
        document.transaction(() -> {
            copies.addAll(copier.apply(all.size()));
            for (int i = 0; i < copies.size(); i++) {
                filler.accept(copies.get(i), all.get(i));
            }
        });
        return copies;
    }

    /** Deletes a pattern. Unlike a plain deletion, it leaves no empty paragraph at the end of a cell or story that has another. */
    static void delete(TextStory story, Stretch text) {
        if (text.isEmpty()) {
            return;
        }
        Para first = story.paraAt(text.start());
        Node last = story.paraAt(text.end() - 1).node();
        boolean endsHolder = Marks.endsParagraph(story.charAt(text.end() - 1))
                && Blocks.paragraphAfter(last, story.holderOf(last)) == null;
        Node before = endsHolder
                        && ShownParagraphs.start(first) == text.start()
                        && first.node().parent() == last.parent()
                ? LastParagraphs.before(story, first.node())
                : null;
        // Tracked changes outlive the deletion, and need their paragraph.
        boolean hasChanges = false;
        for (Node block = before; block != null; block = block == last ? null : block.next()) {
            hasChanges |= RevisionMarkup.mayHoldDeletion(block)
                    && !block.peek("del", "moveFrom").isEmpty();
        }
        RepeatingSections.itemsGo(story, text);
        Editor.apply(story, Edit.delete(text.start(), text.end()));
        if (before != null
                && !hasChanges
                && last.parent() != null
                && SectionBreaks.of(last) == null
                && Controls.plainAround(before) == null) {
            LastParagraphs.remove(story, last, before);
        }
    }

    private static List<Span> textCopies(TextStory story, Stretch text, int count) {
        String place = story.place(text.start(), text.end());
        Function<String, DocException> refusal = why -> new DocException("Cannot repeat " + place + ": " + why + ".");
        if (text.isEmpty()) {
            throw refusal.apply("it is empty");
        }
        return count == 1
                ? List.of(text.in(story))
                : copies(
                        Excerpt.of(
                                story,
                                text,
                                refusal,
                                control -> RepeatingSections.isSection(control)
                                        && Stretch.of(new NodePositions(story).span(control))
                                                .equals(text)),
                        text,
                        count,
                        copy -> {});
    }

    /**
     * Makes an excerpt with some text stand a number of times, releases it, and gives the span of each copy.
     *
     * @param made is shown the holder of each further copy before that goes into the story
     */
    static List<Span> copies(Excerpt excerpt, Stretch text, int count, Consumer<Node> made) {
        TextStory story = excerpt.story();
        Function<String, DocException> refusal = excerpt.refusal();
        List<Span> copies = new ArrayList<>();
        Duplicates duplicates = new Duplicates(excerpt, unchanged -> {});
        Fragment model = duplicates.model();
        model.makeRoomAt(story, excerpt.end(), refusal);
        // Two tables with nothing between them are one to Word, and text before a table needs a paragraph mark.
        int gap = (model.endsInline() ? model.startsWithBlock() : model.hasTableAt(false) && model.hasTableAt(true))
                ? 1
                : 0;
        int step = gap + model.length();
        if ((long) step * count + story.length() > Integer.MAX_VALUE) {
            throw refusal.apply(count + " copies are more text than a story can hold");
        }
        story.edit(() -> {
            add(excerpt, duplicates, count - 1, copy -> {
                if (gap > 0) {
                    copy.prepend(Node.of("p"));
                }
                made.accept(copy);
            });
            Splices splices = new Splices();
            splices.add(text.end(), text.end(), step * (count - 1));
            return splices;
        });
        copies.add(text.in(story));
        for (int i = 1; i < count; i++) {
            int end = text.end() + i * step;
            copies.add(story.span(end - step + gap, end));
        }
        reportLosses(duplicates, copies.get(0));
        return copies;
    }

    /**
     * Puts copies after an excerpt, and releases it.
     *
     * @param adjust is shown the holder of each copy before that goes into the story
     */
    static void add(Excerpt excerpt, Duplicates duplicates, int count, Consumer<Node> adjust) {
        TextStory story = excerpt.story();
        Document document = story.document();
        RepeatingSections.itemsChange(story, excerpt.end());
        EditedControls.around(story, excerpt.end());

        EditProgress progress = new EditProgress(document, count);
        for (int i = 0; i < count; i++) {
            BookmarkRenaming renaming = new BookmarkRenaming(document);
            List<Node> notes = new ArrayList<>(0);
            Fragment copy = duplicates.next(note -> {
                notes.add(note);
                renaming.rename(List.of(note));
            });
            adjust.accept(copy.holder());
            renaming.rename(List.of(copy.holder()));
            renaming.repoint(List.of(copy.holder()));
            renaming.repoint(notes);
            notes.forEach(note -> renaming.register(document.parts().ensure(NoteType.of(note).part), List.of(note)));
            copy.insertAt(excerpt.end(), nodes -> {
                renaming.register(story.part(), nodes);
                nodes.forEach(node -> Additions.of(document, node));
            });
            progress.reached(i + 1);
        }
        excerpt.release();
    }

    static void reportLosses(Duplicates duplicates, Span pattern) {
        if (duplicates.lacksChanges()) {
            pattern.report(
                    DiagnosticKind.NOT_COPIED,
                    "The further copies of " + pattern.story().place(pattern.start(), pattern.end())
                            + " are without its tracked changes, and read as if those were accepted.");
        }
    }
}
