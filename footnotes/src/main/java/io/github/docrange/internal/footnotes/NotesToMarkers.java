package io.github.docrange.internal.footnotes;

import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.error.DocException;
import io.github.docrange.internal.edit.Content;
import io.github.docrange.internal.edit.Direction;
import io.github.docrange.internal.edit.Edit;
import io.github.docrange.internal.edit.Editor;
import io.github.docrange.internal.model.note.NoteIndex;
import io.github.docrange.internal.model.note.NoteMark;
import io.github.docrange.internal.model.note.SharedNotes;
import io.github.docrange.internal.model.style.StyleSheet;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.story.Atoms;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.EditProgress;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.transfer.Copier;
import io.github.docrange.internal.transfer.Transfer;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.wml.Marks;
import io.github.docrange.internal.wml.NoteType;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/** Puts notes back into the body's text, between delimiters. */
public final class NotesToMarkers {
    private final Document document;
    private final KeptParagraphFormats keptFormats;
    private final String opening;
    private final String closing;
    private final Predicate<String> isOneMarker;

    /**
     * Prepares to write markers.
     *
     * @param isOneMarker tells whether a search would find all of a text, with its delimiters, as one marker
     */
    public NotesToMarkers(Document document, String opening, String closing, Predicate<String> isOneMarker) {
        this.document = document;
        keptFormats = new KeptParagraphFormats(document);
        this.opening = opening;
        this.closing = closing;
        this.isOneMarker = isOneMarker;
    }

    /** Puts a marker in place of each mark. All are of one type. */
    public void convert(List<NoteMark> marks) {
        if (marks.isEmpty()) {
            return;
        }
        TextStory body = document.body();
        Part notesPart =
                Objects.requireNonNull(document.parts().find(marks.get(0).type().part));
        document.atomically(() -> {
            Transfer transfer = new Transfer(document, notesPart, document, body.part());
            List<Edit> edits = new ArrayList<>();
            for (NoteMark mark : EditProgress.of(document, marks)) {
                if (mark.isCustom()) {
                    mark.span(document)
                            .report(
                                    DiagnosticKind.SKIPPED,
                                    "No marker was made of " + name(mark) + ": a marker cannot hold its custom mark.");
                    continue;
                }
                edits.add(marker(mark, transfer.moved(contentOf(mark, true))));
                for (NoteMark other : SharedNotes.otherMarks(document, mark)) {
                    edits.add(marker(other, transfer.copied(contentOf(other, false))));
                }
            }
            Editor.apply(body, edits);
        });
    }

    private Edit marker(NoteMark mark, Content content) {
        return Edit.replace(
                mark.start(),
                mark.end(),
                new Content()
                        .text(opening, NotesToMarkers::removeMarkFormatting)
                        .addAll(content)
                        .text(closing, NotesToMarkers::removeMarkFormatting));
    }

    private static void removeMarkFormatting(Node rPr) {
        rPr.drop("rStyle").drop("vertAlign").drop("position");
    }

    /** Takes a note's content for a marker. It moves for the note's first mark, and is copied for any further one. */
    private Content contentOf(NoteMark mark, boolean moves) {
        NoteText text = NoteText.of(document, mark);
        TextStory story = text.story;
        int from = text.markEnd + (text.markEnd < text.end && story.charAt(text.markEnd) == ' ' ? 1 : 0);
        String inner = story.text(from, text.end);
        if (inner.indexOf(Marks.CELL) >= 0 || inner.indexOf(Marks.NOTE) >= 0) {
            throw new DocException("Cannot make a marker of " + name(mark) + ": no marker can hold its "
                    + (inner.indexOf(Marks.CELL) >= 0 ? "table." : "number, which stands in the midst of its text."));
        }
        if (inner.indexOf(Marks.PARAGRAPH) >= 0 && isInLinkOrControl(mark)) {
            throw new DocException(
                    "Cannot make a marker of " + name(mark)
                            + ": its paragraphs would split the link or content control that its mark lies in. Move the mark out.");
        }
        if (!isOneMarker.test(opening + inner + closing)) {
            throw new DocException("Cannot make a marker of " + name(mark) + ": its text would break a marker from \""
                    + opening + "\" to \"" + closing + "\". Choose other delimiters.");
        }
        // The whole story is taken, so that anchors and tracked deletions at its edges go along.
        int length = story.length();
        Copier copier = new Copier(story);
        Content whole = moves && length > 0 ? copier.move(0, length, 0, length).content() : copier.copy(0, length);
        List<Content.Piece> pieces = new ArrayList<>(whole.pieces());
        dropLeadingSpace(pieces, from - (text.markEnd - text.markStart));
        Node properties = null;
        if (!pieces.isEmpty() && pieces.get(pieces.size() - 1) instanceof Content.Mark last) {
            properties = last.properties();
            pieces.remove(pieces.size() - 1);
        }
        Content content = new Content();
        // The properties are also kept for an empty last paragraph, since converting back would otherwise take the
        // mark before it for the end of the note. They are kept for right-to-left text too, since converting back
        // would otherwise make its paragraph right-to-left.
        boolean usual = !inner.endsWith("\r") && !Direction.isMostlyRightToLeft(inner);
        if (properties != null && (hasOwnFormat(properties, mark.type()) || !usual)) {
            if (!document.isTracking()) {
                keptFormats.keep(properties, content);
            } else {
                mark.span(document)
                        .report(
                                DiagnosticKind.FORMATTING_LOST,
                                "The tracked marker made of " + name(mark)
                                        + " lacks the formatting of its last paragraph, since the bookmark that would keep it cannot be tracked.");
            }
        }
        pieces.forEach(content::add);
        return content;
    }

    private boolean isInLinkOrControl(NoteMark mark) {
        Para para = document.body().paraAt(mark.start());
        Atoms atoms = Atoms.read(para, para);
        Node above = atoms.get(atoms.visibleAt(mark.start())).node;
        while (!above.is("p") && !above.is("hyperlink") && !above.is("sdt")) {
            above = above.up();
        }
        return !above.is("p");
    }

    private boolean hasOwnFormat(Node properties, NoteType type) {
        Node usual = StyleSheet.of(document).byName(type.textStyle);
        return properties.children().stream()
                .anyMatch(child -> !child.is("pStyle")
                        || (usual != null && !usual.attr("styleId", "").equals(child.attr("val"))));
    }

    /** Removes the first characters of copied content. */
    private static void dropLeadingSpace(List<Content.Piece> pieces, int count) {
        int left = count;
        for (Iterator<Content.Piece> each = pieces.iterator(); left > 0 && each.hasNext(); ) {
            if (!(each.next() instanceof Content.Ready ready)) {
                return;
            }
            List<Map.Entry<Node, String>> leaves = new ArrayList<>();
            Inline.visit(ready.node(), (leaf, kind, text) -> leaves.add(Map.entry(leaf, text)));
            for (Map.Entry<Node, String> leaf : leaves) {
                int cut = Math.min(left, leaf.getValue().length());
                left -= cut;
                if (cut > 0 && cut < leaf.getValue().length()) {
                    leaf.getKey().setText(leaf.getValue().substring(cut));
                } else if (cut > 0 && removeWithEmptyWrappers(leaf.getKey())) {
                    each.remove();
                }
            }
        }
    }

    /** Removes a leaf, and tells whether nothing is left of the piece that held it. */
    private static boolean removeWithEmptyWrappers(Node leaf) {
        Node node = leaf;
        for (Node parent = node.parent(); parent != null; parent = node.parent()) {
            node.remove();
            if (!parent.children().stream().allMatch(Inline::isProperty)) {
                return false;
            }
            node = parent;
        }
        return true;
    }

    private String name(NoteMark mark) {
        return mark.type().element + " " + NoteIndex.of(document).numberOf(mark.note()) + ", "
                + Marks.quote(NoteText.of(document, mark).span().text());
    }
}
