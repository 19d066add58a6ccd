package io.github.docrange.internal.footnotes;

import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.error.DocException;
import io.github.docrange.internal.edit.Content;
import io.github.docrange.internal.edit.Edit;
import io.github.docrange.internal.edit.Editor;
import io.github.docrange.internal.edit.PropertyEdits;
import io.github.docrange.internal.model.note.NoteMark;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.EditProgress;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Marks;
import java.util.ArrayList;
import java.util.List;

/** Removes stray spaces and empty paragraphs from notes, and sets the space after their numbers. */
public final class Tidying {
    private Tidying() {}

    /** Removes empty paragraphs, and the space around each note's text but for one space or tab after its mark. */
    public static void tidy(Document document, List<NoteMark> marks) {
        document.atomically(() -> {
            for (NoteMark mark : EditProgress.of(document, marks)) {
                removeEmptyParagraphs(NoteText.of(document, mark));
                trim(NoteText.of(document, mark));
            }
        });
    }

    /** Puts a separator between each note's own mark and its text, and gives the span of each note's first paragraph. */
    public static List<Span> separate(Document document, List<NoteMark> marks, String separator) {
        if (!separator.chars().allMatch(c -> NoteText.isSpace((char) c))) {
            throw new DocException("Cannot put \"" + separator
                    + "\" after the numbers of notes: only spaces and tabs can stand there.");
        }
        return document.atomic(() -> {
            List<Span> firsts = new ArrayList<>();
            for (NoteMark mark : EditProgress.of(document, marks)) {
                NoteText text = NoteText.of(document, mark);
                if (text.markEnd == 0) {
                    text.span()
                            .report(
                                    DiagnosticKind.SKIPPED,
                                    "No separator was set in " + text.story.name()
                                            + ": it does not start with its mark.");
                    continue;
                }
                setSeparator(text, separator);
                firsts.add(text.story.span(0, text.story.paraAt(0).end()));
            }
            return firsts;
        });
    }

    private static void setSeparator(NoteText text, String separator) {
        if (!text.story.text(text.markEnd, text.start).equals(separator)) {
            Content content =
                    new Content().text(separator, rPr -> rPr.drop("rStyle").drop("vertAlign"));
            Editor.apply(text.story, Edit.replace(text.markEnd, text.start, content));
        }
    }

    private static void removeEmptyParagraphs(NoteText text) {
        TextStory story = text.story;
        List<Edit> edits = new ArrayList<>();
        Para lastKept = null;
        for (Para para = story.first(); para != null; para = para.next()) {
            if (!isEmpty(para, text)) {
                lastKept = para;
            }
        }
        Para last = story.last();
        if (last == null) {
            return;
        }
        Para kept = lastKept != null ? lastKept : story.paraAt(0);
        int tail = kept.node().parent() == story.root() && kept.mark() != 0 ? kept.end() - 1 : kept.end();
        for (Para para = story.first(); para != null && para != kept; para = para.next()) {
            Para previous = para.previous();
            if (isEmpty(para, text) && (previous == null || previous.mark() != Marks.CELL)) {
                edits.add(Edit.delete(Math.max(para.start(), text.start), para.end()));
            }
        }
        if (tail < text.end) {
            edits.add(Edit.delete(tail, text.end));
            if (tail < kept.end()) {
                // The last mark is the one that stays, so it takes the format of the last paragraph that has text.
                PropertyEdits.copyParagraphFormat(story.document(), kept.node(), last.node());
            }
        }
        Editor.apply(story, edits);
    }

    /**
     * Tells whether a paragraph lies directly in the note, shows nothing but the note's mark and spaces, and holds no
     * field.
     */
    private static boolean isEmpty(Para para, NoteText text) {
        return para.node().parent() == text.story.root()
                && para.mark() == Marks.PARAGRAPH
                && !para.node().mayHold("fldChar", "fldSimple")
                && para.content()
                        .chars()
                        .skip(Math.max(0, text.start - para.start()))
                        .allMatch(c -> isBlank((char) c));
    }

    /**
     * Removes the spaces around a note's text. Each is deleted by an edit of its own, so that a field without a result
     * between two spaces is not deleted with them.
     */
    private static void trim(NoteText text) {
        TextStory story = text.story;
        List<Edit> edits = new ArrayList<>();
        int separator = text.markEnd == 0
                ? -1
                : text.markEnd
                        + Math.max(0, story.text(text.markEnd, text.start).indexOf('\t'));
        for (int i = 0; i < text.start; i++) {
            if (NoteText.isSpace(story.charAt(i))
                    && i != separator
                    && (i >= text.markEnd || (i < text.markStart && story.charAt(i) != '\t'))) {
                edits.add(Edit.delete(i, i + 1));
            }
        }
        for (int i = text.end - 1; i >= text.start && isBlank(story.charAt(i)); i--) {
            edits.add(Edit.delete(i, i + 1));
        }
        Editor.apply(story, edits);
    }

    private static boolean isBlank(char c) {
        return NoteText.isSpace(c) || c == Marks.LINE_BREAK;
    }
}
