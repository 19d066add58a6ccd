package io.github.docrange.internal.template;

import io.github.docrange.internal.edit.ParagraphJoins;
import io.github.docrange.internal.edit.PropertyCopies;
import io.github.docrange.internal.edit.SectionBreaks;
import io.github.docrange.internal.story.TextLength;
import io.github.docrange.internal.wml.AnchorKind;
import io.github.docrange.internal.wml.Anchors;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.wml.Marks;
import io.github.docrange.internal.wml.Wrappers;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.internal.xml.NodeSearch;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes whole an element whose markers have been replaced: it joins what tags had cut, and keeps the XML valid. */
final class ParagraphSeams {
    private final Node holder;

    /** A paragraph without a mark, which waits for one to run into. */
    private @Nullable Node waiting;

    private @Nullable Node lastBlock;

    private ParagraphSeams(Node holder) {
        this.holder = holder;
    }

    /** Settles an element whose children are finished. It is removed if nothing is left of it. */
    static void settle(Node element) {
        switch (element.name()) {
            case "p", "tr", "document" -> {}
            case "r" -> {
                joinTexts(element);
                removeIf(element, Markers.isEmpty(element));
            }
            case "tbl" -> removeIf(element, Blocks.firstPart(element, "tr") == null);
            case "body", "tc", "hdr", "ftr", "footnote", "endnote", "comment", "txbxContent" ->
                new ParagraphSeams(element).joinAll(true);
            case "sdtContent", "customXml", "mc:Choice" -> {
                if (Blocks.enclosing(element, "p") == null && element.mayHold("p")) {
                    new ParagraphSeams(element).joinAll(false);
                }
            }
            case "sdt" -> removeIf(element, holdsBlocksNoMore(element));
            default -> removeIf(element, Wrappers.needsContent(element) && Markers.isEmpty(element));
        }
    }

    /** Replaces a {@link Markers#NO_LINE}. */
    static void endLastLine(Node marker) {
        Node paragraph = marker.up();
        marker.remove();
        List<Node> shown = new ArrayList<>();
        Inline.walk(paragraph, (leaf, kind, text) -> {
            if (!text.isEmpty()) {
                shown.clear();
                if (text.charAt(0) == Marks.LINE_BREAK) {
                    shown.add(leaf);
                }
            }
        });
        shown.forEach(Markers::remove);
    }

    private static boolean holdsBlocksNoMore(Node control) {
        return Blocks.enclosing(control, "p") == null
                && control.mayHold("p")
                && control.child("sdtContent") != null
                && Blocks.firstPart(control, "tr") == null
                && !control.mayHold("altChunk")
                && Blocks.firstParagraph(control) == null;
    }

    private static void removeIf(Node element, boolean empty) {
        if (empty) {
            Anchors.below(element).forEach(element::addBefore);
            element.remove();
        }
    }

    private static void joinTexts(Node run) {
        for (Node text = run.first(); text != null; text = text.next()) {
            Node next = text.next();
            if (text.is("t") && next != null && next.is("t")) {
                StringBuilder joined = new StringBuilder(text.text());
                for (; next != null && next.is("t"); next = text.next()) {
                    joined.append(next.remove().text());
                }
                text.setText(joined.toString()).set("xml:space", "preserve");
            }
        }
    }

    /** Joins each paragraph without a mark to the next. {@code needsParagraph} says that the holder must end with one. */
    private void joinAll(boolean needsParagraph) {
        for (Node child = holder.first(); child != null; child = child.next()) {
            if (child.is("p")) {
                if (waiting != null) {
                    join(waiting, child);
                }
                waiting = Markers.lacksMark(child) ? child : null;
                lastBlock = waiting == null ? child : lastBlock;
            } else if (child.is("altChunk") || (child.mayHold("p") && !Inline.isProperty(child))) {
                close(endsInTable() && isTableAt(child, false));
                lastBlock = child;
            }
        }
        Node last = lastBlock;
        boolean needed =
                needsParagraph && (last == null || endsInTable() || (last.is("p") && SectionBreaks.of(last) != null));
        if (needed && waiting == null && (last == null || !holder.is("body"))) {
            holder.add(Node.of("p"));
        }
        close(needed);
    }

    private boolean endsInTable() {
        return waiting == null
                ? lastBlock != null && lastBlock.is("tbl")
                : lastBlock != null && isTableAt(lastBlock, true);
    }

    private static boolean isTableAt(Node block, boolean end) {
        if (block.is("p") || block.is("tbl")) {
            return block.is("tbl");
        }
        Node paragraph = end ? Blocks.lastParagraph(block) : Blocks.firstParagraph(block);
        Node table = paragraph == null ? null : paragraph.ancestor("tbl");
        return table != null && table.isIn(block);
    }

    /** Deals with a waiting paragraph that no paragraph follows. It gets a mark if it shows something or is needed. */
    private void close(boolean needed) {
        Node paragraph = waiting;
        if (paragraph == null) {
            return;
        }
        waiting = null;
        paragraph.drop(Markers.NO_MARK);
        if (needed || TextLength.hasContent(paragraph.children())) {
            lastBlock = paragraph;
            return;
        }
        for (Node child : paragraph.children()) {
            if (AnchorKind.of(child) != null) {
                paragraph.addBefore(child);
            } else if (!Inline.isProperty(child) && lastBlock != null && lastBlock.is("p")) {
                lastBlock.append(child);
            }
        }
        if (Markers.isEmpty(paragraph)) {
            paragraph.remove();
        } else {
            lastBlock = paragraph;
        }
    }

    /** A paragraph that is made of several pieces looks like the first that has text. */
    private static void join(Node piece, Node next) {
        if (Markers.isEmpty(piece)) {
            piece.remove();
            return;
        }
        piece.drop(Markers.NO_MARK);
        // The anchors between the two lie after the piece's text.
        for (Node between = piece.next(); between != null && AnchorKind.of(between) != null; between = piece.next()) {
            piece.append(between);
        }
        piece.remove();
        List<Node> content = piece.children();
        if (TextLength.inline(content) > 0) {
            Node own = PropertyCopies.of(piece, "pPr").drop("rPr");
            if (!NodeSearch.outline(own)
                    .equals(NodeSearch.outline(PropertyCopies.of(next, "pPr").drop("rPr")))) {
                Node old = next.ensure("pPr");
                old.children().stream()
                        .filter(child -> child.name().matches("rPr|sectPr|pPrChange"))
                        .forEach(own::add);
                old.remove();
                if (own.first() != null) {
                    next.prepend(own);
                }
            }
        }
        ParagraphJoins.prependContent(next, content);
    }
}
