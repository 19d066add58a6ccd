package io.github.docrange.internal.edit;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.story.Atoms;
import io.github.docrange.internal.wml.Marks;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.internal.xml.XmlText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What an edit puts in. Content that holds nodes hands them over, and so serves one edit only. */
public final class Content {
    /** One piece of content. */
    public sealed interface Piece {}

    /** Characters without a paragraph mark. They take the formatting of the place, as changed by {@code formatter}. */
    public record Text(String text, @Nullable Consumer<Node> formatter) implements Piece {}

    /** A child for a run. It takes the formatting of the place, as changed by {@code formatter}. */
    public record Leaf(Node node, @Nullable Consumer<Node> formatter) implements Piece {}

    /** A finished child for a paragraph: a run, link, control or anchor. */
    public record Ready(Node node) implements Piece {}

    /** A paragraph mark with its own {@code w:pPr}, or for null with that of the paragraph which it splits. */
    public record Mark(@Nullable Node properties) implements Piece {}

    /** A whole table, paragraph or block control. Unless a paragraph starts there, a mark is put before it. */
    public record Block(Node node) implements Piece {}

    private final List<Piece> pieces = new ArrayList<>(1);
    private final List<Piece> view = Collections.unmodifiableList(pieces);
    private boolean keepsNodes;
    private boolean breaks;

    /** Makes content of a user's text. */
    public static Content of(String text) {
        return new Content().text(text, null);
    }

    /**
     * Adds a user's text, in which line ends start paragraphs. A character that XML cannot hold is refused.
     *
     * @param formatter changes the {@code w:rPr} of the new runs
     */
    public Content text(String text, @Nullable Consumer<Node> formatter) {
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\r' || c == '\n') {
                addText(text.substring(start, i), formatter);
                if (c == '\r' || i == 0 || text.charAt(i - 1) != '\r') {
                    add(new Mark(null));
                }
                start = i + 1;
            } else if (!XmlText.isLegal(text, i) && elementFor(c) == null) {
                throw refusal(text, i);
            }
        }
        return addText(text.substring(start), formatter);
    }

    public Content leaf(Node node, @Nullable Consumer<Node> formatter) {
        return add(new Leaf(node, formatter));
    }

    public Content ready(Node node) {
        return add(new Ready(node));
    }

    public Content mark(@Nullable Node properties) {
        return add(new Mark(properties));
    }

    public Content block(Node node) {
        return add(new Block(node));
    }

    public Content add(Piece piece) {
        pieces.add(piece);
        breaks |= piece instanceof Mark || piece instanceof Block;
        return this;
    }

    public Content addAll(Content other) {
        other.pieces.forEach(this::add);
        return this;
    }

    /**
     * Asks the editor not to fold the edited paragraph again, since folding would replace nodes that the caller still
     * refers to.
     */
    public Content keepingNodes() {
        keepsNodes = true;
        return this;
    }

    public List<Piece> pieces() {
        return view;
    }

    public boolean isEmpty() {
        return pieces.isEmpty();
    }

    /**
     * Gives the text, with {@code \r} for paragraph marks, or null if any piece is not plain text or has formatting of
     * its own.
     */
    public @Nullable String asPlainText() {
        StringBuilder text = new StringBuilder();
        for (Piece piece : pieces) {
            if (piece instanceof Text plain && plain.formatter == null) {
                text.append(plain.text);
            } else if (piece instanceof Mark mark && mark.properties == null) {
                text.append(Marks.PARAGRAPH);
            } else {
                return null;
            }
        }
        return text.toString();
    }

    /** Lists the nodes that the pieces hold. */
    public List<Node> nodes() {
        List<Node> nodes = new ArrayList<>();
        for (Piece piece : pieces) {
            if (piece instanceof Leaf leaf) {
                nodes.add(leaf.node);
            } else if (piece instanceof Ready ready) {
                nodes.add(ready.node);
            } else if (piece instanceof Block block) {
                nodes.add(block.node);
            } else if (piece instanceof Mark mark && mark.properties != null) {
                nodes.add(mark.properties);
            }
        }
        return nodes;
    }

    boolean keepsNodes() {
        return keepsNodes;
    }

    public boolean breaksParagraphs() {
        return breaks;
    }

    /** Makes the children of a run for text without paragraph marks. */
    public static List<Node> runChildren(String text) {
        List<Node> children = new ArrayList<>(1);
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            Node element = i < text.length() && text.charAt(i) < ' ' ? elementFor(text.charAt(i)) : null;
            if ((element != null || i == text.length()) && start < i) {
                children.add(Atoms.textNode(text.substring(start, i)));
            }
            if (element != null) {
                children.add(element);
                start = i + 1;
            }
        }
        return children;
    }

    private static DocException refusal(String text, int index) {
        String mark = switch (text.charAt(index)) {
            case Marks.OBJECT -> "a picture or other object";
            case Marks.NOTE -> "a note mark";
            case Marks.CELL -> "the end of a cell";
            default -> "";
        };
        return mark.isEmpty()
                ? XmlText.illegal(text, index)
                : new DocException("The text has U+000" + (int) text.charAt(index) + " at position " + index
                        + ", which stands for " + mark
                        + " and cannot be made from text. To keep one that is there, leave"
                        + " it out of the range, or use rewrite(...) on the matches.");
    }

    private Content addText(String text, @Nullable Consumer<Node> formatter) {
        return text.isEmpty() ? this : add(new Text(text, formatter));
    }

    private static @Nullable Node elementFor(char c) {
        return switch (c) {
            case '\t' -> Node.of("tab");
            case Marks.LINE_BREAK -> Node.of("br");
            case Marks.PAGE_BREAK -> Node.of("br").set("type", "page");
            case Marks.COLUMN_BREAK -> Node.of("br").set("type", "column");
            case Marks.NO_BREAK_HYPHEN -> Node.of("noBreakHyphen");
            case Marks.OPTIONAL_HYPHEN -> Node.of("softHyphen");
            default -> null;
        };
    }
}
