package io.github.docrange.internal.wml;

import io.github.docrange.internal.xml.Alternates;
import io.github.docrange.internal.xml.Node;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Walks over the paragraphs, tables and block wrappers of a story's XML, without unfolding a paragraph. */
public final class Blocks {
    private static final long PARAGRAPH = Node.bitsFor("p");

    private Blocks() {}

    /** Shows a node if it is a paragraph, else the paragraphs in it, without those of text boxes and spare copies. */
    public static void eachParagraph(Node node, Consumer<Node> visitor) {
        if (node.is("p")) {
            visitor.accept(node);
            return;
        }
        for (Node child = node.mayHold("p") ? node.first() : null; child != null; child = child.next()) {
            if (isEntered(child)) {
                eachParagraph(child, visitor);
            }
        }
    }

    /** Gives the paragraph after a node and all in it, looking no further than the end of {@code within}. */
    public static @Nullable Node paragraphAfter(Node node, Node within) {
        return neighbour(node, within, true);
    }

    /** Gives the paragraph before a node, looking no further than the start of {@code within}. */
    public static @Nullable Node paragraphBefore(Node node, Node within) {
        return neighbour(node, within, false);
    }

    /** Gives the first paragraph in a table or other block that is not itself a paragraph. */
    public static @Nullable Node firstParagraph(Node block) {
        return edge(block.first(), true);
    }

    /** Gives the last paragraph in a table or other block that is not itself a paragraph. */
    public static @Nullable Node lastParagraph(Node block) {
        return edge(block.last(), false);
    }

    /** Gives the nearest element of a name above a node in the same story. */
    public static @Nullable Node enclosing(Node node, String name) {
        for (Node above = node.parent(); above != null && !above.is("txbxContent"); above = above.parent()) {
            if (above.is(name)) {
                return above;
            }
        }
        return null;
    }

    /** Tells whether a paragraph's mark is a tracked deletion or the source of a move. */
    public static boolean isMarkDeleted(Node paragraph) {
        Node rPr = paragraph.at("pPr", "rPr");
        return rPr != null && (rPr.child("del") != null || rPr.child("moveFrom") != null);
    }

    /** Tells whether a block lies in a row, or among blocks, whose deletion is tracked. */
    public static boolean isDeleted(Node block) {
        for (Node above = block.parent(); above != null && !above.is("txbxContent"); above = above.parent()) {
            if (above.is("del") || above.is("moveFrom")) {
                return true;
            }
            if (above.is("tr") && above.mayHold("del") && above.at("trPr", "del") != null) {
                return true;
            }
        }
        return false;
    }

    private static @Nullable Node neighbour(Node node, Node within, boolean forward) {
        for (Node at = node; at != null && at != within; at = at.parent()) {
            Node found = edge(forward ? at.next() : at.previous(), forward);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    private static @Nullable Node edge(@Nullable Node from, boolean forward) {
        for (Node node = from; node != null; node = forward ? node.next() : node.previous()) {
            if (node.is("p")) {
                return node;
            }
            Node found = isEntered(node) ? edge(forward ? node.first() : node.last(), forward) : null;
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    private static boolean isEntered(Node node) {
        return node.mayHold(PARAGRAPH) && !node.is("txbxContent") && !Alternates.isSpare(node);
    }
}
