package io.github.docrange.internal.story;

import io.github.docrange.internal.story.Inline.Kind;
import io.github.docrange.internal.xml.Node;
import java.util.List;

/** Tells how much text nodes will add to a story. */
public final class Measure implements Inline.Visitor {
    private OpenFields open = OpenFields.NONE;
    private int length;
    private boolean content;

    private Measure() {}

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
        Measure measure = new Measure();
        Blocks.eachParagraph(block, paragraph -> {
            if (!Blocks.isDeleted(paragraph)) {
                Digest digest = Para.of(paragraph).digest();
                measure.length += digest.text(measure.open).length() + (digest.markDeleted ? 0 : 1);
                digest.looseFieldChars().forEach(kind -> measure.open = measure.open.after(kind));
            }
        });
        return measure.length;
    }

    private static Measure of(List<Node> nodes) {
        Measure measure = new Measure();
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
