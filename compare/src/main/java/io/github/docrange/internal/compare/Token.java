package io.github.docrange.internal.compare;

import io.github.docrange.internal.edit.Redline;
import io.github.docrange.internal.xml.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The smallest thing that is kept, inserted or deleted: a word, a space, a picture, a field's code, a paragraph mark. */
final class Token {
    enum Type {
        WORD,
        SPACE,
        PUNCTUATION,
        /** A picture, break, equation or note mark. */
        OBJECT,
        /** The start of a field with its code, or a whole field that has no result to compare. */
        FIELD_START,
        /** Code, or the mark after it, in another paragraph than the start of its field. */
        FIELD_CODE,
        FIELD_END,
        /** The start of a link, control or tag. A link may be a field, and then has pieces and no element. */
        OPEN,
        CLOSE,
        MARK
    }

    /**
     * A leaf or a part of a {@code w:t}.
     *
     * @param run the run that it lies in, if any
     * @param text the part of the text, or null for a leaf that is taken whole
     * @param width its length in what is compared, which is 0 for an anchor and for what is ignored
     */
    record Piece(Node leaf, @Nullable Node run, @Nullable String text, int width, boolean isAnchor) {}

    final Type type;

    /** Is equal for tokens that are the same but for their formatting. */
    final int key;

    /** Its content, after the anchors that stand before it. */
    final List<Piece> pieces;

    /** The start of the innermost wrapper around it. */
    final @Nullable Token wrapper;

    /** For a mark its paragraph, and for the start or end of a wrapper that wrapper, in a copy that may be changed. */
    @Nullable
    Node element;

    /** For a mark, the paragraph where it stands in its document. */
    @Nullable
    Node paragraph;

    /** The tokens of the same field or wrapper, this one included, which are kept or changed together. */
    List<Token> companions = List.of();

    /** The same token in the other version, or null if it was inserted or deleted. */
    @Nullable
    Token partner;

    /** The move that it is part of, and whether it is the first or the last token of that. */
    Redline.@Nullable Move move;

    boolean startsMove;
    boolean endsMove;

    Token(Type type, int key, List<Piece> pieces, @Nullable Token wrapper) {
        this.type = type;
        this.key = key;
        this.pieces = pieces;
        this.wrapper = wrapper;
    }

    void pairWith(Token other) {
        partner = other;
        other.partner = this;
    }

    void unpair() {
        if (partner != null) {
            partner.partner = null;
            partner = null;
        }
    }

    boolean isText() {
        return type == Type.WORD || type == Type.SPACE || type == Type.PUNCTUATION;
    }

    boolean holdsTextBox() {
        return type == Type.OBJECT && pieces.stream().anyMatch(piece -> piece.leaf.mayHold("txbxContent"));
    }

    boolean endsSection() {
        return type == Type.MARK && element != null && element.at("pPr", "sectPr") != null;
    }

    int width() {
        int width = 0;
        for (Piece piece : pieces) {
            width += piece.width;
        }
        return width;
    }
}
