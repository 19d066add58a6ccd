package io.github.docrange.internal.assembly;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.edit.Content;
import io.github.docrange.internal.edit.Edit;
import io.github.docrange.internal.edit.Editor;
import io.github.docrange.internal.edit.PlainControls;
import io.github.docrange.internal.model.field.FieldScan;
import io.github.docrange.internal.model.field.FieldSite;
import io.github.docrange.internal.model.table.TableFinder;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.ShownParagraphs;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.story.TextLength;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Anchors;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.Controls;
import io.github.docrange.internal.wml.Marks;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.wml.Wrappers;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.text.StoryKind;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A place between the blocks of a story, at which whole paragraphs and tables can be put in.
 *
 * @param next the child of {@code parent} that follows the gap, or null at its end
 * @param position the place in the story's text
 * @param kind what the gap was found from
 */
record BlockGap(TextStory story, Node parent, @Nullable Node next, int position, Kind kind) {
    /** What the gap was found from. It belongs to the section of that. */
    enum Kind {
        /** The start of a block. */
        BEFORE_BLOCK,
        /** The end of a block. */
        AFTER_BLOCK,
        /** The end of a paragraph that has just been split off. */
        AFTER_SPLIT,
        /** The end of an empty paragraph, which is to give way to what is put in. */
        AFTER_EMPTY
    }

    /** Gives the gap after all that the body has. The one paragraph of an empty document gives way. */
    static BlockGap atEnd(Document document) {
        TextStory story = document.body();
        Para last = story.last();
        if (last == null || last.endsSection()) {
            // The last section has no paragraph yet.
            Editor.addFirstParagraph(story);
        }
        Node body = Bodies.merge(document);
        Node section =
                body.last() != null && Objects.requireNonNull(body.last()).is("sectPr") ? body.last() : null;
        Node only = story.first() == story.last() ? story.paraAt(0).node() : null;
        boolean empty = only != null && only.up() == body && isEmpty(only) && !body.mayHold("altChunk");
        return new BlockGap(story, body, section, story.length(), empty ? Kind.AFTER_EMPTY : Kind.AFTER_BLOCK);
    }

    /**
     * Gives the gap at the end of a span, splitting the paragraph there if need be. An empty paragraph gives way if the span is
     * an empty one in it, or if it is all that its story has.
     *
     * @param outsideTables whether the start of a table means the place before it, and not that in its first cell
     */
    static BlockGap after(Span span, boolean outsideTables) {
        return nearest(span, outsideTables).outsideFields();
    }

    private static BlockGap nearest(Span span, boolean outsideTables) {
        TextStory story = span.story();
        if (story.length() == 0 && story.kind() == StoryKind.BODY) {
            return atEnd(story.document());
        } else if (story.length() == 0) {
            Editor.addFirstParagraph(story);
        }
        int end = story.length() == 1 && story.kind() != StoryKind.BODY && story.charAt(0) == Marks.PARAGRAPH
                ? 0
                : span.end();
        if (end > 0 && (span.start() < end || end == story.length()) && Marks.endsParagraph(story.charAt(end - 1))) {
            Para para = story.paraAt(end - 1);
            Node table = para.mark() == Marks.CELL ? TableFinder.covered(span, para) : null;
            return end == story.length()
                            && story.kind() == StoryKind.BODY
                            && (table != null || para.mark() != Marks.CELL)
                    ? atEnd(story.document())
                    : afterBlock(story, outermost(table != null ? table : para.node(), true), end, Kind.AFTER_BLOCK);
        }
        Para para = story.paraAt(end);
        if (end == para.end() - 1 && para.mark() != 0) {
            return isEmpty(para.node())
                            && ShownParagraphs.start(para) == end
                            && !para.startsInField()
                            && Controls.plainAround(para.node()) == null
                    ? afterBlock(story, para.node(), end + 1, Kind.AFTER_EMPTY)
                    : afterBlock(story, outermost(para.node(), true), end + 1, Kind.AFTER_BLOCK);
        }
        if (end > para.start() || (end == 0 && story.charAt(0) == Marks.NOTE && story.kind() != StoryKind.BODY)) {
            PlainControls.refuseAt(story, end, "a document");
            Span mark = Editor.apply(story, Edit.insert(end, Content.of("\r"), Edit.Side.PREVIOUS));
            return afterBlock(story, story.paraAt(mark.start()).node(), mark.end(), Kind.AFTER_SPLIT);
        }
        Node block = outermost(para.node(), false);
        for (Node table = Blocks.enclosing(block, "tbl");
                outsideTables && table != null && Blocks.firstParagraph(table) == para.node();
                table = Blocks.enclosing(block, "tbl")) {
            block = outermost(table, false);
        }
        while (block.previous() != null && Anchors.isStart(Objects.requireNonNull(block.previous()))) {
            block = Objects.requireNonNull(block.previous());
        }
        return new BlockGap(story, block.up(), block, end, Kind.BEFORE_BLOCK);
    }

    /**
     * Keeps the gap out of the result of a field, where the next update would discard what is put in. A table of contents ends at
     * the start of the paragraph after its last line, so a gap before that paragraph goes on to the end of the field.
     */
    private BlockGap outsideFields() {
        if (position >= story.length() || !story.paraAt(position).startsInField()) {
            return this;
        }
        boolean endsHere = false;
        for (FieldSite field : FieldScan.in(story, position, position)) {
            Stretch result = field.stretch();
            if (result.start() < position && position < result.end()) {
                throw new DocException(
                        "Cannot insert a document into " + field.place()
                                + ": updating the field would discard it. Insert it after the field, or unlink the field first.");
            }
            endsHere |= result.start() < position;
        }
        Para para = story.paraAt(position);
        if (!endsHere) {
            return this;
        } else if (para.length() == 1) {
            return afterBlock(story, outermost(para.node(), true), para.end(), Kind.AFTER_BLOCK);
        }
        Editor.apply(story, Edit.insert(position, new Content().mark(null), Edit.Side.NEXT));
        return afterBlock(story, story.paraAt(position).node(), position + 1, Kind.AFTER_SPLIT);
    }

    /** Gives this gap with its empty paragraph staying. */
    BlockGap keepingParagraph() {
        return new BlockGap(story, parent, next, position, Kind.AFTER_BLOCK);
    }

    /** Gives the gap just before a child of the same parent. */
    BlockGap before(Node child) {
        return new BlockGap(story, parent, child, position, Kind.BEFORE_BLOCK);
    }

    /** Tells whether no paragraph follows in the same cell or story. */
    boolean isLast() {
        return blockAfter() == null
                && Blocks.paragraphAfter(parent, parent.is("tc") ? parent : story.holderOf(parent)) == null;
    }

    /** Tells whether a section break can stand here. */
    boolean canBreakSection() {
        return story.kind() == StoryKind.BODY && !parent.is("tc") && Blocks.enclosing(parent, "tc") == null;
    }

    /** Gives the paragraph, table or other block before the gap, among the children of its parent. */
    @Nullable
    Node blockBefore() {
        Node node = next == null ? parent.last() : next.previous();
        while (node != null && !isBlock(node)) {
            node = node.previous();
        }
        return node;
    }

    /** Gives the block after the gap, among the children of its parent. */
    @Nullable
    Node blockAfter() {
        Node node = next;
        while (node != null && !isBlock(node)) {
            node = node.next();
        }
        return node;
    }

    /** Puts a node at the end of the gap, and returns it. */
    Node put(Node node) {
        if (next == null) {
            parent.append(node);
        } else {
            next.addBefore(node);
        }
        return node;
    }

    static boolean isBlock(Node node) {
        return node.mayHold("p", "altChunk");
    }

    private static BlockGap afterBlock(TextStory story, Node block, int position, Kind kind) {
        Node next = block.next();
        while (next != null && Anchors.isEnd(next)) {
            next = next.next();
        }
        return new BlockGap(story, block.up(), next, position, kind);
    }

    /** Gives the outermost control or tag that ends, or starts, with a block; or the block if there is none. */
    private static Node outermost(Node block, boolean atEnd) {
        Node outer = block;
        while (Wrappers.mayWrapBlocks(outer.up())
                && (atEnd ? Blocks.paragraphAfter(outer, outer.up()) : Blocks.paragraphBefore(outer, outer.up()))
                        == null) {
            outer = outer.up();
        }
        return outer;
    }

    private static boolean isEmpty(Node paragraph) {
        return !TextLength.hasContent(paragraph.view().children()) && !RevisionMarkup.mayHoldRevision(paragraph);
    }
}
