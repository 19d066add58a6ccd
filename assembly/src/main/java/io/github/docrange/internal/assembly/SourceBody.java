package io.github.docrange.internal.assembly;

import io.github.docrange.internal.model.note.NoteRules;
import io.github.docrange.internal.model.section.BodySection;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.NoteType;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A copy of the body of a document, while it is being made ready for another. */
final class SourceBody {
    private static final long NOT_FOLDED = Node.bitsFor("bookmarkStart", "bookmarkEnd", "sectPr");

    private final Document source;
    private final Node holder = Node.of("body");

    SourceBody(Document source) {
        this.source = source;

        Node last = BodySection.of(source, BodySection.count(source) - 1).properties();
        for (Node body : source.body().root().children("body")) {
            body.children().stream().filter(child -> !child.is("sectPr")).forEach(child -> holder.append(child.copy()));
        }
        holder.append(last.copy());
    }

    Document source() {
        return source;
    }

    /** Gives the element that has the blocks as its children, and after them the {@code w:sectPr} of the last section. */
    Node holder() {
        return holder;
    }

    /** Lists the {@code w:sectPr} of each section, also of those whose break is a tracked deletion. */
    List<Node> sections() {
        return BodySection.storedProperties(holder);
    }

    /** Lists the blocks, with the anchors between them. */
    List<Node> blocks() {
        return holder.children().stream().filter(child -> !child.is("sectPr")).toList();
    }

    /** Gives the first block, or null if the source has none. */
    @Nullable
    Node firstBlock() {
        return holder.children().stream().filter(BlockGap::isBlock).findFirst().orElse(null);
    }

    /** Adds an empty paragraph after all blocks. */
    void addParagraph() {
        holder.add(Node.of("p"));
    }

    /** Gives the last block, or null if the source has none. */
    @Nullable
    Node lastBlock() {
        Node node = holder.last();
        while (node != null && !BlockGap.isBlock(node)) {
            node = node.previous();
        }
        return node;
    }

    /** Lets the notes of a section be numbered in a target as they were, but count on from a section before them if there is one. */
    void keepNoteFormats(Node section, Document target, @Nullable BodySection before) {
        for (NoteType type : NoteType.values()) {
            NoteRules wanted = NoteRules.of(source, section, type);
            NoteRules present = NoteRules.of(target, section, type);
            int start = (before != null && wanted.restart().equals("continuous") ? NoteRules.of(before, type) : wanted)
                    .start();
            if (!wanted.format().equals(present.format()) && !wanted.format().equals("custom")) {
                section.ensure(type.properties).put(Node.of("numFmt", wanted.format()));
            }
            if (start != present.start()) {
                section.ensure(type.properties).put(Node.of("numStart").set("val", start));
            }
            if (!wanted.restart().equals(present.restart())) {
                section.ensure(type.properties).put(Node.of("numRestart", wanted.restart()));
            }
        }
    }

    /** Folds the paragraphs that nothing refers to, so that a joined document takes as little memory as an opened one. */
    void fold(Part part) {
        List<Node> paragraphs = new ArrayList<>();
        Blocks.eachParagraph(holder, paragraphs::add);
        for (Node paragraph : paragraphs) {
            if (!paragraph.mayHold(NOT_FOLDED)) {
                Node parent = paragraph.up();
                Node next = paragraph.next();
                Node folded = part.tree().fold(paragraph.remove());
                if (next == null) {
                    parent.append(folded);
                } else {
                    next.addBefore(folded);
                }
            }
        }
    }
}
