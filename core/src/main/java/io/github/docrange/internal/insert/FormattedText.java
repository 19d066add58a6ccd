package io.github.docrange.internal.insert;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.edit.Content;
import io.github.docrange.internal.edit.Edit;
import io.github.docrange.internal.edit.Editor;
import io.github.docrange.internal.edit.PropertyEdits;
import io.github.docrange.internal.model.table.TableFinder;
import io.github.docrange.internal.story.EditProgress;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.transfer.Copier;
import io.github.docrange.internal.transfer.Transfer;
import io.github.docrange.internal.wml.Marks;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Replaces a span with a formatted copy of another, from the same document or not. */
public final class FormattedText {
    private FormattedText() {}

    /** Replaces the target with a copy of the source, and gives the span of the copy. */
    public static Span set(Span target, Span source) {
        TextStory story = target.story();
        return story.document().atomic(() -> {
            requireAlive(source.story());
            CopyAnchors anchors = new CopyAnchors(source, story.document());
            Span result = cellByCell(target, source);
            if (result == null) {
                result = put(target, transferred(story, source), endsWith(source, Marks.CELL));
            }
            anchors.finish(result, true);
            return result;
        });
    }

    /**
     * Copies whole cells onto whole cells, each onto the one at its place, and empties the target's other cells. Gives null,
     * having changed nothing, if the spans are not both such cells or if a whole table is to be copied or replaced as one.
     */
    private static @Nullable Span cellByCell(Span target, Span source) {
        CellRows from = CellRows.of(source);
        CellRows to = from == null ? null : CellRows.of(target);
        if (from == null || to == null || (from.isWholeTable() && to.isWholeTable())) {
            return null;
        }
        TextStory story = target.story();
        if (!from.fitsInto(to)) {
            if (from.isWholeTable()) {
                return null;
            }
            throw new DocException("Cannot copy the cells of " + source.story().place(source.start(), source.end())
                    + " onto those of " + story.place(target.start(), target.end())
                    + ": the target has too few rows or cells, or merged ones. Add or split cells first.");
        }

        // All copies are taken first, since the source and the target may share cells.
        List<Runnable> edits = new ArrayList<>();
        for (int row = 0; row < to.rows().size(); row++) {
            for (int index = 0; index < to.rows().get(row).size(); index++) {
                Span cell = Objects.requireNonNull(to.cell(row, index));
                Span original = from.cell(row, index);
                Content copy = original == null ? new Content() : transferred(story, original);
                edits.add(() -> put(cell, copy, true));
            }
        }
        int start = target.start();
        int rest = story.length() - target.end();
        EditProgress.of(story.document(), edits).forEach(Runnable::run);
        return story.span(start, story.length() - rest);
    }

    private static void requireAlive(TextStory origin) {
        if (!origin.isAlive()) {
            throw new DocException("Cannot copy from " + origin.name() + ": it has been deleted.");
        }
    }

    /**
     * Makes the content for one of several targets that all get a copy of the same source. It has no bookmarks, since
     * each name can be used only once. Call it in the same atomic change as the edit.
     */
    public static Content copyFor(Span target, Span source) {
        TextStory story = target.story();
        Content copy = transferred(story, source);
        new CopyAnchors(source, story.document()).finish(target, false);
        return copy;
    }

    private static Content transferred(TextStory story, Span source) {
        TextStory origin = source.story();
        requireAlive(origin);
        Content copy = new Copier(origin).copy(source.start(), source.end());
        return new Transfer(origin.document(), origin.part(), story.document(), story.part()).copied(copy);
    }

    /**
     * Replaces the target with content that was copied. The last mark of a cell or story cannot be replaced, so it
     * takes the properties of the copy's last mark instead.
     */
    public static Span put(Span target, Content copy, boolean fromCell) {
        TextStory story = target.story();
        List<Content.Piece> pieces = copy.pieces();
        int from = target.start();
        int to = target.end();
        boolean markStays = from < to
                && (to == story.length()
                        || (endsWith(target, Marks.CELL) && TableFinder.covered(target, story.paraAt(to - 1)) == null));
        boolean wantsMark = !fromCell || endsWith(target, Marks.PARAGRAPH);
        if (pieces.isEmpty()
                || !(pieces.get(pieces.size() - 1) instanceof Content.Mark last)
                || (!markStays && wantsMark)) {
            return Editor.apply(story, Edit.replace(from, to, copy));
        }
        Content rest = new Content();
        pieces.subList(0, pieces.size() - 1).forEach(rest::add);
        Span result = Editor.apply(story, Edit.replace(from, to, rest));
        if (!markStays
                || result.end() == story.length()
                || story.charAt(result.end()) != story.paraAt(result.end()).mark()) {
            return result;
        }
        PropertyEdits.adopt(
                story.document(), story.paraAt(result.end()).node(), Objects.requireNonNull(last.properties()));
        return story.span(result.start(), result.end() + 1);
    }

    private static boolean endsWith(Span span, char mark) {
        return span.start() < span.end() && span.story().charAt(span.end() - 1) == mark;
    }
}
