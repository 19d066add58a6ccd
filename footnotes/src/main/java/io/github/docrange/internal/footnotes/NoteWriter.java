package io.github.docrange.internal.footnotes;

import io.github.docrange.internal.edit.Additions;
import io.github.docrange.internal.edit.Content;
import io.github.docrange.internal.edit.ContentBlocks;
import io.github.docrange.internal.edit.Direction;
import io.github.docrange.internal.edit.format.StyleDefinitions;
import io.github.docrange.internal.note.NoteParts;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.story.Atoms;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.transfer.Transfer;
import io.github.docrange.internal.wml.NoteType;
import io.github.docrange.internal.xml.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes new notes of one type. The constructor adds the notes' part and two styles to the document, so call it only
 * when a note is certain to be written.
 */
final class NoteWriter {
    /** A note that is in its part, and the content that puts its mark in the body. */
    record Written(Node note, Content mark) {}

    private final NoteType type;
    private final NoteParts notes;
    private final Part part;
    private final String textStyle;
    private final String markStyle;

    private final Consumer<Node> markFormatter = this::styleAsMark;
    private final Document document;
    private final Map<Part, Transfer> transfers = new HashMap<>();

    NoteWriter(Document document, NoteType type) {
        this.document = document;
        this.type = type;
        notes = NoteParts.of(document);
        part = notes.ensure(type);
        textStyle = StyleDefinitions.of(document).id(type.textStyle);
        markStyle = StyleDefinitions.of(document).id(type.referenceStyle);
    }

    String textStyle() {
        return textStyle;
    }

    String markStyle() {
        return markStyle;
    }

    /** Fits content from another part into the notes' part. While changes are tracked, its original stays. */
    Content fit(Content content, Part from) {
        return transferFrom(from).moved(content);
    }

    /** Fits content whose original stays. */
    Content fitCopy(Content content, Part from) {
        return transferFrom(from).copied(content);
    }

    private Transfer transferFrom(Part from) {
        return transfers.computeIfAbsent(from, source -> new Transfer(document, source, document, part));
    }

    /**
     * Makes a note of its own mark, a space and content. A paragraph mark that ends the content is the note's last.
     *
     * @param customMark what stands in place of a number, or null
     * @param spaced whether the space is wanted
     * @param text the content's text, whose letters decide the direction of the paragraphs
     */
    Written write(Content content, @Nullable String customMark, boolean spaced, String text) {
        Node own = customMark == null ? Node.of(type.ownMark) : Atoms.textNode(customMark);
        Content whole = new Content().leaf(own, markFormatter).text(spaced ? " " : "", null);
        return add(
                ContentBlocks.of(whole.addAll(content), textStyle, Direction.isMostlyRightToLeft(text)),
                customMark == null ? null : List.of(Atoms.textNode(customMark)));
    }

    /**
     * Makes a note of finished paragraphs and tables.
     *
     * @param customMark the run children that stand in place of a number, or null
     */
    Written add(List<Node> blocks, @Nullable List<Node> customMark) {
        Node note = Node.of(type.element);
        for (Node block : blocks) {
            if (document.isTracking()) {
                // The anchors that track a control are put beside it, so the block must have a parent before it is
                // marked as inserted.
                note.append(block);
                Additions.of(document, block);
            } else {
                note.append(block.is("p") && !block.isFolded() ? part.tree().fold(block) : block);
            }
        }
        Node reference = notes.add(note);
        if (customMark == null) {
            return new Written(note, new Content().leaf(reference, markFormatter));
        }
        Node run = Node.of("r", Node.of("rPr", Node.of("rStyle", markStyle)), reference.set("customMarkFollows", "1"));
        customMark.forEach(run::append);
        return new Written(note, new Content().ready(run));
    }

    private void styleAsMark(Node rPr) {
        rPr.drop("vertAlign").drop("position").put(Node.of("rStyle", markStyle));
    }
}
