package io.github.docrange.internal.footnotes;

import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.error.DocException;
import io.github.docrange.internal.edit.Content;
import io.github.docrange.internal.edit.Edit;
import io.github.docrange.internal.edit.Editor;
import io.github.docrange.internal.model.note.NoteMark;
import io.github.docrange.internal.model.note.SharedNotes;
import io.github.docrange.internal.model.style.StyleSheet;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.EditProgress;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.transfer.Copier;
import io.github.docrange.internal.wml.Marks;
import io.github.docrange.internal.wml.NoteType;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds and deletes notes, and turns them into the other type. */
public final class NoteEdits {
    private NoteEdits() {}

    /** Adds a note whose mark stands at the end of a span, but before a paragraph mark that ends it. */
    public static LiveNote add(NoteType type, Span at, String text, @Nullable String customMark) {
        TextStory story = at.story();
        Document document = story.document();
        Content content = Content.of(text);
        if (customMark != null && (customMark.isBlank() || customMark.chars().anyMatch(Character::isISOControl))) {
            throw new DocException("A note's custom mark must be visible text without tabs or line ends.");
        }
        boolean endsWithMark = at.end() > 0
                && (at.start() < at.end() || at.end() == story.length())
                && Marks.endsParagraph(story.charAt(at.end() - 1));
        int position = at.end() - (endsWithMark ? 1 : 0);
        String objection = new NoteSites().objection(story, position, position);
        if (objection != null) {
            throw new DocException(
                    "Cannot add a note to " + story.place(at.start(), at.end()) + ": " + objection + ".");
        }
        return document.atomic(() -> {
            NoteWriter.Written written = new NoteWriter(document, type).write(content, customMark, true, text);
            Span mark = Editor.apply(story, Edit.insert(position, written.mark(), Edit.Side.PREVIOUS));
            return new LiveNote(document, written.note(), mark.start());
        });
    }

    /** Deletes notes by deleting all their marks. */
    public static void delete(Document document, List<NoteMark> marks) {
        Editor.apply(
                document.body(),
                marks.stream()
                        .flatMap(
                                mark -> Stream.concat(Stream.of(mark), SharedNotes.otherMarks(document, mark).stream()))
                        .map(mark -> Edit.delete(mark.start(), mark.end()))
                        .toList());
    }

    /** Puts a note of the other type, with the same content, in place of each note. */
    public static List<LiveNote> swap(Document document, List<NoteMark> marks) {
        if (marks.isEmpty()) {
            return List.of();
        }
        NoteType from = marks.get(0).type();
        NoteType to = from == NoteType.FOOTNOTE ? NoteType.ENDNOTE : NoteType.FOOTNOTE;
        return document.atomic(() -> {
            NoteWriter writer = new NoteWriter(document, to);
            Map<String, String> styles = new HashMap<>();
            Map.of(from.textStyle, writer.textStyle(), from.referenceStyle, writer.markStyle())
                    .forEach((name, id) -> {
                        Node old = StyleSheet.of(document).byName(name);
                        if (old != null) {
                            styles.put(old.attr("styleId", ""), id);
                        }
                    });
            Part notesPart = Objects.requireNonNull(document.parts().find(from.part));
            List<Node> notes = new ArrayList<>();
            List<Edit> edits = new ArrayList<>();
            List<NoteMark> all = new ArrayList<>(marks);
            marks.forEach(mark -> all.addAll(SharedNotes.otherMarks(document, mark)));
            for (NoteMark mark : EditProgress.of(document, all)) {
                // The content moves for a note's first mark. Each further mark of the same note gets a copy.
                boolean isFirst = edits.size() < marks.size();
                Content content = new Content();
                for (Node block :
                        (isFirst ? copyOf(document, mark, notesPart) : Copier.withoutAnchors(mark.note())).children()) {
                    block.descendants(from.ownMark).forEach(own -> own.rename(to.ownMark));
                    for (Node style : block.descendants("pStyle", "rStyle")) {
                        style.set("val", styles.getOrDefault(style.attr("val", ""), style.attr("val", "")));
                    }
                    content.block(block.remove());
                }
                List<Node> custom = mark.custom();
                NoteWriter.Written written = writer.add(
                        (isFirst ? writer.fit(content, notesPart) : writer.fitCopy(content, notesPart)).nodes(),
                        custom == null ? null : custom.stream().map(Node::copy).toList());
                notes.add(written.note());
                edits.add(Edit.replace(mark.start(), mark.end(), written.mark()));
            }
            List<Stretch> results = Editor.apply(document.body(), edits);
            return IntStream.range(0, marks.size())
                    .mapToObj(i ->
                            new LiveNote(document, notes.get(i), results.get(i).start()))
                    .toList();
        });
    }

    /** Copies a note. While changes are tracked the original stays, and keeps its anchors and revisions to itself. */
    private static Node copyOf(Document document, NoteMark mark, Part notesPart) {
        if (!document.isTracking()) {
            return mark.note().copy();
        }
        TextStory story = document.stories().of(notesPart, mark.note());
        if (mark.note().mayHold(Node.bitsFor("bookmarkStart", "commentReference"))) {
            mark.span(document)
                    .report(
                            DiagnosticKind.NOT_COPIED,
                            "Bookmarks and comments in " + story.name()
                                    + " stay in it, and go when its deletion is accepted.");
        }
        return Copier.withoutAnchors(mark.note());
    }
}
