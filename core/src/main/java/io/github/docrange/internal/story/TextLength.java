package io.github.docrange.internal.story;

import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.wml.Inline.Kind;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Node;
import java.util.List;

/** Tells how much text nodes will add to a story. */
public final class TextLength implements Inline.Visitor {
    private OpenFields open = OpenFields.NONE;
    private int length;
    private boolean content;

    private TextLength() {}

    /** Gives the length of the text of nodes that follow one another inside paragraphs. */
    public static int inline(List<Node> nodes) {
        return of(nodes).length;
    }

    /** Tells whether such nodes hold anything but anchors: tracked deletions and fields count. */
    public static boolean hasContent(List<Node> nodes) {
        return of(nodes).content;
    }

    /** Gives the length of the text of a block. */
    public static int block(Node block) {
        TextLength measure = new TextLength();
        Blocks.eachParagraph(block, paragraph -> {
            if (!RevisionMarkup.isDeletedInStory(paragraph)) {
                ParaSummary summary = Para.of(paragraph).summary();
                measure.length += summary.text(measure.open).length() + (summary.markDeleted ? 0 : 1);
                summary.unpairedFieldChars().forEach(kind -> measure.open = measure.open.after(kind));
            }
        });
        return measure.length;
    }

    private static TextLength of(List<Node> nodes) {
        TextLength measure = new TextLength();
        nodes.forEach(node -> Inline.visit(node, measure));
        return measure;
    }

    @Override
    public void leaf(Node node, Kind kind, String text) {
        length += open.inCode() ? 0 : text.length();
        content |= kind != Kind.ANCHOR && (kind != Kind.TEXT || !text.isEmpty());
        open = open.after(kind);
    }
}
